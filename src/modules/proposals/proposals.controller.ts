import { Body, Controller, Get, HttpCode, Param, Patch, Post, Query, Res } from '@nestjs/common';
import { ApiBody, ApiCreatedResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { Actor } from '../../core/accounts/user';
import { LIMITS } from '../../core/limits';
import { Store } from '../../store/store';
import { CurrentUser, Requires } from '../accounts/access';
import { UnparsedJson } from '../http/body-limit';
import { jsonFile, Offload } from '../http/offload';
import { API } from '../http/openapi';
import { CheckDto } from './assessment.dto';
import { ProposalDto, ProposalListDto, RevertDto, WaitingListDto } from './proposal.dto';
import {
  CheckQueryDto,
  CommentDto,
  ContentDto,
  ContentEditDto,
  QueueQueryDto,
  ReviewDto,
  StrikeDto,
} from './requests.dto';
import { Viewer } from './viewer';
import { ProposalViews } from './views.service';
import { WorkflowService } from './workflow.service';

const Reply = () => Res({ passthrough: true });

@Controller(`${API}/proposals`)
export class ProposalsController {
  constructor(
    private readonly workflow: WorkflowService,
    private readonly views: ProposalViews,
    private readonly offload: Offload,
    private readonly store: Store,
  ) {}

  @Get()
  @ApiOperation({ summary: 'The queue of proposals, newest first' })
  @ApiOkResponse({ type: ProposalListDto })
  queue(@Reply() reply: FastifyReply, @Query() query: QueueQueryDto, @Viewer() viewer: Viewer): Promise<Buffer> {
    return this.views.queue(reply, query, viewer);
  }

  @Post()
  @UnparsedJson(LIMITS.listBytes)
  @Requires('contributor')
  @ApiOperation({ summary: 'Write a proposal. It may have errors until it is submitted' })
  @ApiBody({ type: ContentDto })
  @ApiCreatedResponse({ type: ProposalDto })
  async create(@Reply() reply: FastifyReply, @CurrentUser() actor: Actor): Promise<Buffer> {
    return this.views.one(reply, await this.workflow.create(actor, await this.read(reply)), actor);
  }

  @Post('check')
  @UnparsedJson(LIMITS.listBytes)
  @HttpCode(200)
  @Requires('contributor')
  @ApiOperation({ summary: 'The findings and impact of some changes, storing nothing. It needs no title' })
  @ApiBody({ type: ContentEditDto })
  @ApiOkResponse({ type: CheckDto })
  async check(@Reply() reply: FastifyReply, @Query() query: CheckQueryDto): Promise<Buffer> {
    return this.views.check(reply, { content: await this.read(reply) }, query.proposal);
  }

  @Get('waiting')
  @Requires('contributor')
  @ApiOperation({ summary: 'The proposals that wait for the caller, oldest first' })
  @ApiOkResponse({ type: WaitingListDto })
  waiting(@Reply() reply: FastifyReply, @CurrentUser() actor: Actor): Promise<Buffer> {
    return this.views.waiting(reply, actor);
  }

  @Get(':id')
  @ApiOperation({ summary: 'A proposal with all that a review needs' })
  @ApiOkResponse({ type: ProposalDto })
  one(@Reply() reply: FastifyReply, @Param('id') id: string, @Viewer() viewer: Viewer): Promise<Buffer> {
    return this.views.one(reply, id, viewer);
  }

  @Patch(':id')
  @UnparsedJson(LIMITS.listBytes)
  @Requires('contributor')
  @ApiOperation({ summary: "Edit one's own proposal. Its approvals lapse" })
  @ApiBody({ type: ContentEditDto })
  @ApiOkResponse({ type: ProposalDto })
  async edit(@Param('id') id: string, @Reply() reply: FastifyReply, @CurrentUser() actor: Actor): Promise<Buffer> {
    return this.views.one(reply, await this.workflow.edit(actor, id, await this.read(reply)), actor);
  }

  @Post(':id/submit')
  @HttpCode(200)
  @Requires('contributor')
  @ApiOperation({ summary: 'Ask for a review. Errors give 422, a clash with the draft 409' })
  @ApiOkResponse({ type: ProposalDto })
  async submit(@Reply() reply: FastifyReply, @Param('id') id: string, @CurrentUser() actor: Actor): Promise<Buffer> {
    return this.views.one(reply, await this.workflow.submit(actor, id), actor);
  }

  @Post(':id/reviews')
  @HttpCode(200)
  @Requires('curator')
  @ApiOperation({ summary: 'Approve, reject or request changes' })
  @ApiOkResponse({ type: ProposalDto })
  async review(
    @Reply() reply: FastifyReply,
    @Param('id') id: string,
    @Body() body: ReviewDto,
    @CurrentUser() actor: Actor,
  ): Promise<Buffer> {
    return this.views.one(reply, await this.workflow.review(actor, id, body), actor);
  }

  @Post(':id/comments')
  @Requires('contributor')
  @ApiOperation({ summary: 'Add to the discussion' })
  @ApiCreatedResponse({ type: ProposalDto })
  async comment(
    @Reply() reply: FastifyReply,
    @Param('id') id: string,
    @Body() body: CommentDto,
    @CurrentUser() actor: Actor,
  ): Promise<Buffer> {
    return this.views.one(reply, await this.workflow.comment(actor, id, body), actor);
  }

  @Post(':id/strike')
  @HttpCode(200)
  @Requires('contributor')
  @ApiOperation({ summary: 'Leave some changes out of a proposal, as its author or a curator. Its approvals lapse' })
  @ApiOkResponse({ type: ProposalDto })
  async strike(
    @Reply() reply: FastifyReply,
    @Param('id') id: string,
    @Body() body: StrikeDto,
    @CurrentUser() actor: Actor,
  ): Promise<Buffer> {
    return this.views.one(reply, await this.workflow.strike('strike', actor, id, body), actor);
  }

  @Post(':id/reinstate')
  @HttpCode(200)
  @Requires('contributor')
  @ApiOperation({ summary: 'Bring back changes that were struck out' })
  @ApiOkResponse({ type: ProposalDto })
  async reinstate(
    @Reply() reply: FastifyReply,
    @Param('id') id: string,
    @Body() body: StrikeDto,
    @CurrentUser() actor: Actor,
  ): Promise<Buffer> {
    return this.views.one(reply, await this.workflow.strike('reinstate', actor, id, body), actor);
  }

  @Post(':id/revert')
  @Requires('contributor')
  @ApiOperation({ summary: 'Draft the proposal that undoes a published one, and keeps what came later' })
  @ApiCreatedResponse({ type: RevertDto })
  async revert(@Reply() reply: FastifyReply, @Param('id') id: string, @CurrentUser() actor: Actor): Promise<Buffer> {
    const { id: drafted, warnings } = await this.workflow.revert(actor, id);
    return this.views.one(reply, drafted, actor, warnings);
  }

  @Post(':id/withdraw')
  @HttpCode(200)
  @Requires('contributor')
  @ApiOperation({ summary: 'Take back a proposal that is not yet published' })
  @ApiOkResponse({ type: ProposalDto })
  async withdraw(@Reply() reply: FastifyReply, @Param('id') id: string, @CurrentUser() actor: Actor): Promise<Buffer> {
    return this.views.one(reply, await this.workflow.withdraw(actor, id), actor);
  }

  private async read(reply: FastifyReply) {
    // The body may name a scheme that another replica has just defined.
    await this.store.refresh();
    return (await this.offload.run(reply, 'readProposal', { files: [jsonFile(reply.request)] })).content;
  }
}

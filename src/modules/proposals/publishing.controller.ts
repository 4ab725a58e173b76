import { Body, Controller, Get, Post, Res } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { Actor } from '../../core/accounts/user';
import { CurrentUser, Requires } from '../accounts/access';
import { API } from '../http/openapi';
import { DraftDto, PublishedDto } from './proposal.dto';
import { PublishingService } from './publishing.service';
import { PublishDto } from './requests.dto';
import { Viewer } from './viewer';
import { ProposalViews } from './views.service';

@ApiTags('Releases')
@Controller(API)
export class PublishingController {
  constructor(
    private readonly publishing: PublishingService,
    private readonly views: ProposalViews,
  ) {}

  @Get('draft')
  @ApiOperation({ summary: 'What publishing would release, with a preview of its notes' })
  @ApiOkResponse({ type: DraftDto })
  preview(@Res({ passthrough: true }) reply: FastifyReply, @Viewer() viewer: Viewer): Promise<Buffer> {
    return this.views.draft(reply, viewer);
  }

  @Post('releases')
  @Requires('curator')
  @ApiOperation({ summary: 'Publish the draft as a new release' })
  @ApiCreatedResponse({ type: PublishedDto })
  publish(@Body() body: PublishDto, @CurrentUser() actor: Actor): Promise<PublishedDto> {
    return this.publishing.publish(actor, body);
  }
}

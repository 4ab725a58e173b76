import { Body, Controller, Delete, Get, HttpCode, Ip, Param, Post, Put, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiNoContentResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Actor } from '../../core/accounts/user';
import { CurrentUser, Requires } from '../accounts/access';
import { API } from '../http/openapi';
import { IntakeService } from './intake.service';
import {
  NewTermRequestDto,
  TakeUpDto,
  TermRequestDto,
  TermRequestListDto,
  TermRequestQueryDto,
  TermRequestReceiptDto,
  TermRequestSettingsDto,
} from './term-requests.dto';
import { TriageService } from './triage.service';

@Controller(`${API}/term-requests`)
export class TermRequestsController {
  constructor(
    private readonly intake: IntakeService,
    private readonly triage: TriageService,
  ) {}

  @Get('settings')
  @ApiOperation({ summary: 'Get whether people without an account may request keywords' })
  @ApiOkResponse({ type: TermRequestSettingsDto })
  settings(): Promise<TermRequestSettingsDto> {
    return this.intake.settings();
  }

  @Put('settings')
  @Requires('admin')
  @ApiOperation({ summary: 'Turn keyword requests on or off' })
  @ApiOkResponse({ type: TermRequestSettingsDto })
  configure(@CurrentUser() actor: Actor, @Body() body: TermRequestSettingsDto): Promise<TermRequestSettingsDto> {
    return this.intake.configure(actor, body);
  }

  @Post()
  @ApiOperation({
    summary: 'Request a keyword without an account; the answer is 403 while requests are off, and 429 past a limit',
    description: 'One client address may send 10 requests an hour, and 500 requests can wait.',
  })
  @ApiCreatedResponse({ type: TermRequestReceiptDto })
  create(@Ip() address: string, @Body() body: NewTermRequestDto): Promise<TermRequestReceiptDto> {
    return this.intake.create(address, body);
  }

  @Get()
  @Requires('curator')
  @ApiOperation({ summary: 'List the keyword requests, newest first' })
  @ApiOkResponse({ type: TermRequestListDto })
  list(@Query() query: TermRequestQueryDto): Promise<TermRequestListDto> {
    return this.triage.list(query);
  }

  @Post(':id/proposal')
  @Requires('curator')
  @ApiOperation({
    summary: 'Turn a request into a draft proposal, which holds only the text sent here',
    description: 'Text that holds the e-mail address of the requester is refused.',
  })
  @ApiCreatedResponse({ type: TermRequestDto })
  takeUp(@CurrentUser() actor: Actor, @Param('id') id: string, @Body() body: TakeUpDto): Promise<TermRequestDto> {
    return this.triage.takeUp(actor, id, body);
  }

  @Delete(':id')
  @Requires('curator')
  @HttpCode(204)
  @ApiOperation({ summary: 'Dismiss a request, which deletes it with its e-mail address' })
  @ApiNoContentResponse()
  dismiss(@CurrentUser() actor: Actor, @Param('id') id: string): Promise<void> {
    return this.triage.dismiss(actor, id);
  }
}

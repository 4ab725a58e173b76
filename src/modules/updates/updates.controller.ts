import { Body, Controller, Get, HttpCode, Post } from '@nestjs/common';
import { ApiAcceptedResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Actor } from '../../core/accounts/user';
import { CurrentUser, Requires } from '../accounts/access';
import { API } from '../http/openapi';
import { NewUpdateDto, UpdateRunDto, UpdatesDto } from './updates.dto';
import { UpdatesService } from './updates.service';

@Controller(`${API}/updates`)
@Requires('admin')
export class UpdatesController {
  constructor(private readonly updates: UpdatesService) {}

  @Get()
  @ApiOperation({ summary: 'Get the sources of releases, and the progress or outcome of the latest setup or sync' })
  @ApiOkResponse({ type: UpdatesDto })
  status(): Promise<UpdatesDto> {
    return this.updates.status();
  }

  @Post()
  @HttpCode(202)
  @ApiOperation({ summary: 'Start a setup or sync, or answer 409 if one is under way' })
  @ApiAcceptedResponse({ type: UpdateRunDto })
  start(@CurrentUser() actor: Actor, @Body() body: NewUpdateDto): Promise<UpdateRunDto> {
    return this.updates.start(actor, body);
  }
}

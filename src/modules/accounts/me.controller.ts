import { Body, Controller, Get, HttpCode, Post, Put, Req, Res } from '@nestjs/common';
import { ApiBody, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Actor } from '../../core/accounts/user';
import { tokenExpiry } from '../../core/accounts/token-expiry';
import { Users } from '../../store/accounts/users';
import { API } from '../http/openapi';
import { CurrentUser, Requires } from './access';
import { bearerTokenOf } from './authentication';
import { LoginsService } from './logins';
import { OwnPasswordDto } from './session.dto';
import { NewTokenDto, UserDto, UserWithTokenDto } from './users.dto';

@Controller(`${API}/me`)
@Requires('contributor')
export class MeController {
  constructor(
    private readonly users: Users,
    private readonly logins: LoginsService,
  ) {}

  @Get()
  @ApiOperation({ summary: 'Get your own user' })
  @ApiOkResponse({ type: UserDto })
  me(@CurrentUser() actor: Actor): Promise<UserDto> {
    return this.users.get(actor.name);
  }

  @Post('token')
  @HttpCode(200)
  @ApiOperation({ summary: 'Replace your token' })
  @ApiOkResponse({ type: UserWithTokenDto })
  @ApiBody({ type: NewTokenDto, required: false })
  async rotate(
    @CurrentUser() actor: Actor,
    @Body() body: NewTokenDto,
    @Req() request: FastifyRequest,
  ): Promise<UserWithTokenDto> {
    const asked = tokenExpiry(body?.expires);
    // A token cannot be exchanged for one that lasts longer.
    const limit = bearerTokenOf(request) && (await this.users.get(actor.name)).tokenExpiresAt;
    return this.users.rotate(actor, actor.name, limit && (!asked || asked > new Date(limit)) ? new Date(limit) : asked);
  }

  @Put('password')
  @ApiOperation({ summary: 'Change your password and end your other logins' })
  @ApiOkResponse({ type: UserDto })
  setPassword(
    @CurrentUser() actor: Actor,
    @Body() body: OwnPasswordDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<UserDto> {
    return this.logins.changePassword(actor, body, reply);
  }
}

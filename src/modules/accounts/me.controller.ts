import { Body, Controller, Get, HttpCode, Post, Put, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Users } from '../../store/accounts/users';
import { API } from '../http/openapi';
import { Actor, Requires } from './access';
import { Logins } from './logins';
import { OwnPasswordDto } from './session.dto';
import { UserDto, UserWithTokenDto } from './users.dto';

@Controller(`${API}/me`)
@Requires('contributor')
export class MeController {
  constructor(
    private readonly users: Users,
    private readonly logins: Logins,
  ) {}

  @Get()
  @ApiOperation({ summary: 'Your own user' })
  @ApiOkResponse({ type: UserDto })
  me(@Actor() actor: Actor): Promise<UserDto> {
    return this.users.get(actor.name);
  }

  @Post('token')
  @HttpCode(200)
  @ApiOperation({ summary: 'Replace your token' })
  @ApiOkResponse({ type: UserWithTokenDto })
  rotate(@Actor() actor: Actor): Promise<UserWithTokenDto> {
    return this.users.rotate(actor, actor.name);
  }

  @Put('password')
  @ApiOperation({ summary: 'Change your password and end your other logins' })
  @ApiOkResponse({ type: UserDto })
  setPassword(
    @Actor() actor: Actor,
    @Body() body: OwnPasswordDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<UserDto> {
    return this.logins.changePassword(actor, body, reply);
  }
}

import { Body, Controller, Delete, Get, Header, HttpCode, Post, Query, Redirect, Req, Res } from '@nestjs/common';
import {
  ApiCreatedResponse,
  ApiFoundResponse,
  ApiNoContentResponse,
  ApiOkResponse,
  ApiOperation,
} from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { API } from '../http/openapi';
import { LoginsService } from './logins';
import { OidcService } from './oidc';
import { ClaimDto, LoginDto, OidcQueryDto, SessionDto } from './session.dto';

const Private = () => Header('cache-control', 'no-store');

@Controller(`${API}/session`)
export class SessionController {
  constructor(
    private readonly logins: LoginsService,
    private readonly oidc: OidcService,
  ) {}

  @Get()
  @Private()
  @ApiOperation({ summary: 'Get the logged-in user, if any, and the ways to log in' })
  @ApiOkResponse({ type: SessionDto })
  current(@Req() request: FastifyRequest): Promise<SessionDto> {
    return this.logins.current(request);
  }

  @Post()
  @Private()
  @HttpCode(200)
  @ApiOperation({
    summary: 'Log in by password; the reply sets a cookie',
    description:
      'The cookie is HttpOnly and SameSite=Lax. Within 15 minutes, 10 wrong passwords are allowed for one name ' +
      'from one address, 100 for one name, and 100 from one address. After that the reply is 429 with ' +
      '`Retry-After`, while tokens and OpenID Connect go on working.',
  })
  @ApiOkResponse({ type: SessionDto })
  logIn(@Body() body: LoginDto, @Res({ passthrough: true }) reply: FastifyReply): Promise<SessionDto> {
    return this.logins.logIn(body, reply);
  }

  @Post('claim')
  @Private()
  @ApiOperation({ summary: 'Create the first admin with the link that the server printed, and log in' })
  @ApiCreatedResponse({ type: SessionDto })
  claim(@Body() body: ClaimDto, @Res({ passthrough: true }) reply: FastifyReply): Promise<SessionDto> {
    return this.logins.claim(body, reply);
  }

  @Delete()
  @Private()
  @HttpCode(204)
  @ApiOperation({ summary: 'Log out' })
  @ApiNoContentResponse()
  logOut(@Res({ passthrough: true }) reply: FastifyReply): Promise<void> {
    return this.logins.logOut(reply);
  }

  @Get('oidc')
  @Private()
  @Redirect()
  @ApiOperation({ summary: 'Send the browser to the OpenID Connect provider' })
  @ApiFoundResponse()
  beginOidc(@Query() query: OidcQueryDto, @Res({ passthrough: true }) reply: FastifyReply): Promise<{ url: string }> {
    return this.oidc.begin(reply, query.next);
  }

  @Get('oidc/callback')
  @Private()
  @Redirect()
  @ApiOperation({ summary: 'Finish a login when the OpenID Connect provider sends the browser back' })
  @ApiFoundResponse()
  finishOidc(@Res({ passthrough: true }) reply: FastifyReply): Promise<{ url: string }> {
    return this.oidc.finish(reply);
  }
}

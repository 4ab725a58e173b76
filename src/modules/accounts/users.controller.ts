import { Body, Controller, Get, HttpCode, Param, Patch, Post, Put, Query } from '@nestjs/common';
import { ApiBody, ApiCreatedResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Actor } from '../../core/accounts/user';
import { tokenExpiry } from '../../core/accounts/token-expiry';
import { Users } from '../../store/accounts/users';
import { WindowQueryDto } from '../http/input';
import { API } from '../http/openapi';
import { CurrentUser, Requires } from './access';
import {
  NewTokenDto,
  NewUserDto,
  PasswordDto,
  UserChangeDto,
  UserDto,
  UserListDto,
  UserWithTokenDto,
} from './users.dto';

@Controller(`${API}/users`)
@Requires('admin')
export class UsersController {
  constructor(private readonly users: Users) {}

  @Get()
  @ApiOperation({ summary: 'List the users by name' })
  @ApiOkResponse({ type: UserListDto })
  list(@Query() { limit, offset }: WindowQueryDto): Promise<UserListDto> {
    return this.users.list({ limit: limit ?? 1000, offset });
  }

  @Post()
  @ApiOperation({ summary: 'Add a user' })
  @ApiCreatedResponse({ type: UserWithTokenDto })
  add(@CurrentUser() actor: Actor, @Body() body: NewUserDto): Promise<UserWithTokenDto> {
    return this.users.add(actor, { ...body, tokenExpiresAt: tokenExpiry(body.expires) });
  }

  @Get(':name')
  @ApiOperation({ summary: 'Get a user' })
  @ApiOkResponse({ type: UserDto })
  get(@Param('name') name: string): Promise<UserDto> {
    return this.users.get(name);
  }

  @Patch(':name')
  @ApiOperation({ summary: "Change a user's role, or disable or enable the user" })
  @ApiOkResponse({ type: UserDto })
  update(@CurrentUser() actor: Actor, @Param('name') name: string, @Body() body: UserChangeDto): Promise<UserDto> {
    return this.users.update(actor, name, body);
  }

  @Post(':name/token')
  @HttpCode(200)
  @ApiOperation({ summary: "Replace a user's token" })
  @ApiOkResponse({ type: UserWithTokenDto })
  @ApiBody({ type: NewTokenDto, required: false })
  rotate(
    @CurrentUser() actor: Actor,
    @Param('name') name: string,
    @Body() body: NewTokenDto,
  ): Promise<UserWithTokenDto> {
    return this.users.rotate(actor, name, tokenExpiry(body?.expires));
  }

  @Put(':name/password')
  @ApiOperation({ summary: "Set a user's password and end the user's logins" })
  @ApiOkResponse({ type: UserDto })
  setPassword(@CurrentUser() actor: Actor, @Param('name') name: string, @Body() body: PasswordDto): Promise<UserDto> {
    return this.users.setPassword(actor, name, body.password);
  }
}

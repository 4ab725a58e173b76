import { ApiProperty } from '@nestjs/swagger';
import { type Role, ROLES, type User } from '../../core/accounts/user';
import { Choice, Flag, Text } from '../http/input';

export class NewTokenDto {
  @Text({ description: 'When the token expires: a duration such as `90d` or `12h`, a date, or `never` (the default).' })
  expires?: string;
}

export class NewUserDto extends NewTokenDto {
  @Text({ required: true }) name!: string;
  @Choice(ROLES, { required: true }) role!: Role;
  @Text({ description: 'The password for the web app, of at least 12 characters.' }) password?: string;
}

export class UserChangeDto {
  @Choice(ROLES) role?: Role;
  @Flag() disabled?: boolean;
}

export class PasswordDto {
  @Text({ required: true, description: 'The new password, of at least 12 characters.' }) password!: string;
}

export class UserDto implements User {
  @ApiProperty({ format: 'uuid' }) id!: string;
  @ApiProperty() name!: string;
  @ApiProperty({ enum: ROLES }) role!: Role;
  @ApiProperty() disabled!: boolean;
  @ApiProperty() hasPassword!: boolean;
  @ApiProperty() hasToken!: boolean;
  @ApiProperty({ type: String, format: 'date-time', nullable: true }) tokenExpiresAt!: string | null;
  @ApiProperty({
    type: String,
    format: 'date-time',
    nullable: true,
    description: 'When the token was last used, to the minute.',
  })
  tokenLastUsedAt!: string | null;
  @ApiProperty({ description: 'Whether the user logs in through the OpenID Connect provider.' }) oidc!: boolean;
  @ApiProperty({ format: 'date-time' }) createdAt!: string;
}

export class UserWithTokenDto extends UserDto {
  @ApiProperty({ description: 'The token is shown only this once, because only its hash is stored.' }) token!: string;
}

export class UserListDto {
  @ApiProperty({ description: 'The number of results on all pages together.' }) total!: number;
  @ApiProperty({ type: [UserDto] }) results!: UserDto[];
}

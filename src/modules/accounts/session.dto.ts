import { ApiProperty } from '@nestjs/swagger';
import { Text } from '../http/input';
import { PasswordDto, UserDto } from './users.dto';

export class LoginDto {
  @Text({ required: true }) name!: string;
  @Text({ required: true }) password!: string;
}

export class ClaimDto extends PasswordDto {
  @Text({ required: true, description: 'The text after `#` in the link that the server printed when it started.' })
  secret!: string;
  @Text({ required: true }) name!: string;
}

export class OwnPasswordDto extends PasswordDto {
  @Text({ description: 'The present password. It is required if the user has one.' }) currentPassword?: string;
}

export class OidcQueryDto {
  @Text({ maxLength: 500, description: 'The path on this service to come back to. By default `/`.' }) next?: string;
}

class ProviderDto {
  @ApiProperty({ description: 'The text for the login button.' }) label!: string;
  @ApiProperty({ description: 'The address that starts the login. Add `?next=` with the path to come back to.' })
  url!: string;
}

export class SessionDto {
  @ApiProperty({
    type: UserDto,
    nullable: true,
    description: 'The user who is asking, or null if the request has no login or token.',
  })
  user!: UserDto | null;
  @ApiProperty({ description: 'Whether any user exists yet.' }) hasUsers!: boolean;
  @ApiProperty({
    description: 'Whether an admin exists. Until then, the link that the server printed when it started creates one.',
  })
  hasAdmin!: boolean;
  @ApiProperty({ enum: ['password', 'oidc'], isArray: true }) methods!: ('password' | 'oidc')[];
  @ApiProperty({ type: ProviderDto, nullable: true }) oidc!: ProviderDto | null;
}

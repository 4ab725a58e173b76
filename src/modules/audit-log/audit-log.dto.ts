import { ApiProperty } from '@nestjs/swagger';
import { StoredText, Text, WindowQueryDto } from '../http/input';

export class AuditQueryDto extends WindowQueryDto {
  @StoredText({ description: "A user's name, or `command line`." }) actor?: string;
  @StoredText({ description: 'An action such as `user.disable`, or a kind such as `user`.' }) action?: string;
  @StoredText({ description: 'The name or id of what was acted on.' }) subject?: string;
  @Text({ description: 'The earliest date or time to list, in ISO 8601. The default time zone is UTC.' })
  since?: string;
  @Text({ description: 'The latest date or time to list.' }) until?: string;
}

export class AuditEntryDto {
  @ApiProperty() id!: number;
  @ApiProperty({ format: 'date-time' }) at!: string;
  @ApiProperty() actor!: string;
  @ApiProperty({ type: String, format: 'uuid', nullable: true }) actorId!: string | null;
  @ApiProperty({ example: 'user.disable' }) action!: string;
  @ApiProperty() subject!: string;
  @ApiProperty({ type: 'object', additionalProperties: true }) details!: object;
}

export class AuditListDto {
  @ApiProperty({ description: 'The number of results on all pages together.' }) total!: number;
  @ApiProperty({ type: [AuditEntryDto] }) results!: AuditEntryDto[];
}

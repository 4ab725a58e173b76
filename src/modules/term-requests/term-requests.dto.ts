import { ApiProperty } from '@nestjs/swagger';
import { Matches } from 'class-validator';
import { Choice, Flag, StoredText, WindowQueryDto } from '../http/input';

const PARAGRAPH = 2000;

class TermDto {
  @StoredText({ required: true, maxLength: 160, description: 'The keyword, or its short name.' }) label!: string;
  @StoredText({ maxLength: 300 }) longName?: string;
  @StoredText({ maxLength: PARAGRAPH }) definition?: string;
}

export class NewTermRequestDto extends TermDto {
  @StoredText({ maxLength: 100 }) scheme?: string;
  @StoredText({ maxLength: 500, description: 'Where the keyword belongs, as a path or in free words.' }) place?: string;
  @StoredText({ required: true, maxLength: PARAGRAPH, description: 'Why the keyword is needed, and for which data.' })
  reason!: string;

  @Matches(/^\s*([^\s@<>]+@[^\s@<>]+\s*)?$/, { message: '$property must be one e-mail address' })
  @StoredText({ maxLength: 254, description: 'An e-mail address for the reply. Only curators see it.' })
  email?: string;
}

/** Everything in this body becomes public, as part of the proposal. */
export class TakeUpDto extends TermDto {
  @StoredText({ required: true, maxLength: 100 }) scheme!: string;
  @StoredText({ maxLength: 36, description: 'The id of the parent concept. The default is the top of the scheme.' })
  parent?: string;
  @StoredText({ maxLength: PARAGRAPH }) rationale?: string;
}

export class TermRequestQueryDto extends WindowQueryDto {
  @Choice(['waiting', 'taken-up'], { description: 'List the requests in this state. The default is `waiting`.' })
  state?: 'waiting' | 'taken-up';
}

export class TermRequestSettingsDto {
  @Flag({ required: true, description: 'Whether people without an account may request keywords.' }) enabled!: boolean;
}

export class TermRequestReceiptDto {
  @ApiProperty({ format: 'uuid' }) id!: string;
}

export class TermRequestDto extends TermRequestReceiptDto {
  @ApiProperty() label!: string;
  @ApiProperty({ type: String, nullable: true }) scheme!: string | null;
  @ApiProperty() place!: string;
  @ApiProperty() longName!: string;
  @ApiProperty() definition!: string;
  @ApiProperty() reason!: string;
  @ApiProperty() email!: string;
  @ApiProperty({ format: 'date-time' }) createdAt!: string;
  @ApiProperty({
    type: String,
    format: 'uuid',
    nullable: true,
    description: 'The proposal that was made from the request.',
  })
  proposal!: string | null;
}

export class TermRequestListDto {
  @ApiProperty({ description: 'The number of results on all pages together.' }) total!: number;
  @ApiProperty({ type: [TermRequestDto] }) results!: TermRequestDto[];
}

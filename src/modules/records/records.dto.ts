import { ApiProperty, ApiPropertyOptional, OmitType } from '@nestjs/swagger';
import {
  type CheckedKeyword,
  KEYWORD_STATUSES,
  type KeywordStatus,
  RECORD_FORMATS,
  type RecordFinding,
  type RecordFormat,
  type RecordReport,
} from '../../core/records';
import { VerdictDto } from '../validation/validation.dto';

export class CheckedKeywordDto extends OmitType(VerdictDto, ['valid', 'status']) implements CheckedKeyword {
  @ApiProperty({ type: Boolean, nullable: true, description: 'Null for `placeholder` and `unchecked`.' })
  valid!: boolean | null;
  @ApiProperty({ enum: KEYWORD_STATUSES }) status!: KeywordStatus;
  @ApiProperty() scheme!: string;
  @ApiProperty({ description: 'As the record has it, with levels joined by ` > `.' }) value!: string;
  @ApiPropertyOptional() longName?: string;
  @ApiPropertyOptional({ description: 'The UUID that the record gives.' }) uuid?: string;
  @ApiProperty() line!: number;
  @ApiProperty({ description: 'The path of its element.' }) field!: string;
}

export class RecordFindingDto implements RecordFinding {
  @ApiProperty() rule!: string;
  @ApiProperty({ enum: ['error', 'warning'] }) severity!: RecordFinding['severity'];
  @ApiProperty() message!: string;
  @ApiPropertyOptional() line?: number;
}

export class RecordReportDto implements RecordReport {
  @ApiProperty() release!: string;
  @ApiProperty({ enum: Object.keys(RECORD_FORMATS) }) format!: RecordFormat;
  @ApiProperty({ type: String, nullable: true }) id!: string | null;
  @ApiProperty({ description: 'No keyword is at fault and no finding is an error.' }) valid!: boolean;
  @ApiProperty({
    type: 'object',
    properties: Object.fromEntries(KEYWORD_STATUSES.map((status) => [status, { type: 'integer' }])),
    required: [...KEYWORD_STATUSES],
    selfRequired: true,
  })
  counts!: RecordReport['counts'];
  @ApiProperty({ type: [String], description: 'Schemes that the record uses and the release lacks.' })
  notChecked!: string[];
  @ApiProperty({ type: [CheckedKeywordDto] }) keywords!: CheckedKeywordDto[];
  @ApiProperty({ type: [RecordFindingDto] }) findings!: RecordFindingDto[];
}

import { ApiProperty, ApiPropertyOptional, OmitType } from '@nestjs/swagger';
import {
  CHANGE_KINDS,
  type CheckedKeyword,
  KEYWORD_STATUSES,
  type KeywordStatus,
  RECORD_FORMATS,
  type RecordChange,
  type RecordFinding,
  type RecordFormat,
  type RecordReport,
  type RecordSummary,
} from '../../core/records';
import { Flag, ReleaseQueryDto, Text } from '../http/input';
import { VerdictDto } from '../validation/validation.dto';

export class CheckQueryDto extends ReleaseQueryDto {
  @Text({ description: 'Also check the record against a profile: `dif` or `ipy`.' }) profile?: string;
}

export class FixQueryDto extends ReleaseQueryDto {
  @Flag({ description: 'Also fill in long names, UUIDs and resolution ranges.' }) complete?: boolean;
  @Flag({ description: 'Also write the `likely` keyword of each fault that has one.' }) likely?: boolean;
  @Flag({ description: 'Answer with JSON that lists the changes and holds the record.' }) report?: boolean;
}

class RegionDto {
  @ApiProperty() startLine!: number;
  @ApiProperty({ description: 'Columns count UTF-16 code units, from 1.' }) startColumn!: number;
  @ApiProperty() endLine!: number;
  @ApiProperty({ description: 'The column just past the last character.' }) endColumn!: number;
}

const IN_RECORD = {
  description: 'The record that this belongs to, as `records` names it. It is set only for a file of several records.',
};

export class CheckedKeywordDto extends OmitType(VerdictDto, ['valid', 'status', 'scheme']) implements CheckedKeyword {
  @ApiPropertyOptional(IN_RECORD) record?: string;
  @ApiProperty({ type: Boolean, nullable: true, description: 'Null for `placeholder` and `unchecked`.' })
  valid!: boolean | null;
  @ApiProperty({ enum: KEYWORD_STATUSES }) status!: KeywordStatus;
  @ApiProperty() scheme!: string;
  @ApiProperty({ description: 'The keyword as the record states it, with its levels joined by ` > `.' }) value!: string;
  @ApiPropertyOptional() longName?: string;
  @ApiPropertyOptional({ description: 'The UUID that the record gives.' }) uuid?: string;
  @ApiProperty() line!: number;
  @ApiPropertyOptional({ description: 'Where the keyword is in the file. It is set only if the keyword is not valid.' })
  region?: RegionDto;
  @ApiProperty({ description: 'The path of the element that holds the keyword.' }) field!: string;
  @ApiPropertyOptional({
    enum: ['unnamed', 'foreign'],
    description:
      'Set if the record names no thesaurus for the keyword (`unnamed`), or one that is not GCMD (`foreign`).',
  })
  stray?: CheckedKeyword['stray'];
  @ApiPropertyOptional({
    description: 'A key that all occurrences of the same fault share. It is set only on a faulty keyword.',
  })
  fault?: string;
}

export class RecordFindingDto implements RecordFinding {
  @ApiPropertyOptional(IN_RECORD) record?: string;
  @ApiProperty() rule!: string;
  @ApiProperty({ enum: ['error', 'warning'] }) severity!: RecordFinding['severity'];
  @ApiProperty() message!: string;
  @ApiPropertyOptional() line?: number;
}

class RecordOutcomeDto {
  @ApiProperty({ enum: Object.keys(RECORD_FORMATS) }) format!: RecordFormat;
  @ApiProperty({ type: String, nullable: true }) id!: string | null;
  @ApiProperty({ description: 'True if no keyword is faulty and no finding is an error.' }) valid!: boolean;
  @ApiProperty({
    type: 'object',
    properties: Object.fromEntries(KEYWORD_STATUSES.map((status) => [status, { type: 'integer' }])),
    required: [...KEYWORD_STATUSES],
    selfRequired: true,
  })
  counts!: RecordReport['counts'];
}

export class RecordSummaryDto extends RecordOutcomeDto implements RecordSummary {
  @ApiProperty({
    description: 'The identifier of the record, or else `#` and its position. It is unique within the file.',
  })
  record!: string;
  @ApiProperty() line!: number;
}

export class RecordReportDto extends RecordOutcomeDto implements RecordReport {
  @ApiProperty() release!: string;
  @ApiPropertyOptional({
    type: [RecordSummaryDto],
    description: 'A summary of each record. It is set only for a file of several records.',
  })
  records?: RecordSummaryDto[];
  @ApiProperty({ type: [String], description: 'Schemes that the record uses and the release lacks.' })
  notChecked!: string[];
  @ApiProperty({ type: [CheckedKeywordDto] }) keywords!: CheckedKeywordDto[];
  @ApiProperty({ type: [RecordFindingDto] }) findings!: RecordFindingDto[];
}

export class RecordChangeDto implements RecordChange {
  @ApiPropertyOptional(IN_RECORD) record?: string;
  @ApiProperty({ enum: CHANGE_KINDS }) kind!: RecordChange['kind'];
  @ApiProperty() scheme!: string;
  @ApiProperty({ description: 'The line in the record as it was sent.' }) line!: number;
  @ApiProperty() from!: string;
  @ApiProperty() to!: string;
}

export class FixReportDto {
  @ApiProperty({ format: 'byte', description: 'The mended record, in Base64.' }) record!: string;
  @ApiPropertyOptional({
    description: 'For a binary netCDF file, which comes back unchanged: the `ncatted` command that mends it.',
  })
  command?: string;
  @ApiProperty({ type: [RecordChangeDto] }) changes!: RecordChangeDto[];
  @ApiProperty({ description: 'The result of checking the mended record.' }) remaining!: RecordReportDto;
}

export class RecordFormatDto {
  @ApiProperty({ description: 'The name that a report gives as `format`.' }) name!: string;
  @ApiProperty() title!: string;
  @ApiProperty({ type: [String], description: 'The usual endings of its files, without the dot.' }) endings!: string[];
}

export class RecordFormatsDto {
  @ApiProperty() total!: number;
  @ApiProperty({ type: [RecordFormatDto] }) results!: RecordFormatDto[];
}

import { applyDecorators } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { IsOptional, Matches, MinLength } from 'class-validator';
import type { UseCounts } from '../../core/records/audit/sources';
import { UUID_SOURCE } from '../../core/vocabulary/concept';
import { ConceptDto } from '../concepts/concept.dto';
import { Count, ListOf, StoredText, Text, WindowQueryDto } from '../http/input';
import { PageDto } from '../http/openapi';

const Records = () => Count(2 ** 31 - 1, { required: true });
const Source = () =>
  applyDecorators(
    StoredText({ required: true, maxLength: 600, description: 'The folder or catalogue.' }),
    MinLength(1, { message: '$property is empty' }),
  );

const Id = () =>
  applyDecorators(
    Text({ required: true }),
    Matches(new RegExp(`^${UUID_SOURCE}$`, 'i'), { message: '$property must be a UUID' }),
  );

class UseCountDto {
  @Id() id!: string;
  @Records() records!: number;
}

class MountingDto {
  @Id() platform!: string;
  @Id() instrument!: string;
  @Records() records!: number;
}

class UnknownCountDto {
  @StoredText({ required: true }) scheme!: string;
  @StoredText({ required: true }) value!: string;
  @Records() records!: number;
}

export class UsageCountsDto implements UseCounts {
  @Source() source!: string;
  @StoredText({ required: true }) release!: string;
  @Records() records!: number;
  @ListOf(UseCountDto, 100_000) uses!: UseCountDto[];
  @ListOf(UnknownCountDto, 10_000) unknown!: UnknownCountDto[];
  @ApiProperty({ required: false }) @IsOptional() @ListOf(MountingDto, 20_000) mountings?: MountingDto[];
  @Text({ maxLength: 16 * 2 ** 20, description: 'What `valids audit` learned for recommendations, in base64.' })
  model?: string;
}

export class UsageSourceQueryDto {
  @Source() source!: string;
}

export class UsageSourceDto {
  @ApiProperty({ description: 'The folder or catalogue.' }) source!: string;
  @ApiProperty() audited!: Date;
  @ApiProperty({ description: 'The release that it was checked against.' }) release!: string;
  @ApiProperty() records!: number;
}

export class UsageSourceListDto extends PageDto(UsageSourceDto) {}

export class SuggestionsQueryDto extends WindowQueryDto {
  @Text() scheme?: string;
  @Count(2 ** 31 - 1, { description: 'The fewest records that use a keyword; by default 2.' }) minRecords?: number;
}

export class KeywordSuggestionDto {
  @ApiProperty() scheme!: string;
  @ApiProperty() value!: string;
  @ApiProperty({ description: 'How many audited records use it.' }) records!: number;
  @ApiProperty({ description: 'In how many folders and catalogues.' }) sources!: number;
  @ApiProperty({ description: 'What to propose: the value without the path of `parent`.' }) label!: string;
  @ApiProperty({ type: ConceptDto, nullable: true, description: 'The deepest concept on its path.' })
  parent!: ConceptDto | null;
  @ApiProperty({ type: [ConceptDto], description: 'What it may be a misspelling of.' }) lookAlikes!: ConceptDto[];
}

export class KeywordSuggestionListDto extends PageDto(KeywordSuggestionDto) {}

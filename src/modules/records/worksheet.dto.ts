import { ApiPropertyOptional } from '@nestjs/swagger';
import { IsArray, IsOptional, IsString } from 'class-validator';
import { LIMITS } from '../../core/limits';
import type { WorksheetRow } from '../../core/records/worksheet';
import { Count, ListOf, Text } from '../http/input';

export class WorksheetRowDto implements WorksheetRow {
  @Text({ required: true }) scheme!: string;
  @Text({ required: true, description: 'The faulty keyword, as a check reports it.' }) value!: string;
  @Text() longName?: string;
  @Count(2 ** 31 - 1, { description: 'How many records have the fault.' }) records?: number;
  @Text({
    required: true,
    description: 'The keyword to write instead, as a value or a UUID. Empty text leaves the fault alone.',
  })
  write!: string;
  @Text() because?: string;
  @Text() message?: string;
  @Text({ description: 'A file and line that have the fault.' }) example?: string;

  @ApiPropertyOptional({ type: [String] })
  @IsOptional()
  @IsString({ each: true, message: '$property must list texts' })
  @IsArray({ message: '$property must be a list' })
  suggestions?: string[];
}

export class WorksheetDto {
  @ListOf(WorksheetRowDto, LIMITS.keywordsPerRequest) rows!: WorksheetRowDto[];
}

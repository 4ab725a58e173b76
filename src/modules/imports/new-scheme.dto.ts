import { applyDecorators } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { ArrayMaxSize, IsArray, IsOptional, IsString } from 'class-validator';
import type { NewScheme } from '../../core/importing/define-scheme';
import { LIMITS } from '../../core/limits';
import { Count, Flag, Text } from '../http/input';
import { SchemeDto } from '../schemes/schemes.dto';

const MOST_NAMES = 20;

function Names(description: string, required: boolean) {
  const message = '$property must be a list of names';
  return applyDecorators(
    ApiProperty({ type: [String], maxItems: MOST_NAMES, description, required }),
    ...(required ? [] : [IsOptional()]),
    IsArray({ message }),
    IsString({ each: true, message }),
    ArrayMaxSize(MOST_NAMES, { message: '$property is over the limit of $constraint1 names' }),
  );
}

export class NewSchemeDto implements NewScheme {
  @Text({ required: true }) name!: string;
  @Text({ description: 'By default the name.' }) title?: string;
  @Names('From the top down. End with `Short_Name` if records write only the last label.', true) levels!: string[];
  @Names('Other names that it answers to.', false) aliases?: string[];
  @Text({ description: 'A keyword above this level is incomplete.' }) requiredLevel?: string;
  @Flag({ description: 'Exports get a column of long names. By default, if there are short names.' })
  longNames?: boolean;
  @Flag({ description: 'Other values are allowed too.' }) suggested?: boolean;
  @Count(LIMITS.textLength, { description: 'For proposed labels.' }) maxLabelLength?: number;
  @Count(LIMITS.textLength, { description: 'For proposed long names.' }) maxLongNameLength?: number;
  @Text({ description: 'The name of the release that brings it in. By default `local-` and the date.' })
  release?: string;
}

export class DefinedSchemeDto extends SchemeDto {
  @ApiProperty({ description: 'The new current release.' }) release!: string;
}

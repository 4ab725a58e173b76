import { ApiProperty } from '@nestjs/swagger';
import { ArrayMaxSize, ArrayMinSize, IsArray, IsString, Matches } from 'class-validator';
import type { Subset } from '../../core/vocabulary/subset';
import { ConceptDto } from '../concepts/concept.dto';
import { StoredText, Text } from '../http/input';
import { PageDto } from '../http/openapi';

const BRANCHES = 'Each item is the id of a concept, which includes everything below it, or the name of a whole scheme.';
const notList = { message: '$property must be a list of concept ids or scheme names, with at least one' };

export class SubsetContentDto {
  @StoredText({ maxLength: 200 }) title?: string;
  @StoredText() description?: string;

  @ApiProperty({ type: [String], description: BRANCHES })
  @IsString({ ...notList, each: true })
  @ArrayMaxSize(1000, { message: '$property is over the limit of $constraint1' })
  @ArrayMinSize(1, notList)
  @IsArray(notList)
  branches!: string[];
}

export class NewSubsetDto extends SubsetContentDto {
  @Matches(/^[a-z0-9][\w.-]*$/i, { message: '$property may hold only letters, digits, dots, hyphens and underscores' })
  @Text({
    required: true,
    maxLength: 64,
    description: 'The name to give in the `subset` parameter. Case does not matter.',
  })
  name!: string;
}

export class SubsetDto implements Subset {
  @ApiProperty({ example: 'polar' }) name!: string;
  @ApiProperty() title!: string;
  @ApiProperty() description!: string;
  @ApiProperty({ type: [String], description: BRANCHES }) branches!: string[];
  @ApiProperty() release!: string;
  @ApiProperty({ type: [ConceptDto], description: 'The top concept of each branch, in the requested release.' })
  tops!: ConceptDto[];
}

export class SubsetListDto extends PageDto(SubsetDto) {}

import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { EXPORT_FORMATS } from '../../core/reading/export';
import type { SchemeSummary } from '../../core/reading/replies';
import { ConceptDetailDto, ConceptDto } from '../concepts/concept.dto';
import { Flag, SubsetListQueryDto, SubsetQueryDto, Text } from '../http/input';
import { PageDto } from '../http/openapi';

export class ConceptsQueryDto extends SubsetListQueryDto {
  @Text({ description: 'List only the children of the concept with this id. Give `root` for the top level.' })
  parent?: string;
  @Flag({ description: 'List the retired concepts instead.' }) retired?: boolean;
}

export class ExportQueryDto extends SubsetQueryDto {
  @Text({ description: `One of ${[...EXPORT_FORMATS.keys()].join(', ')}. By default json.` }) format?: string;
}

export class SchemeDto implements SchemeSummary {
  @ApiProperty({ example: 'platforms' }) name!: string;
  @ApiProperty() title!: string;
  @ApiProperty({ type: [String] }) levels!: string[];
  @ApiProperty() count!: number;
  @ApiProperty({ type: [String] }) aliases!: string[];
  @ApiProperty({ description: 'A keyword above this level is incomplete.' }) requiredLevel!: string;
  @ApiProperty({ description: 'Whether only a sample of the real keywords is loaded.' }) sample!: boolean;
  @ApiPropertyOptional({
    type: Boolean,
    description:
      'Whether its keywords are still those of the starter release, from 2018. Only the list of schemes gives this.',
  })
  starter?: true;
  @ApiProperty({ description: 'Whether the keywords are only suggestions, so that a record may use other values too.' })
  suggested!: boolean;
  @ApiProperty({ description: 'The release that last supplied the scheme.' }) suppliedBy!: string;
}

export class SchemeListDto extends PageDto(SchemeDto) {}

export class ConceptListDto extends PageDto(ConceptDto) {}

export class SchemeExportDto extends PageDto(ConceptDetailDto) {
  @ApiProperty({ format: 'date-time' }) date!: string;
  @ApiProperty() scheme!: SchemeDto;
}

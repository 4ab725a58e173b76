import { ApiProperty } from '@nestjs/swagger';
import { MAPPING_PROPERTIES } from '../../core/exchange/skos/terms';
import type { FoundMapping, MappingsQuery } from '../../core/reading/mappings';
import { ConceptDto } from '../concepts/concept.dto';
import { Choice, SubsetListQueryDto, Text } from '../http/input';
import { PageDto } from '../http/openapi';

export class MappingsQueryDto extends SubsetListQueryDto implements MappingsQuery {
  @Text({ description: 'List the mappings of the concept with this id.' }) concept?: string;
  @Text({ description: 'List the mappings to this URI in another thesaurus.' }) uri?: string;
  @Text({ description: 'The label in the other thesaurus, such as a CF standard name.' }) label?: string;
  @Text({ description: 'List the mappings whose URI starts with this text.' }) prefix?: string;
  @Text() scheme?: string;
  @Choice([...MAPPING_PROPERTIES.keys()]) type?: string;
}

class FoundMappingDto implements FoundMapping {
  @ApiProperty() concept!: ConceptDto;
  @ApiProperty({
    example: 'exactMatch',
    description: 'The SKOS mapping property that leads from the concept to `uri`.',
  })
  type!: string;
  @ApiProperty() uri!: string;
  @ApiProperty({ type: String, nullable: true }) label!: string | null;
  @ApiProperty({ type: [ConceptDto], description: 'The successors of a retired concept.' }) replacedBy!: ConceptDto[];
}

export class MappingListDto extends PageDto(FoundMappingDto) {}

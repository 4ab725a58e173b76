import { ApiProperty, ApiPropertyOptional, OmitType } from '@nestjs/swagger';
import type { ConceptDetail, ConceptReply } from '../../core/reading/replies';
import type { AltLabel, Link, Mapping } from '../../core/vocabulary/concept';
import type { FaultySpelling } from '../../core/vocabulary/redirect';
import type { ConceptView } from '../../core/vocabulary/tree';

export class ConceptDto implements ConceptView {
  @ApiProperty({ format: 'uuid' }) id!: string;
  @ApiProperty({ example: 'platforms' }) scheme!: string;
  @ApiProperty({ example: 'Terra' }) label!: string;
  @ApiProperty({ type: String, nullable: true }) longName!: string | null;
  @ApiProperty({
    type: [String],
    description: 'The labels from the top level down to the concept, without the root of the scheme.',
  })
  path!: readonly string[];
  @ApiProperty({ description: 'What a record should write.' }) value!: string;
  @ApiProperty({ type: String, format: 'uuid', nullable: true }) parent!: string | null;
  @ApiProperty() leaf!: boolean;
  @ApiProperty({
    description: 'Whether a record may use the concept: it is current, and at or below the required level.',
  })
  selectable!: boolean;
  @ApiPropertyOptional({ type: Boolean }) retired?: true;
}

class AltLabelDto implements AltLabel {
  @ApiProperty() text!: string;
  @ApiPropertyOptional() category?: string;
  @ApiPropertyOptional() language?: string;
}

class LinkDto implements Link {
  @ApiProperty() url!: string;
  @ApiPropertyOptional() type?: string;
}

class RelationDto {
  @ApiProperty({ example: 'has_instrument' }) type!: string;
  @ApiProperty() concept!: ConceptDto;
  @ApiPropertyOptional({
    enum: ['inverse', 'records'],
    description: 'Set if the relation is stated only by the other concept, or only by audited records.',
  })
  derivedFrom?: 'inverse' | 'records';
  @ApiPropertyOptional({ description: 'How many audited records state the relation.' }) records?: number;
}

class MappingDto implements Mapping {
  @ApiProperty({ example: 'exactMatch' }) type!: string;
  @ApiProperty() uri!: string;
  @ApiPropertyOptional() label?: string;
}

export class FaultySpellingDto implements FaultySpelling {
  @ApiProperty() value!: string;
  @ApiPropertyOptional() longName?: string;
}

class RedirectDto extends FaultySpellingDto {
  @ApiProperty({ description: 'The release that published the redirect.' }) since!: string;
}

export class ConceptDetailDto extends OmitType(ConceptDto, ['retired']) implements ConceptDetail {
  @ApiProperty({ type: 'object', additionalProperties: { type: 'string' } }) levels!: Record<string, string>;
  @ApiProperty({ type: String, nullable: true }) definition!: string | null;
  @ApiProperty({ type: String, nullable: true }) reference!: string | null;
  @ApiProperty({ type: [AltLabelDto] }) altLabels!: readonly AltLabelDto[];
  @ApiProperty({ type: [LinkDto] }) links!: readonly LinkDto[];
  @ApiProperty({ type: [RelationDto] }) relations!: RelationDto[];
  @ApiProperty({ type: [MappingDto] }) mappings!: readonly MappingDto[];
  @ApiProperty({
    type: [RedirectDto],
    description: 'The faulty spellings that curators have redirected to this concept.',
  })
  redirects!: RedirectDto[];
  @ApiProperty() retired!: boolean;
  @ApiPropertyOptional({ description: 'For a retired concept, the first release that no longer had it.' })
  since?: string;
  @ApiProperty({ type: [ConceptDto] }) replacedBy!: ConceptDto[];
}

export class ConceptReplyDto extends ConceptDetailDto implements ConceptReply {
  @ApiProperty() release!: string;
  @ApiProperty({ type: [ConceptDto], description: 'The concepts above this one, from the top down.' })
  ancestors!: ConceptDto[];
  @ApiProperty({ description: 'How many audited records use the concept.' }) useCount!: number;
}

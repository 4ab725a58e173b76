import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import {
  type Change,
  CHANGE_ACTIONS,
  type ChangeAction,
  CHANGE_KINDS,
  type ChangeKind,
  type Counts,
} from '../../core/vocabulary/diff';
import type { HistoryEvent } from '../../core/vocabulary/history';
import { PageDto } from '../http/openapi';
import { ConceptDto, FaultySpellingDto } from './concept.dto';

class RedirectChangesDto {
  @ApiProperty({ type: [FaultySpellingDto] }) added!: FaultySpellingDto[];
  @ApiProperty({ type: [FaultySpellingDto] }) removed!: FaultySpellingDto[];
}

export class ChangeDto implements Change {
  @ApiProperty({ enum: CHANGE_KINDS }) kind!: ChangeKind;
  @ApiProperty({
    enum: CHANGE_ACTIONS,
    description: 'What happened, in more detail than `kind`. This is the word to show to people.',
  })
  action!: ChangeAction;
  @ApiProperty({ format: 'uuid' }) id!: string;
  @ApiProperty() scheme!: string;
  @ApiProperty({ description: 'The same as `after` or, if the concept was removed, as `before`.' })
  concept!: ConceptDto;
  @ApiPropertyOptional() before?: ConceptDto;
  @ApiPropertyOptional() after?: ConceptDto;
  @ApiProperty({ type: [String], description: 'Every field that changed.' }) fields!: string[];
  @ApiPropertyOptional({
    type: Boolean,
    description: 'Set if the path changed only because an ancestor was renamed or moved.',
  })
  inherited?: true;
  @ApiPropertyOptional({ type: [ConceptDto] }) replacedBy?: ConceptDto[];
  @ApiPropertyOptional({ description: 'Present when `fields` has `redirects`.' }) redirects?: RedirectChangesDto;
}

export class CountsDto implements Counts {
  @ApiProperty() added!: number;
  @ApiProperty() removed!: number;
  @ApiProperty() renamed!: number;
  @ApiProperty() moved!: number;
  @ApiProperty() edited!: number;
}

class ProposalLinkDto {
  @ApiProperty({ format: 'uuid' }) id!: string;
  @ApiProperty() number!: number;
  @ApiProperty() title!: string;
}

class HistoryEventDto extends ChangeDto implements HistoryEvent {
  @ApiProperty() release!: string;
  @ApiProperty({ format: 'date-time' }) date!: string;
  @ApiPropertyOptional({ type: [ProposalLinkDto], description: 'The proposals that made the change.' })
  proposals?: ProposalLinkDto[];
}

export class HistoryDto extends PageDto(HistoryEventDto) {}

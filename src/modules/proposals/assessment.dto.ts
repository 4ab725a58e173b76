import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import type { Assessment } from '../../core/governance/assess';
import { SINGLE_FIELDS, type SingleField } from '../../core/governance/change';
import { type ChangeRow, ROW_ACTIONS } from '../../core/governance/change-rows';
import type { Clash, ProposalFinding } from '../../core/governance/proposal-error';
import { type Track, TRACKS } from '../../core/governance/footprint';
import { type Impact, IMPACT_LISTED, type VerdictChange } from '../../core/governance/impact';
import type { RedirectSubject } from '../../core/governance/redirect-review';
import { type Subject, SUBJECTS_LISTED, type Surroundings } from '../../core/governance/subjects';
import { type Status, STATUSES } from '../../core/validation/verdict';
import {
  type ChecklistItem,
  LIKENESSES,
  LOOK_ALIKE_FIELDS,
  type LookAlike,
  SEVERITIES,
  type Severity,
} from '../../core/governance/rules';
import { DETAIL_FIELDS, type DetailField } from '../../core/vocabulary/concept';
import { CHANGE_ACTIONS, type ChangeAction } from '../../core/vocabulary/diff';
import { ChangeDto, CountsDto } from '../concepts/change.dto';
import { ConceptDto, FaultySpellingDto } from '../concepts/concept.dto';
import { ProposedChangeDto } from './requests.dto';

class ClashDto implements Clash {
  @ApiProperty({ enum: SINGLE_FIELDS }) field!: SingleField;
  @ApiProperty({ type: String, nullable: true, description: 'What the author saw.' }) base!: string | null;
  @ApiProperty({ type: String, nullable: true, description: 'What it is now. Give it as the base to overwrite it.' })
  theirs!: string | null;
  @ApiProperty({ type: String, nullable: true }) yours!: string | null;
}

class ProposalFindingDto implements ProposalFinding {
  @ApiProperty({
    example: 'dif-5',
    description:
      'The warnings of the DIF standard are `dif-1` to `dif-19`, and `look-alike` warns of a similar name. The ' +
      'errors are `duplicate` (a shared path or UUID), `length`, `separator` (a label that would be misread), ' +
      '`cycle`, `depth`, `orphan` (a parent, successor or related keyword is missing or retired, or children are ' +
      'left behind), `missing` and `retired` (of the keyword to change), `redirect` (the spelling is valid, or ' +
      'its keyword only groups others), `link` (not an http, https, ftp or urn address), `skos` (a synonym ' +
      'repeats the label, an ancestor is related, or mappings conflict), `rationale` and `definition` (a new ' +
      'keyword lacks one), `unchanged` and `clash`.',
  })
  rule!: string;
  @ApiProperty({ enum: SEVERITIES, description: 'An error blocks the proposal.' }) severity!: Severity;
  @ApiProperty() message!: string;
  @ApiPropertyOptional({ description: 'The concept that it is about.' }) id?: string;
  @ApiPropertyOptional({ description: 'The position in `changes` of the change that it is about.' }) change?: number;
  @ApiPropertyOptional({ description: 'The id of the proposal that it clashes with.' }) proposal?: string;
  @ApiPropertyOptional({ description: 'For a value that someone else changed too.' }) clash?: ClashDto;
}

class TurnDto implements VerdictChange {
  @ApiProperty({ format: 'uuid' }) id!: string;
  @ApiProperty() scheme!: string;
  @ApiProperty() value!: string;
  @ApiPropertyOptional({ description: 'Only the pair with this long name turns.' }) longName?: string;
  @ApiProperty({ enum: STATUSES }) from!: Status;
  @ApiProperty({ enum: STATUSES }) to!: Status;
  @ApiPropertyOptional() fix?: ConceptDto;
  @ApiProperty({ description: 'How many audited records name the concept.' }) records!: number;
}

class ImpactDto implements Impact {
  @ApiProperty() summary!: string;
  @ApiProperty() counts!: CountsDto;
  @ApiProperty({ type: [ChangeDto] }) changes!: ChangeDto[];
  @ApiProperty({ type: [ChangeDto], maxItems: IMPACT_LISTED, description: 'Their path changes through an ancestor.' })
  descendants!: ChangeDto[];
  @ApiProperty() descendantCount!: number;
  @ApiProperty({ type: [TurnDto], maxItems: IMPACT_LISTED, description: 'Those that turn, the most used first.' })
  verdicts!: TurnDto[];
  @ApiProperty({ description: 'How many valid keywords stop being valid.' }) invalidated!: number;
  @ApiProperty({ description: 'How often audited records name those.' }) records!: number;
}

class SurroundingsDto implements Surroundings {
  @ApiProperty() concept!: ConceptDto;
  @ApiProperty({ type: [ConceptDto], description: 'Without itself; the nearest by label.' }) siblings!: ConceptDto[];
  @ApiProperty() siblingCount!: number;
  @ApiProperty({ type: [ConceptDto], description: 'The first of them.' }) children!: ConceptDto[];
  @ApiProperty() childCount!: number;
}

class DetailChangeDto {
  @ApiProperty({ enum: DETAIL_FIELDS }) field!: DetailField;
  @ApiProperty({ description: 'As text; a list has an item on each line.' }) before!: string;
  @ApiProperty() after!: string;
  @ApiProperty({ type: [String], description: 'The items that a list gains.' }) added!: string[];
  @ApiProperty({ type: [String], description: 'The items that a list loses.' }) removed!: string[];
}

class LookAlikeDto implements LookAlike {
  @ApiProperty() concept!: ConceptDto;
  @ApiProperty({ enum: LOOK_ALIKE_FIELDS }) field!: LookAlike['field'];
  @ApiProperty() text!: string;
  @ApiProperty({ enum: LIKENESSES }) likeness!: LookAlike['likeness'];
}

class ChangeRowDto implements ChangeRow {
  @ApiProperty({ description: 'Its position in `changes`.' }) change!: number;
  @ApiProperty({ description: 'It stays the same when the proposal is edited.' }) key!: string;
  @ApiProperty({ enum: ROW_ACTIONS }) action!: ChangeRow['action'];
  @ApiProperty() scheme!: string;
  @ApiProperty() label!: string;
  @ApiProperty({ type: [String] }) path!: readonly string[];
  @ApiProperty({ example: 'Merge "SURF" into "WAVES".' }) summary!: string;
  @ApiProperty({ description: 'It is struck out, or needs a change that is.' }) struck!: boolean;
  @ApiProperty({ type: Number, nullable: true, description: 'The position of the struck change that it needs.' })
  struckWith!: number | null;
}

class SubjectDto implements Subject {
  @ApiProperty({ format: 'uuid' }) id!: string;
  @ApiProperty({ description: 'The position in `changes` of the last change to it.' }) change!: number;
  @ApiProperty({ enum: CHANGE_ACTIONS }) action!: ChangeAction;
  @ApiProperty({ type: SurroundingsDto, nullable: true }) before!: SurroundingsDto | null;
  @ApiProperty({ type: SurroundingsDto, nullable: true }) after!: SurroundingsDto | null;
  @ApiProperty({ type: [DetailChangeDto] }) details!: DetailChangeDto[];
  @ApiProperty({ type: [ConceptDto] }) replacedBy!: ConceptDto[];
  @ApiProperty({ type: [LookAlikeDto] }) lookAlikes!: LookAlikeDto[];
}

class RedirectSubjectDto extends FaultySpellingDto implements RedirectSubject {
  @ApiProperty({ description: 'Its position in `changes`.' }) change!: number;
  @ApiProperty() scheme!: string;
  @ApiProperty({ type: ConceptDto, nullable: true, description: 'Null if it had no redirect.' })
  before!: ConceptDto | null;
  @ApiProperty({ type: ConceptDto, nullable: true, description: 'Null if it is taken back.' })
  after!: ConceptDto | null;
}

class ChecklistItemDto implements ChecklistItem {
  @ApiProperty({ example: 'dif-1' }) rule!: string;
  @ApiProperty() question!: string;
}

export class CheckDto implements Assessment {
  @ApiProperty({ type: [ProposedChangeDto], description: 'Tidied, and each with its id and base.' })
  changes!: ProposedChangeDto[];
  @ApiProperty({ enum: TRACKS }) track!: Track;
  @ApiProperty() approvalsNeeded!: number;
  @ApiProperty({ type: [ProposalFindingDto], description: 'The errors first.' }) findings!: ProposalFindingDto[];
  @ApiProperty() impact!: ImpactDto;
  @ApiProperty({ type: [ChangeRowDto], description: 'One for each change, in the same order.' }) rows!: ChangeRowDto[];
  @ApiProperty({
    type: [SubjectDto],
    maxItems: SUBJECTS_LISTED,
    description: 'The tree around each concept, before and after.',
  })
  subjects!: SubjectDto[];
  @ApiProperty({ type: [RedirectSubjectDto], description: 'Each spelling whose redirect changes.' })
  redirects!: RedirectSubjectDto[];
  @ApiProperty({ type: [ChecklistItemDto], description: 'The rules that take judgement.' })
  checklist!: ChecklistItemDto[];
}

import {
  Check,
  Column,
  Entity,
  Generated,
  Index,
  JoinColumn,
  ManyToOne,
  PrimaryColumn,
  PrimaryGeneratedColumn,
  type Relation,
  Unique,
} from 'typeorm';
import type { Assessment } from '../../core/governance/assess';
import type { ProposalContent, ProposedChange } from '../../core/governance/change';
import type { Footprint } from '../../core/governance/footprint';
import type { Person, ProposalState } from '../../core/governance/proposal';
import type { StoredProposal } from '../../core/governance/transition';
import type { EventKind } from '../../core/governance/workflow';
import { ReleaseRow } from './release.entities';

@Entity('proposals')
@Unique(['number'])
@Index(['state', 'number'])
@Check(
  'proposals_state_check',
  "state IN ('draft', 'submitted', 'changes-requested', 'approved', 'published', 'rejected', 'withdrawn')",
)
@Check('proposals_check', "(position IS NOT NULL) = (state IN ('approved', 'published'))")
@Check('proposals_check1', "(release IS NOT NULL) = (state = 'published')")
export class ProposalRow implements StoredProposal {
  @PrimaryColumn('uuid') id!: string;
  @Column('integer') @Generated('increment') number!: number;
  @Column('text') state!: ProposalState;
  /** Counts the edits, so that a reviewer can say which wording they saw. */
  @Column('integer') revision!: number;
  @Column('text') title!: string;
  @Column('text') rationale!: string;
  @Column('jsonb') changes!: ProposedChange[];
  @Column('text', { array: true }) schemes!: string[];
  @Column('jsonb') author!: Person;
  @Column('jsonb') footprint!: Footprint;
  @Column('jsonb') approvals!: Person[];
  /** Its place in the order in which the draft applies approved proposals. */
  @Column('integer', { nullable: true }) position!: number | null;
  /**
   * The assessment that its last reviewer approved. It is stored because it cannot be recomputed once the changes are
   * in the draft.
   */
  @Column('jsonb', { nullable: true, select: false }) assessment?: Assessment | null;
  @Column('text', { nullable: true }) release!: string | null;
  @ManyToOne(() => ReleaseRow) @JoinColumn({ name: 'release' }) releaseRow?: Relation<ReleaseRow> | null;
  /** The published proposal that it was drafted to undo. */
  @Column('uuid', { nullable: true }) reverts!: string | null;
  @ManyToOne(() => ProposalRow) @JoinColumn({ name: 'reverts' }) revertedRow?: Relation<ProposalRow> | null;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @Column('timestamptz', { name: 'updated_at' }) updatedAt!: Date;
  @Column('timestamptz', { name: 'submitted_at', nullable: true }) submittedAt!: Date | null;
}

/** One entry in the discussion of a proposal: a comment, a review or a change of state. */
@Entity('proposal_events')
@Index(['proposal', 'id'])
export class ProposalEventRow {
  @PrimaryGeneratedColumn() id!: number;
  @Column('uuid') proposal!: string;
  @ManyToOne(() => ProposalRow) @JoinColumn({ name: 'proposal' }) proposalRow?: Relation<ProposalRow>;
  @Column('timestamptz') at!: Date;
  @Column('jsonb') actor!: Person;
  @Column('text') kind!: EventKind;
  @Column('integer') revision!: number;
  @Column('text') comment!: string;
  /** The keys of the changes that it is about; see `changeKeys`. */
  @Column('text', { array: true, default: '{}' }) changes!: string[];
  /** For a review, the proposal as it was reviewed. */
  @Column('jsonb', { nullable: true, select: false }) content?: ProposalContent | null;
}

export const PROPOSAL_ENTITIES = [ProposalRow, ProposalEventRow];

import { Column, Entity, JoinColumn, ManyToOne, PrimaryColumn, type Relation } from 'typeorm';
import { ProposalRow } from './proposal.entities';

/** A keyword that someone without an account asked for. Only curators may read it. */
@Entity('term_requests')
export class TermRequestRow {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') label!: string;
  /** Null if the requester did not know. */
  @Column('text', { nullable: true }) scheme!: string | null;
  /** Where it belongs, in the requester's words. */
  @Column('text') place!: string;
  @Column('text', { name: 'long_name' }) longName!: string;
  @Column('text') definition!: string;
  @Column('text') reason!: string;
  @Column('text') email!: string;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  /** Null while the request waits. */
  @Column('uuid', { nullable: true }) proposal!: string | null;
  @ManyToOne(() => ProposalRow) @JoinColumn({ name: 'proposal' }) proposalRow?: Relation<ProposalRow> | null;
}

/** A feature that an admin switches in the app. One without a row is off. */
@Entity('feature_flags')
export class FeatureFlagRow {
  @PrimaryColumn('text') name!: string;
  @Column('boolean') enabled!: boolean;
}

export const TERM_REQUEST_ENTITIES = [TermRequestRow, FeatureFlagRow];

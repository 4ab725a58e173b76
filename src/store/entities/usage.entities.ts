import { Check, Column, Entity, JoinColumn, ManyToOne, PrimaryColumn, type Relation } from 'typeorm';
import type { MissKind } from '../../core/usage/miss-counter';

/** A folder or catalogue whose last audit is counted. */
@Entity('usage_sources')
export class UsageSourceRow {
  @PrimaryColumn('text') source!: string;
  @Column('timestamptz') audited!: Date;
  @Column('text') release!: string;
  @Column('integer') records!: number;
}

@Entity('keyword_uses')
export class UseRow {
  @PrimaryColumn('text') source!: string;
  @ManyToOne(() => UsageSourceRow, { onDelete: 'CASCADE' })
  @JoinColumn({ name: 'source' })
  sourceRow?: Relation<UsageSourceRow>;
  @PrimaryColumn('uuid') concept!: string;
  @Column('integer') records!: number;
}

@Entity('unknown_keywords')
export class UnknownKeywordRow {
  @PrimaryColumn('text') source!: string;
  @ManyToOne(() => UsageSourceRow, { onDelete: 'CASCADE' })
  @JoinColumn({ name: 'source' })
  sourceRow?: Relation<UsageSourceRow>;
  @PrimaryColumn('integer') position!: number;
  @Column('text') scheme!: string;
  /** The normalised value, which groups its spellings across sources. */
  @Column('text') key!: string;
  @Column('text') value!: string;
  @Column('integer') records!: number;
}

/** What the recommender learned from the records of one source. */
@Entity('recommendation_models')
export class RecommendationModelRow {
  @PrimaryColumn('text') source!: string;
  @ManyToOne(() => UsageSourceRow, { onDelete: 'CASCADE' })
  @JoinColumn({ name: 'source' })
  sourceRow?: Relation<UsageSourceRow>;
  @Column('text') digest!: string;
  @Column('bytea') model!: Buffer;
}

/** How many records of one source name an instrument on a platform. */
@Entity('instrument_mountings')
export class MountingRow {
  @PrimaryColumn('text') source!: string;
  @ManyToOne(() => UsageSourceRow, { onDelete: 'CASCADE' })
  @JoinColumn({ name: 'source' })
  sourceRow?: Relation<UsageSourceRow>;
  @PrimaryColumn('uuid') platform!: string;
  @PrimaryColumn('uuid') instrument!: string;
  @Column('integer') records!: number;
}

/**
 * A count of searches or validations that found nothing. It holds nothing about who asked, and only the day of the last
 * one.
 */
@Entity('misses')
@Check('misses_kind_check', "kind IN ('search', 'validate')")
export class MissRow {
  @PrimaryColumn('text') kind!: MissKind;
  @PrimaryColumn('text') scheme!: string;
  @PrimaryColumn('text') key!: string;
  @Column('text') text!: string;
  @Column('integer') count!: number;
  @Column('date', { name: 'last_seen' }) lastSeen!: string;
}

export const USAGE_ENTITIES = [UsageSourceRow, UseRow, UnknownKeywordRow, RecommendationModelRow, MountingRow, MissRow];

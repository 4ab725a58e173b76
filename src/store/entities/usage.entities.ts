import { Column, Entity, PrimaryColumn } from 'typeorm';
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
  @PrimaryColumn('uuid') concept!: string;
  @Column('integer') records!: number;
}

@Entity('unknown_keywords')
export class UnknownKeywordRow {
  @PrimaryColumn('text') source!: string;
  @PrimaryColumn('integer') position!: number;
  @Column('text') scheme!: string;
  /** What its spellings in different sources have in common. */
  @Column('text') key!: string;
  @Column('text') value!: string;
  @Column('integer') records!: number;
}

/** It holds nothing about who asked, and the day only. */
@Entity('misses')
export class MissRow {
  @PrimaryColumn('text') kind!: MissKind;
  @PrimaryColumn('text') scheme!: string;
  @PrimaryColumn('text') key!: string;
  @Column('text') text!: string;
  @Column('integer') count!: number;
  @Column('date', { name: 'last_seen' }) lastSeen!: string;
}

export const USAGE_ENTITIES = [UsageSourceRow, UseRow, UnknownKeywordRow, MissRow];

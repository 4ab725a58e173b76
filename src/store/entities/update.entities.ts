import { Check, Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { ImportReport } from '../../core/importing/plan';

export const UPDATE_KINDS = ['setup', 'sync'] as const;
export const UPDATE_STATES = ['running', 'done', 'partial', 'conflict', 'failed', 'interrupted'] as const;
export type UpdateKind = (typeof UPDATE_KINDS)[number];
export type UpdateState = (typeof UPDATE_STATES)[number];

/** The outcome of one step of a setup or sync. */
export interface UpdateStep {
  name: 'history' | 'sync';
  state: 'done' | 'partial' | 'conflict' | 'failed';
  message: string;
  /** Warnings, or the causes of a failure. */
  notes: string[];
  /** The conflicts that stopped the step, or that `prefer` settled. */
  conflicts: ImportReport['conflicts'];
}

/** A setup or sync that a server ran. */
@Entity('update_runs')
@Check('update_runs_kind_check', "kind IN ('setup', 'sync')")
@Check('update_runs_state_check', "state IN ('running', 'done', 'partial', 'conflict', 'failed', 'interrupted')")
export class UpdateRunRow {
  @PrimaryGeneratedColumn('identity', { type: 'integer' }) id!: number;
  @Column('text') kind!: UpdateKind;
  @Column('text') state!: UpdateState;
  @Column('text', { name: 'started_by' }) startedBy!: string;
  @Column('timestamptz', { name: 'started_at', default: () => 'now()' }) startedAt!: Date;
  /** When its server last reported on it; for a finished run, its end. */
  @Column('timestamptz', { name: 'seen_at', default: () => 'now()' }) seenAt!: Date;
  @Column('text', { default: '' }) progress!: string;
  /** The current release when it ended. */
  @Column('text', { nullable: true }) release!: string | null;
  @Column('json', { default: [] }) steps!: UpdateStep[];
}

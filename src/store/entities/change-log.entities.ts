import { Column, Entity, JoinColumn, ManyToOne, PrimaryColumn, type Relation } from 'typeorm';
import { ReleaseRow } from './release.entities';

/** Records each change of the current release, for subscriptions and the feed. */
@Entity('current_releases')
export class CurrentReleaseRow {
  @PrimaryColumn('integer') position!: number;
  @Column('text') release!: string;
  @ManyToOne(() => ReleaseRow) @JoinColumn({ name: 'release' }) releaseRow?: Relation<ReleaseRow>;
  @Column('jsonb') schemes!: Record<string, string>;
}

/** When concepts changed, for OAI-PMH datestamps. */
@Entity('item_changes')
export class ItemChangeRow {
  @PrimaryColumn('integer') position!: number;
  @Column('timestamptz') at!: Date;
  /** The concepts that changed, or null if all did. */
  @Column('uuid', { array: true, nullable: true }) concepts!: string[] | null;
  @Column('uuid', { array: true }) families!: string[];
}

export const CHANGE_LOG_ENTITIES = [CurrentReleaseRow, ItemChangeRow];

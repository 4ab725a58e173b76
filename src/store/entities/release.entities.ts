import {
  Check,
  Column,
  Entity,
  ForeignKey,
  JoinColumn,
  ManyToOne,
  PrimaryColumn,
  type Relation,
  Unique,
} from 'typeorm';
import type { Concept } from '../../core/vocabulary/concept';
import type { Edition, Release } from '../../core/vocabulary/release';
import type { SchemeState } from '../../core/vocabulary/scheme';

@Entity('releases')
@Unique(['position'], { deferrable: 'INITIALLY DEFERRED' })
@Check('releases_kind_check', "kind IN ('starter', 'upstream', 'local')")
export class ReleaseRow {
  @PrimaryColumn('text') name!: string;
  /** Its position in the order of releases. */
  @Column('integer') position!: number;
  @Column('timestamptz') date!: Date;
  @Column('text') kind!: Release['kind'];
  @Column('text', { nullable: true }) notes!: string | null;
  @Column('text', { nullable: true }) merges!: string | null;
  /** For each scheme, the release whose edition it uses. */
  @Column('jsonb') schemes!: Record<string, string>;
}

// The link to the base edition is a plain foreign key, because a relation would take over the primary column `scheme`.
@Entity('editions')
@ForeignKey(() => EditionRow, ['base', 'scheme'], ['release', 'scheme'], { deferrable: 'INITIALLY DEFERRED' })
export class EditionRow {
  @PrimaryColumn('text') release!: string;
  @ManyToOne(() => ReleaseRow) @JoinColumn({ name: 'release' }) releaseRow?: Relation<ReleaseRow>;
  @PrimaryColumn('text') scheme!: string;
  /** The release of the edition that its changes apply to. */
  @Column('text', { nullable: true }) base!: string | null;
  /** All that the edition holds beside its concepts. */
  @Column('jsonb') state!: SchemeState & Pick<Edition, 'redirects' | 'lacks' | 'revision'>;
}

@Entity('edition_changes')
export class ChangeRow {
  @PrimaryColumn('text') release!: string;
  @PrimaryColumn('text') scheme!: string;
  @ManyToOne(() => EditionRow)
  @JoinColumn([
    { name: 'release', referencedColumnName: 'release' },
    { name: 'scheme', referencedColumnName: 'scheme' },
  ])
  edition?: Relation<EditionRow>;
  @PrimaryColumn('uuid') concept!: string;
  /** The hash of the concept's new state, or null if the edition drops the concept. */
  @Column('bytea', { nullable: true }) revision!: Buffer | null;
  @ManyToOne(() => RevisionRow) @JoinColumn({ name: 'revision' }) revisionRow?: Relation<RevisionRow> | null;
}

/** One revision of a concept. Its key is the hash of its content, so it is stored once however many releases use it. */
@Entity('revisions')
export class RevisionRow {
  @PrimaryColumn('bytea') hash!: Buffer;
  @Column('jsonb') data!: Concept;
}

/** Its one row is the lock that writers take, and its version tells replicas that they are behind. */
@Entity('store_state')
@Check('store_state_id_check', 'id = 1')
export class StateRow {
  @PrimaryColumn('integer') id!: number;
  @Column('integer') version!: number;
}

export const RELEASE_ENTITIES = [ReleaseRow, EditionRow, RevisionRow, ChangeRow, StateRow];

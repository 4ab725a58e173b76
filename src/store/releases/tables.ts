import { createHash } from 'node:crypto';
import { type EntityManager, In } from 'typeorm';
import { inBatches, unique } from '../../core/collections';
import { canonicalJson, type Concept, weightOf } from '../../core/vocabulary/concept';
import { addChange, type Edition, ownEditions, type Release } from '../../core/vocabulary/release';
import { ChangeRow, EditionRow, ReleaseRow } from '../entities/release.entities';

/** Row-by-row inserts are many times slower, and hashing all rows in one go would stall the server. */
const ROWS_A_STATEMENT = 1000;

const keyOf = (release: string, scheme: string) => `${scheme}@${release}`;

/** Every stored release in order. An edition that `known` holds in the same revision is not read again. */
export async function loadReleases(manager: EntityManager, known: readonly Release[]): Promise<Release[]> {
  const held = editionsIn(known);
  const rows = await manager.find(ReleaseRow, { order: { position: 'ASC' } });
  const listed = await manager.query<{ release: string; scheme: string; revision: number | null }[]>(
    `SELECT release, scheme, (state ->> 'revision')::integer AS revision FROM editions`,
  );
  const stale = listed.filter(({ release, scheme, revision }) => {
    const edition = held.get(keyOf(release, scheme));
    return !edition || edition.revision !== (revision ?? undefined);
  });
  const staleKeys = new Set(stale.map(({ release, scheme }) => keyOf(release, scheme)));
  const unlinked = new Map<string, { row: EditionRow; changes: Edition['changes'] }>();
  const releases = In(unique(stale.map(({ release }) => release)));
  for (const row of stale.length > 0 ? await manager.findBy(EditionRow, { release: releases }) : []) {
    const key = keyOf(row.release, row.scheme);
    if (!staleKeys.has(key)) continue;
    held.delete(key);
    unlinked.set(key, { row, changes: await loadChanges(manager, row) });
  }

  const editionOf = (release: string, scheme: string): Edition => {
    const key = keyOf(release, scheme);
    let edition = held.get(key);
    if (!edition) {
      const { row, changes } = unlinked.get(key)!;
      const { redirects, lacks, revision, ...state } = row.state;
      const base = row.base === null ? null : editionOf(row.base, scheme);
      edition = { release, scheme: state, base, changes, redirects, lacks, revision };
      held.set(key, edition);
    }
    return edition;
  };
  return rows.map(({ name, date, kind, notes, merges, schemes }) => ({
    name,
    date: date.toISOString(),
    kind,
    notes: notes ?? undefined,
    merges: merges ?? undefined,
    editions: new Map(Object.entries(schemes).map(([scheme, origin]) => [scheme, editionOf(origin, scheme)])),
  }));
}

function editionsIn(releases: readonly Release[]): Map<string, Edition> {
  const own = releases.flatMap(ownEditions);
  // A stand-in that was replaced belongs to no release, but other editions are based on it.
  const all = [...own, ...own.flatMap(({ base }) => base ?? [])];
  return new Map(all.map((edition) => [keyOf(edition.release, edition.scheme.name), edition]));
}

async function loadChanges(manager: EntityManager, { release, scheme }: EditionRow): Promise<Edition['changes']> {
  const rows = await manager.query<{ concept: string; data: Concept | null }[]>(
    `SELECT concept, (SELECT data FROM revisions WHERE hash = revision)
     FROM edition_changes WHERE release = $1 AND scheme = $2 ORDER BY concept`,
    [release, scheme],
  );
  const changes = new Map<string, Concept | null>();
  for (const { concept, data } of rows) addChange(changes, concept, data);
  return changes;
}

/**
 * Stores what differs between two lists of releases: new releases and editions, positions, and the schemes carried
 * over.
 */
export async function saveReleases(
  manager: EntityManager,
  before: readonly Release[],
  after: readonly Release[],
): Promise<void> {
  const held = editionsIn(before);
  for (const [position, release] of after.entries()) {
    if (before[position] === release) continue;
    const { name, date, kind, notes, merges } = release;
    const schemes = Object.fromEntries([...release.editions].map(([scheme, edition]) => [scheme, edition.release]));
    await manager.upsert(ReleaseRow, { name, position, date: new Date(date), kind, notes, merges, schemes }, ['name']);
    for (const edition of ownEditions(release)) {
      const old = held.get(keyOf(name, edition.scheme.name));
      if (old === edition) continue;
      if (old) await manager.delete(ChangeRow, { release: name, scheme: edition.scheme.name });
      await saveEdition(manager, edition);
    }
  }
}

async function saveEdition(manager: EntityManager, edition: Edition): Promise<void> {
  const { release, scheme, base, changes, redirects, lacks, revision } = edition;
  const state: object = { ...scheme, redirects, lacks, revision };
  await manager.upsert(EditionRow, { release, scheme: scheme.name, base: base?.release, state }, ['release', 'scheme']);
  for (const batch of inBatches(changes, ROWS_A_STATEMENT, ([, concept]) => weightOf(concept))) {
    await saveChanges(manager, edition, batch);
  }
}

async function saveChanges(manager: EntityManager, { release, scheme }: Edition, changes: [string, Concept | null][]) {
  const rows = changes.map(([id, concept]) => {
    if (!concept) return `{"concept":"${id}"}`;
    const data = canonicalJson(concept);
    return `{"concept":"${id}","hash":"${createHash('sha256').update(data).digest('hex')}","data":${data}}`;
  });
  await manager.query(
    `WITH input AS (
       SELECT concept, decode(hash, 'hex') AS hash, data
       FROM jsonb_to_recordset($3) AS given(concept uuid, hash text, data jsonb)
     ), stored AS (
       INSERT INTO revisions SELECT hash, data FROM input WHERE hash IS NOT NULL ON CONFLICT DO NOTHING
     )
     INSERT INTO edition_changes SELECT $1, $2, concept, hash FROM input`,
    [release, scheme.name, `[${rows.join()}]`],
  );
}

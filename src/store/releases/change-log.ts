import type { EntityManager } from 'typeorm';
import { type CurrentRelease, newlyCurrent } from '../../core/notifications/steps';
import { changedItems, type ItemChange } from '../../core/protocols/oai/datestamps';
import { inTurns, type Interruptible, visitEach } from '../../core/turns';
import type { Archive } from '../../core/vocabulary/archive';

/**
 * The history of the current release in this store, oldest first. It cannot be derived from the releases themselves.
 */
export interface ChangeLog {
  /** For subscriptions and the feed. */
  currentReleases: readonly CurrentRelease[];
  /** For OAI-PMH. */
  itemChanges: readonly ItemChange[];
}

export const EMPTY_LOG: ChangeLog = { currentReleases: [], itemChanges: [] };

/** A writer holds this lock from when it dates its changes until it commits. */
const DATING_LOCK = 0x76616c64;

/** Both tables only grow, so what `known` holds is not read again. */
export async function loadLog(manager: EntityManager, known: ChangeLog): Promise<ChangeLog> {
  const releases = await manager.query<CurrentRelease[]>(
    'SELECT release, schemes FROM current_releases WHERE position > $1 ORDER BY position',
    [known.currentReleases.length],
  );
  const changes = await manager.query<(Omit<ItemChange, 'at'> & { at: Date })[]>(
    `SELECT at, to_json(concepts) AS concepts, to_json(families) AS families
     FROM item_changes WHERE position > $1 ORDER BY position`,
    [known.itemChanges.length],
  );
  return {
    currentReleases: [...known.currentReleases, ...releases],
    itemChanges: [...known.itemChanges, ...changes.map((it) => ({ ...it, at: it.at.toISOString() }))],
  };
}

/** Logs what a write did to the current release. Call it last in the transaction, as harvesters wait from here on. */
export async function extendLog(
  manager: EntityManager,
  log: ChangeLog,
  before: Archive,
  after: Archive,
): Promise<ChangeLog> {
  for (const [index, { release, schemes }] of newlyCurrent(after, log.currentReleases).entries()) {
    const position = log.currentReleases.length + index + 1;
    await manager.query('INSERT INTO current_releases VALUES ($1, $2, $3)', [position, release, schemes]);
  }
  const changed = await inTurns(changedItems(before, after));
  if (!changed) return loadLog(manager, log);
  const concepts = changed.concepts && (await inTurns(uuidArray(changed.concepts)));
  const families = await inTurns(uuidArray(changed.families));
  await manager.query('SELECT pg_advisory_xact_lock($1)', [DATING_LOCK]);
  const [{ at }] = await manager.query<[{ at: Date }]>(
    `INSERT INTO item_changes SELECT $1, greatest(clock_timestamp(), max(at)), $2, $3 FROM item_changes RETURNING at`,
    [log.itemChanges.length + 1, concepts, families],
  );
  // The new row is not read back, which would make a second copy of every id.
  return loadLog(manager, { ...log, itemChanges: [...log.itemChanges, { at: at.toISOString(), ...changed }] });
}

const UUID_OID = 2950;

/** A `uuid[]` in PostgreSQL's binary form. As text, the ids of a large import would take several times the memory. */
function* uuidArray(ids: readonly string[]): Interruptible<Buffer> {
  const bytes = Buffer.alloc(20 + 20 * ids.length);
  // The head gives the dimensions, whether there are nulls, the type, the length and the first index.
  [1, 0, UUID_OID, ids.length, 1].forEach((value, at) => bytes.writeInt32BE(value, 4 * at));
  yield* visitEach(ids.entries(), ([at, id]) =>
    bytes.write(id.replaceAll('-', ''), bytes.writeInt32BE(16, 20 + 20 * at), 'hex'),
  );
  return bytes;
}

/** The database's time, at a moment when every change with an earlier date is committed. */
export async function settledTime(manager: EntityManager): Promise<Date> {
  await manager.query("SET LOCAL lock_timeout = '2s'");
  const [{ now }] = await manager.query<[{ now: Date }]>(
    'SELECT clock_timestamp() AS now FROM pg_advisory_xact_lock_shared($1)',
    [DATING_LOCK],
  );
  return now;
}

import type { EntityManager } from 'typeorm';
import type { ReaderData } from '../core/reading/reader';
import type { Archive } from '../core/vocabulary/archive';
import { CHANNEL } from './database/change-feed';
import { type ChangeLog, EMPTY_LOG, loadLog } from './releases/change-log';
import type { EncodedProposals } from './proposals/json';
import { approvedProposals } from './proposals/read';
import { SubsetRow } from './entities/subset.entities';
import { loadModels, loadMountings, type StoredModel } from './usage/models';
import { IN_PROCESS } from './releases/planner';
import { loadReleases } from './releases/tables';
import { loadUsage } from './usage/counts';

/** The audit entry of a restore. After one, a stored release may differ from the one of the same name in memory. */
export const RESTORED = { action: 'store.restore', subject: 'store' };

export interface StoreVersion {
  /** Rises with every write that memory mirrors. */
  version: number;
  /** When the store was last restored. */
  restored: string | null;
}

/** All that reads need, as of one version of the store. */
export interface StoreState extends Required<ReaderData>, StoreVersion {
  models: readonly StoredModel[];
  log: ChangeLog;
  /** The proposals of the draft, in order. */
  approved: EncodedProposals;
}

export async function storedVersion(manager: EntityManager): Promise<StoreVersion> {
  const [mark] = await manager.query<[StoreVersion]>(
    `SELECT version, (SELECT extract(epoch FROM max(at))::text FROM audit_log WHERE action = $1 AND subject = $2) AS restored
     FROM store_state`,
    [RESTORED.action, RESTORED.subject],
  );
  return mark;
}

export const sameVersion = (a: StoreVersion, b: StoreVersion): boolean =>
  a.version === b.version && a.restored === b.restored;

export const isLater = (a: StoreVersion, b: StoreVersion): boolean =>
  a.version > b.version && a.restored === b.restored;

/** Waits for other writers. PostgreSQL is told to free the lock of one whose machine vanishes or whose process freezes. */
export async function lockState(manager: EntityManager): Promise<void> {
  await manager.query(`
    SET LOCAL tcp_keepalives_idle = 10;
    SET LOCAL tcp_keepalives_interval = 2;
    SET LOCAL idle_in_transaction_session_timeout = '10min';
    SELECT FROM store_state FOR UPDATE`);
}

/** Makes every process load the store again once this transaction commits. */
export async function markChanged(manager: EntityManager): Promise<void> {
  await manager.query(`UPDATE store_state SET version = version + 1; NOTIFY ${CHANNEL}`);
}

/** Loads the state, reusing the releases and indexes of `known` and whatever `before` has already loaded. */
export async function loadState(
  manager: EntityManager,
  known: Archive,
  before?: StoreState,
  planner = IN_PROCESS,
): Promise<StoreState> {
  const published = known.with(await loadReleases(manager, known.stored));
  const approved = await approvedProposals(manager);
  // The draft is worked out from the published indexes, and then needs some of its own.
  await planner.index(published);
  const archive = await planner.withDraft(published, approved);
  await planner.index(archive);
  return {
    ...(await storedVersion(manager)),
    archive,
    approved,
    usage: await loadUsage(manager, published),
    subsets: await manager.find(SubsetRow, { order: { name: 'ASC' } }),
    models: await loadModels(manager, before?.models ?? []),
    mountings: await loadMountings(manager),
    log: await loadLog(manager, before?.log ?? EMPTY_LOG),
  };
}

import { EventEmitter } from 'node:events';
import type { DataSource, EntityManager } from 'typeorm';
import { memoize } from '../core/collections';
import { lacksLists, withLists } from '../core/importing/built-in-lists';
import type { Usage } from '../core/reading/reader';
import { type ReleaseStep, stepsOf } from '../core/notifications/steps';
import { encodeJson } from '../core/text/encoded-json';
import { Archive } from '../core/vocabulary/archive';
import type { Subset } from '../core/vocabulary/subset';
import { builtInSchemes } from '../config/seeds/read';
import { builtInLists, starterRelease } from '../config/seeds/starter';
import { followChanges } from './database/change-feed';
import { type ChangeLog, EMPTY_LOG, extendLog } from './releases/change-log';
import type { DatabaseHealth } from './database/health';
import { type Database, type DatabaseSettings, openDatabase } from './database/open';
import { openFailure } from './database/open-failure';
import { explainOutage, isOutage, outageOf } from './database/outage';
import { IN_PROCESS, type Planner } from './releases/planner';
import { saveReleases } from './releases/tables';
import { isLater, loadState, lockState, markChanged, sameVersion, type StoreState, storedVersion } from './state';
import type { Transaction } from './transaction';

/**
 * The state in memory. `era` goes up when the database no longer continues that state, because it was restored or
 * rolled back.
 */
type LoadedState = StoreState & { era: number };

const stepsIn = memoize(({ archive, log }: StoreState) => stepsOf(archive, log.currentReleases));

/** The releases in PostgreSQL, and the archive in memory that mirrors them and answers all reads. */
export class Store extends EventEmitter<{ change: [Archive] }> {
  /** Does the costly parts of writes. A server puts its workers here. */
  planner: Planner = IN_PROCESS;
  private state: LoadedState = {
    era: 0,
    version: -1,
    restored: null,
    archive: new Archive(builtInSchemes()),
    usage: new Map(),
    models: [],
    mountings: [],
    subsets: [],
    log: EMPTY_LOG,
    approved: encodeJson([]),
  };
  private writes: Promise<unknown> = Promise.resolve();
  private loads: Promise<unknown> = Promise.resolve();
  private catchingUp?: Promise<void>;
  private unfollow?: () => Promise<void>;

  private constructor(private readonly database: Database) {
    super();
  }

  /**
   * Opens the store. An empty one gets the starter release, unless the caller is about to fill it. Any other gets the
   * DIF lists if it lacks them.
   */
  static async open(settings: DatabaseSettings, { starter = true } = {}): Promise<Store> {
    const store = new Store(await openDatabase(settings));
    try {
      await store.refresh();
      if (store.archive.current ? lacksLists(store.archive) : starter) await store.write(addSeeds);
    } catch (error) {
      await store.close();
      throw isOutage(error) ? openFailure(error, settings) : error;
    }
    return store;
  }

  get archive(): Archive {
    return this.state.archive;
  }

  get usage(): Usage {
    return this.state.usage;
  }

  get models(): StoreState['models'] {
    return this.state.models;
  }

  get mountings(): StoreState['mountings'] {
    return this.state.mountings;
  }

  get subsets(): readonly Subset[] {
    return this.state.subsets;
  }

  get log(): ChangeLog {
    return this.state.log;
  }

  get approved(): StoreState['approved'] {
    return this.state.approved;
  }

  /** Each change from one current release to the next, oldest first. */
  get steps(): readonly ReleaseStep[] {
    return stepsIn(this.state);
  }

  get condition(): DatabaseHealth {
    return this.database.condition;
  }

  /** For tables that are not mirrored in memory. */
  get orm(): DataSource {
    return this.database.orm;
  }

  /** Keeps up with what other processes write. While the database is down, reads use the last loaded archive. */
  follow(): void {
    this.unfollow ??= followChanges(this.database.newClient, () => {
      this.catchingUp ??= this.catchUp().finally(() => (this.catchingUp = undefined));
    });
  }

  async refresh(): Promise<void> {
    if (sameVersion(await storedVersion(this.orm.manager), this.state)) return;
    // A load may wait for a worker, so loads take turns and do not use up the pool. The later ones find nothing new.
    const loaded = this.loads.then(async () => {
      this.adopt(await this.orm.transaction('REPEATABLE READ', (manager) => this.load(manager)));
    });
    this.loads = loaded.catch(() => undefined);
    return loaded;
  }

  /** Runs `work` in one transaction. When it returns, the change is durable and this process's reads show it. */
  write<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    // Queued here too, so that writers waiting for the lock do not use up the pool.
    const result = this.writes.then(() => this.transact(work));
    this.writes = result.catch(() => undefined);
    return result;
  }

  async close(): Promise<void> {
    await this.unfollow?.();
    await Promise.all([this.writes, this.catchingUp]);
    await this.database.close();
  }

  private async catchUp(): Promise<void> {
    try {
      await this.refresh();
    } catch (error) {
      const outage = outageOf(error);
      return this.condition.setReachable(outage === 'busy' || outage === 'full');
    }
    this.condition.setReachable(true);
    await this.condition.checkRoom(this.orm).catch(() => undefined);
  }

  private async transact<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    try {
      const [result, state] = await this.orm.transaction(async (manager) => {
        await lockState(manager);
        const before = await this.load(manager);
        this.adopt(before);
        let { archive } = before;
        let touched = false;
        const result = await work({
          manager,
          get archive() {
            return archive;
          },
          async save(next) {
            await saveReleases(manager, archive.stored, next.stored);
            archive = next;
          },
          touch: () => void (touched = true),
        });
        if (!touched && archive === before.archive) return [result, before] as const;
        await markChanged(manager);
        const after = await loadState(manager, archive, before, this.planner);
        const log =
          archive === before.archive ? after.log : await extendLog(manager, after.log, before.archive, after.archive);
        return [result, { ...after, log, era: before.era }] as const;
      });
      this.adopt(state);
      this.condition.setFull(false);
      return result;
    } catch (error) {
      throw explainOutage(error);
    }
  }

  private async load(manager: EntityManager): Promise<LoadedState> {
    const known = this.state;
    const mark = await storedVersion(manager);
    if (sameVersion(mark, known)) return known;
    if (isLater(mark, known))
      return { ...(await loadState(manager, known.archive, known, this.planner)), era: known.era };
    const empty = new Archive(known.archive.definitions);
    return { ...(await loadState(manager, empty, undefined, this.planner)), era: known.era + 1 };
  }

  /**
   * Loads may finish out of order, so only a newer state is taken. A database that was emptied for a restore is ignored
   * until it is filled.
   */
  private adopt(state: LoadedState): void {
    const newer = (state.era - this.state.era || state.version - this.state.version) > 0;
    if (!newer || (this.archive.current && !state.archive.current)) return;
    this.state = state;
    this.emit('change', state.archive);
  }
}

async function addSeeds(transaction: Transaction): Promise<void> {
  const { archive } = transaction;
  await transaction.save(
    archive.current ? withLists(archive, builtInLists) : archive.with([starterRelease(archive.definitions)]),
  );
}

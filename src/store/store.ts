import { EventEmitter } from 'node:events';
import type { DataSource, EntityManager } from 'typeorm';
import { ValidsError } from '../core/errors';
import { Archive } from '../core/vocabulary/archive';
import { builtInSchemes } from '../sources/seeds';
import type { Settings } from '../sources/settings';
import { starterRelease } from '../sources/starter';
import { CHANNEL, followChanges } from './change-feed';
import { type Database, isOutage, openDatabase } from './database';
import { StateRow } from './entities/release.entities';
import { loadReleases, saveReleases } from './release-tables';

/** One write. No other writer, in any process, runs beside it. */
export interface Transaction {
  readonly manager: EntityManager;
  /** Up to date, and after `save` what was saved. */
  readonly archive: Archive;
  save(next: Archive): Promise<void>;
}

interface State {
  archive: Archive;
  version: number;
}

/** The releases in PostgreSQL, and the archive in memory that mirrors them and answers all reads. */
export class Store extends EventEmitter<{ change: [Archive] }> {
  /** Whether the database answered when it was last asked. */
  reachable = true;
  private state: State = { archive: new Archive(builtInSchemes()), version: -1 };
  private writes: Promise<unknown> = Promise.resolve();
  private catchingUp?: Promise<void>;
  private unfollow?: () => Promise<void>;

  private constructor(private readonly database: Database) {
    super();
  }

  /** An empty store gets the starter release, unless the caller is about to fill it. */
  static async open(settings: Pick<Settings, 'dataDir' | 'databaseUrl'>, { starter = true } = {}): Promise<Store> {
    const store = new Store(await openDatabase(settings));
    try {
      await store.refresh();
      if (starter && !store.archive.current) await store.write(addStarter);
    } catch (error) {
      await store.close();
      throw error;
    }
    return store;
  }

  get archive(): Archive {
    return this.state.archive;
  }

  /** For tables that are not mirrored in memory. */
  get orm(): DataSource {
    return this.database.orm;
  }

  /** Keeps up with what other processes write. While the database is away, the last archive goes on answering. */
  follow(): void {
    this.unfollow ??= followChanges(this.database.connection, () => {
      this.catchingUp ??= this.refresh()
        .then(
          () => void (this.reachable = true),
          () => void (this.reachable = false),
        )
        .finally(() => (this.catchingUp = undefined));
    });
  }

  async refresh(): Promise<void> {
    const { version } = await this.orm.manager.findOneByOrFail(StateRow, { id: 1 });
    if (version === this.state.version) return;
    this.adopt(await this.orm.transaction('REPEATABLE READ', (manager) => this.load(manager)));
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

  private async transact<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    try {
      const [result, state] = await this.orm.transaction(async (manager) => {
        await manager.query('SELECT FROM store_state FOR UPDATE');
        let state = await this.load(manager);
        this.adopt(state);
        const result = await work({
          manager,
          get archive() {
            return state.archive;
          },
          async save(archive) {
            if (archive === state.archive) return;
            await saveReleases(manager, state.archive.releases, archive.releases);
            state = { archive, version: state.version + 1 };
            await manager.update(StateRow, { id: 1 }, { version: state.version });
            await manager.query(`NOTIFY ${CHANNEL}`);
          },
        });
        return [result, state] as const;
      });
      this.adopt(state);
      return result;
    } catch (error) {
      throw isOutage(error) ? databaseAway() : error;
    }
  }

  private async load(manager: EntityManager): Promise<State> {
    const known = this.state;
    const { version } = await manager.findOneByOrFail(StateRow, { id: 1 });
    if (version === known.version) return known;
    return { version, archive: known.archive.with(await loadReleases(manager, known.archive.releases)) };
  }

  private adopt(state: State): void {
    if (state.version <= this.state.version) return;
    this.state = state;
    this.emit('change', state.archive);
  }
}

export function databaseAway(): ValidsError {
  return new ValidsError('unavailable', 'The database cannot be reached. Keywords can still be read; try again soon.');
}

async function addStarter(transaction: Transaction): Promise<void> {
  const { archive } = transaction;
  if (!archive.current) await transaction.save(archive.with([starterRelease(archive.definitions)]));
}

import 'reflect-metadata';
import type { ClientConfig } from 'pg';
import { DataSource, MigrationExecutor } from 'typeorm';
import { messageOf, ValidsError } from '../core/errors';
import type { Settings } from '../sources/settings';
import { openEmbedded } from './embedded';
import { ENTITIES } from './entities';
import { MIGRATIONS } from './migrations';

export interface Database {
  orm: DataSource;
  /** For connections outside the pool. */
  connection: ClientConfig;
  close(): Promise<void>;
}

const MIGRATION_LOCK = 0x76616c69;
const CONNECT_TIMEOUT_MS = 5000;

/** Connects to `DATABASE_URL` or to the embedded server, and brings the tables up to date. */
export async function openDatabase(settings: Pick<Settings, 'dataDir' | 'databaseUrl'>): Promise<Database> {
  const embedded = settings.databaseUrl ? undefined : await openEmbedded(settings.dataDir);
  const connection: ClientConfig = {
    ...(embedded?.connection ?? { connectionString: settings.databaseUrl }),
    application_name: 'valids',
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
  };
  const orm = new DataSource({
    type: 'postgres',
    extra: connection,
    entities: ENTITIES,
    migrations: MIGRATIONS,
    installExtensions: false,
    // The pool replaces a connection that broke while idle.
    poolErrorHandler: () => undefined,
  });
  const close = async () => {
    if (orm.isInitialized) await orm.destroy();
    await embedded?.release();
  };
  try {
    await orm.initialize();
    await migrate(orm);
  } catch (error) {
    await close();
    if (error instanceof ValidsError) throw error;
    const which = embedded ? `the database in ${settings.dataDir}` : 'the database that DATABASE_URL names';
    const cause = error instanceof AggregateError ? (error.errors[0] as unknown) : error;
    throw new ValidsError('unavailable', `Cannot open ${which}: ${messageOf(cause)}.`);
  }
  return { orm, connection, close };
}

/** Under a lock, so that replicas which start together migrate once. */
async function migrate(orm: DataSource): Promise<void> {
  await orm.transaction(async (manager) => {
    await manager.query('SELECT pg_advisory_xact_lock($1)', [MIGRATION_LOCK]);
    const executor = new MigrationExecutor(orm, manager.queryRunner);
    const known = new Set(MIGRATIONS.map((migration) => migration.name));
    const newer = (await executor.getExecutedMigrations()).find(({ name }) => !known.has(name));
    if (newer) {
      const message = `This store was written by a newer Valids (format ${newer.name}). Upgrade Valids to open it.`;
      throw new ValidsError('conflict', message);
    }
    await executor.executePendingMigrations();
  });
}

/** Whether an error means that the database is away, rather than that a statement was wrong. */
export function isOutage(error: unknown): boolean {
  const { code = '' } = (error ?? {}) as { code?: string };
  return (
    /^(08|53|57P0|ECONN|EPIPE$|ETIMEDOUT$|ENOTFOUND$|EAI_AGAIN$|EHOSTUNREACH$)/.test(String(code)) ||
    /^connect ENOENT|Connection terminated|timeout exceeded when trying to connect|is not queryable|already released/.test(
      messageOf(error),
    )
  );
}

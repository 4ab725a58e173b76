import { type Command, Option } from 'commander';
import type { Client } from '../remote/client';
import { LIMITS } from '../core/limits';
import type { ReaderData, Reader, KeywordSource } from '../core/reading/reader';
import type { Page } from '../core/reading/replies';
import { readSettings } from '../config/settings';
import { openEmbedded } from '../store/embedded';
import { KeywordCache } from '../store/keyword-cache';
import type { Store } from '../store/store';
import { withProgress } from './output/print';

export interface SourceOptions {
  json?: boolean;
  release?: string;
  subset?: string;
  server?: string;
  keywords?: string[];
}

/**
 * Adds a command that reads keywords from the local store, a server or files. One that reads across releases has no use
 * for `--release`, so its help leaves the flag out; it is still accepted, because scripts may give it.
 */
export function readingCommand(program: Command, signature: string, { acrossReleases = false } = {}): Command {
  const release = new Option(
    '--release <name>',
    'use this release, not the current one; "draft" adds the approved proposals',
  );
  const collect = (path: string, paths: string[] = []) => [...paths, path];
  return program
    .command(signature)
    .addOption(release.hideHelp(acrossReleases))
    .addOption(new Option('--server <url>', 'use the keywords of the Valids at this address').conflicts('keywords'))
    .option(
      '--keywords <dir>',
      'use the keyword files in this folder, and no database; for several releases, give each a subfolder or repeat the flag',
      collect,
    );
}

export async function withStore<T>(work: (store: Store) => Promise<T>, options?: { starter: boolean }): Promise<T> {
  const settings = readSettings();
  const store = await withProgress('Opening the store', async () => {
    // TypeORM is slow to load, so it is imported here, while the embedded database starts.
    const [embedded, { Store }] = await Promise.all([
      settings.databaseUrl ? undefined : openEmbedded(settings.dataDir),
      import('../store/store.js'),
    ]);
    return Store.open(settings, options).finally(() => embedded?.release());
  });
  try {
    return await work(store);
  } finally {
    await store.close();
  }
}

export async function openSource(options: SourceOptions): Promise<KeywordSource> {
  return options.server === undefined ? openReader(options) : openClient(options.server);
}

// Modules that only some runs need are imported late, here and below, to keep the start short.
export async function openClient(server: string): Promise<Client> {
  return new (await import('../remote/client.js')).Client(server);
}

/** A reader that works in this process, wherever the keywords come from. */
export async function openReader(options: SourceOptions): Promise<Reader> {
  return readerOf(await openReaderData(options));
}

export async function readerOf(holdings: ReaderData): Promise<Reader> {
  return new (await import('../core/reading/reader.js')).Reader(holdings);
}

export async function openReaderData({ server, keywords }: SourceOptions): Promise<ReaderData> {
  if (server !== undefined) return { archive: await (await openClient(server)).archive() };
  if (keywords) return { archive: await (await import('../files/load-archive.js')).loadArchive(keywords) };
  const { databaseUrl, dataDir } = readSettings();
  // A store goes on answering from memory once it is closed.
  if (databaseUrl) return withStore((store) => Promise.resolve(store));
  const cache = new KeywordCache(dataDir);
  const cached = cache.whileStopped();
  if (cached) return cached;
  if (cache.isEmpty) return withStore((store) => cache.renew(store));
  const embedded = await withProgress('Opening the store', () => openEmbedded(dataDir));
  try {
    return (await cache.whileRunning(embedded.connection)) ?? (await withStore((store) => cache.renew(store)));
  } finally {
    await embedded.release();
  }
}

/** Fetches every page of a list and joins them. */
export async function allPages<P extends Page<unknown>>(
  read: (window: { limit: number; offset: number }) => P | Promise<P>,
): Promise<P> {
  const first = await read({ limit: LIMITS.pageSize, offset: 0 });
  for (let offset = LIMITS.pageSize; offset < first.total; offset += LIMITS.pageSize) {
    first.results.push(...(await read({ limit: LIMITS.pageSize, offset })).results);
  }
  return first;
}

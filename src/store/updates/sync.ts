import { type ErrorDetails, type ErrorKind, ValidsError } from '../../core/errors';
import { UNDATED } from '../../core/exchange/skos/read-kms';
import { checkReleaseName } from '../../core/importing/identity';
import type { ImportOptions } from '../../core/importing/plan';
import type { Archive } from '../../core/vocabulary/archive';
import { countChanges } from '../../core/vocabulary/diff';
import { STARTER } from '../../core/vocabulary/release';
import { findScheme } from '../../core/vocabulary/scheme';
import { downloadRelease, findPublished, type Published } from '../../remote/kms/download';
import { freeFullName, storedReleaseOf, nameAndDateFor, isFull, nameTaken } from '../../remote/kms/naming';
import type { RequestFailure } from '../../remote/send';
import type { AuditActor } from '../audit-log';
import { type StoredImport, storeImport } from '../releases/imports';
import type { Store } from '../store';

export interface SyncOptions extends ImportOptions {
  from: string;
  /** How many seconds to wait for one reply. */
  timeout?: number;
  retries?: number;
  dryRun?: boolean;
  /** Whether to add the release as `NAME-full` if a poorer copy, as from CSV, is stored. The default is true. */
  addFuller?: boolean;
  progress?: (text: string) => void;
  signal?: AbortSignal;
  actor?: AuditActor;
}

/** It has either `imported` or `error`. After an error nothing was written. */
export interface SyncReport {
  from: string;
  imported?: StoredImport;
  error?: { kind: ErrorKind; message: string; details: ErrorDetails };
}

const DEFAULTS = { timeout: 60, retries: 5 };
/** A KMS that does not answer the first request is probably down, so that request has fewer retries. */
const AT_FIRST = {
  timeout: 15,
  retries: ({ kind }: RequestFailure) => (kind === 'timeout' ? 0 : kind === 'busy' ? 3 : 2),
};

/** Makes one release of what a KMS publishes. It throws only when `signal` aborts. */
export async function runSync(store: Store, options: SyncOptions): Promise<SyncReport> {
  const { from } = options;
  try {
    return { from, imported: await sync(store, options) };
  } catch (error) {
    if (!(error instanceof ValidsError)) throw error;
    return { from, error: { kind: error.kind, message: error.message, details: error.details } };
  }
}

async function sync(store: Store, options: SyncOptions): Promise<StoredImport> {
  const { from, timeout, retries, progress, signal, actor, prefer, force, dryRun, addFuller = true } = options;
  const retryOptions = (defaults: typeof DEFAULTS | typeof AT_FIRST) => ({
    timeout: timeout ?? defaults.timeout,
    retries: retries ?? defaults.retries,
  });
  progress?.(`Asking ${from}`);
  const published = await findPublished(from, { ...retryOptions(DEFAULTS), progress, signal }, retryOptions(AT_FIRST));
  const { version } = published;
  if (!options.name && version === STARTER) {
    throw new ValidsError('conflict', `${from} holds only the starter release, which every Valids has already.`);
  }
  checkReleaseName(options.name ?? version);
  const held = (options.name ?? force) ? undefined : heldInFull(store.archive, published);
  if (held) return held;

  const download = await downloadRelease(published, { force });
  signal?.throwIfAborted();
  progress?.(`Importing ${version}`);
  const identity = nameAndDateFor(store.archive, version, download.date);
  const date = options.date ?? identity.date;
  const importAs = (name: string) => storeImport(store, [download.files], { name, date, prefer, force, dryRun }, actor);
  const [imported] = await importAs(options.name ?? identity.name).catch((error: unknown) => {
    const taken = error instanceof ValidsError && error.kind === 'conflict' && error.details.field === 'name';
    if (!taken || options.name) throw error;
    if (!addFuller) throw nameTaken(store.archive, version, from);
    return importAs(freeFullName(store.archive, version));
  });
  // The pages have no date, but the list of versions has.
  const warnings = imported!.warnings.filter((warning) => warning !== UNDATED || !date);
  return { ...imported!, warnings: [...download.warnings, ...warnings] };
}

/** The report of a sync that changes nothing, if every published scheme has come as RDF already. */
function heldInFull(archive: Archive, { source, version, schemes }: Published): StoredImport | undefined {
  const release = storedReleaseOf(archive, version);
  if (!release) return undefined;
  const editions = schemes.flatMap((name) => {
    const edition = release.editions.get(findScheme(archive.definitions, name)?.name ?? name.toLowerCase());
    return edition?.release === release.name && isFull(edition) ? [edition] : [];
  });
  if (editions.length < schemes.length) return undefined;
  return {
    release: release.name,
    date: release.date,
    kind: release.kind,
    outcome: 'unchanged',
    current: archive.release().name,
    schemes: editions.map((edition) => ({
      name: edition.scheme.name,
      file: source.base,
      count: archive.treeOf(edition).entries.length,
      counts: countChanges([]),
    })),
    conflicts: [],
    warnings: [],
    held: [],
  };
}

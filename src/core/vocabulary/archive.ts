import { groupBy } from '../collections';
import { ValidsError } from '../errors';
import { atOnce, type Interruptible } from '../turns';
import { Lineage, originOf } from './lineage';
import { BUILT_IN, carryOver, chainOf, DRAFT, type Edition, isStandIn, ownEditions, type Release } from './release';
import type { SchemeDefinition } from './scheme';
import { type ReleaseHistory, Snapshot } from './snapshot';
import { Tree } from './tree';

/** How many older trees of one scheme stay cached, so that walking through all releases takes bounded memory. */
export const OLDER_TREES_KEPT = 3;
/** How many older snapshots stay cached. Each may keep its trees and other derived data in memory. */
export const OLDER_SNAPSHOTS_KEPT = 8;

interface SchemeIndex {
  lineage: Lineage;
  newest: Tree;
  older: Map<Edition, Tree>;
}

/** Every release, oldest first; the last is the current one. It is immutable: a write makes a new archive. */
export class Archive implements ReleaseHistory {
  readonly releases: readonly Release[];
  private readonly byName: Map<string, Release>;
  private readonly editions: Map<string, Edition[]>;
  private readonly indexes = new Map<string, SchemeIndex>();
  private latest?: Snapshot;
  private drafted?: Snapshot;
  private readonly older = new Map<string, Snapshot>();

  constructor(
    readonly definitions: readonly SchemeDefinition[],
    /** Like `releases`, but starting with the hidden release of built-in lists if there is one. */
    readonly stored: readonly Release[] = [],
    /** What approved proposals change, as editions named `draft` on top of the current release. */
    readonly draft: readonly Edition[] = [],
  ) {
    this.releases = stored[0]?.name === BUILT_IN ? stored.slice(1) : stored;
    this.byName = new Map(stored.map((release) => [release.name, release]));
    const own = stored.flatMap(ownEditions);
    // A stand-in that an older release replaced was valid here once, so the scheme's history begins with it.
    const displaced = own.flatMap(({ base }) => (base && isStandIn(base) ? base : []));
    this.editions = groupBy(new Set([...displaced, ...own]), (edition) => edition.scheme.name);
  }

  get current(): Release | undefined {
    return this.releases.at(-1);
  }

  /** A new archive with these releases. It reuses the indexes of every scheme that they leave unchanged. */
  with(releases: readonly Release[], draft: readonly Edition[] = []): Archive {
    const hidden = this.stored[0]?.name === BUILT_IN && releases[0]?.name !== BUILT_IN ? [this.stored[0]] : [];
    const next = new Archive(this.definitions, [...hidden, ...releases], draft);
    for (const [name, index] of this.indexes) {
      const before = index.lineage.editions;
      const after = next.editions.get(name);
      if (after?.length === before.length && after.every((it, i) => it === before[i])) next.indexes.set(name, index);
    }
    return next;
  }

  /** The snapshot of a named release, of `draft`, or by default of the current release. */
  snapshot(name?: string): Snapshot {
    if (name === undefined || name === this.current?.name) return (this.latest ??= new Snapshot(this, this.release()));
    if (name === DRAFT) return (this.drafted ??= this.preview(this.draft));
    return recall(this.older, name, OLDER_SNAPSHOTS_KEPT, () => new Snapshot(this, this.release(name)));
  }

  /** The current release as it would be with these editions, which are named `draft`. */
  preview(editions: readonly Edition[]): Snapshot {
    const current = this.release();
    const draft: Release = { name: DRAFT, date: current.date, kind: 'local', editions: carryOver(current, editions) };
    return new Snapshot(this.with([...this.releases, draft]), draft);
  }

  release(name?: string): Release {
    const release = name === undefined ? this.current : this.byName.get(name);
    if (release) return release;
    const names = this.releases.map((it) => it.name).reverse();
    const message = names.length
      ? `There is no release "${name}". The releases are: ${names.slice(0, 20).join(', ')}${names.length > 20 ? ', …' : '.'}`
      : 'There is no release yet. Import one first.';
    throw new ValidsError('not-found', message, { field: 'release' });
  }

  /**
   * The release to compare with when listing a release's changes: the previous upstream one for an upstream release,
   * and otherwise the one that was current.
   */
  before(release: Release): Release | undefined {
    const earlier = this.releases.slice(0, Math.max(0, this.releases.indexOf(release)));
    if (release.kind !== 'local') return earlier.findLast(({ kind }) => kind !== 'local');
    return release.merges === undefined ? earlier.at(-1) : earlier.findLast(({ kind }) => kind === 'local');
  }

  /**
   * The upstream or starter edition that a local edition is based on. An edition that is not local is its own basis.
   */
  basisOf(edition: Edition): Edition | undefined {
    return chainOf(edition).findLast(({ release }) => (this.byName.get(release)?.kind ?? 'local') !== 'local');
  }

  treeOf(edition: Edition): Tree {
    const { lineage, newest, older } = this.indexOfScheme(edition.scheme.name);
    if (newest.edition === edition) return newest;
    return recall(older, edition, OLDER_TREES_KEPT, () => new Tree(lineage, lineage.editions.indexOf(edition)));
  }

  lineage(scheme: string): Lineage {
    return this.indexOfScheme(scheme).lineage;
  }

  /** Builds the lineage of a scheme, unless it exists. It is otherwise built at once on first use. */
  *buildLineage(scheme: string): Interruptible<Lineage> {
    if (!this.indexes.has(scheme)) {
      const editions = this.editions.get(scheme) ?? [];
      const origins = editions.map(({ release }) => originOf(this.release(release)));
      const lineage = yield* Lineage.build(this.definitions, editions, origins);
      const newest = new Tree(lineage, editions.length - 1);
      // A request may have had it built meanwhile.
      if (!this.indexes.has(scheme)) this.indexes.set(scheme, { lineage, newest, older: new Map() });
    }
    return this.lineage(scheme);
  }

  private indexOfScheme(scheme: string): SchemeIndex {
    if (!this.indexes.has(scheme)) atOnce(this.buildLineage(scheme));
    return this.indexes.get(scheme)!;
  }
}

/** Returns the cached value for a key, or makes it. Only the `most` values that were used last are kept. */
function recall<K, V>(kept: Map<K, V>, key: K, most: number, make: () => V): V {
  const value = kept.get(key) ?? make();
  kept.delete(key);
  kept.set(key, value);
  if (kept.size > most) kept.delete(kept.keys().next().value!);
  return value;
}

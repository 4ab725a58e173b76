import { memoize } from '../collections';
import { ValidsError } from '../errors';
import type { Interruptible } from '../turns';
import type { Entry } from './entry';
import type { Lineage } from './lineage';
import { type Edition, isStandIn, type Release, STARTER } from './release';
import { findScheme, resolveScheme, type Scheme, type SchemeDefinition } from './scheme';
import type { Tree } from './tree';

export interface Located {
  tree: Tree;
  entry: Entry;
}

/** The releases around a snapshot. `Archive` implements and documents this, and cannot be imported here without a cycle. */
export interface ReleaseHistory {
  readonly definitions: readonly SchemeDefinition[];
  readonly releases: readonly Release[];
  readonly stored: readonly Release[];
  readonly draft: readonly Edition[];
  readonly current: Release | undefined;
  release(name?: string): Release;
  snapshot(name?: string): Snapshot;
  with(releases: readonly Release[]): ReleaseHistory;
  before(release: Release): Release | undefined;
  basisOf(edition: Edition): Edition | undefined;
  treeOf(edition: Edition): Tree;
  lineage(scheme: string): Lineage;
  buildLineage(scheme: string): Interruptible<Lineage>;
}

/** All the schemes of one release. */
export class Snapshot {
  readonly name: string;
  /** Built-in schemes in the order of their definitions, then the others. */
  readonly schemes: readonly Scheme[];
  private readonly prune?: (tree: Tree) => Tree;

  constructor(
    readonly archive: ReleaseHistory,
    readonly release: Release,
    prune?: (tree: Tree) => Tree,
  ) {
    this.prune = prune && memoize(prune);
    const { definitions } = archive;
    const rank = ({ name }: Scheme) => {
      const index = definitions.findIndex((definition) => definition.name === name);
      return index < 0 ? definitions.length : index;
    };
    this.name = release.name;
    this.schemes = [...release.editions.values()]
      .map((edition) => resolveScheme(definitions, edition.scheme))
      .sort((a, b) => rank(a) - rank(b) || (a.name < b.name ? -1 : 1));
  }

  get trees(): Tree[] {
    return this.schemes.map(({ name }) => this.tree(name));
  }

  /** By name or alias; undefined when this release does not hold the scheme. */
  findTree(name: string): Tree | undefined {
    const { editions } = this.release;
    const edition = editions.get(name) ?? editions.get(findScheme(this.schemes, name)?.name ?? '');
    const tree = edition && this.archive.treeOf(edition);
    return tree && this.prune ? this.prune(tree) : tree;
  }

  tree(name: string): Tree {
    const tree = this.findTree(name);
    if (tree) return tree;
    const known = findScheme(this.archive.definitions, name)?.name ?? name;
    const other = this.archive.releases.findLast((release) => release.editions.has(known));
    const schemes = this.schemes.map((scheme) => scheme.name);
    throw new ValidsError(
      'not-found',
      `Release ${this.name} has no scheme "${name}"${other ? ` (release ${other.name} has)` : ''}. ` +
        `Its schemes are: ${schemes.join(', ')}.`,
      { field: 'scheme', schemes },
    );
  }

  /**
   * Whether the scheme's keywords still come from the starter. The DIF lists do not go out of date, so they count only
   * until an upstream release is imported.
   */
  isFromStarter(tree: Tree): boolean {
    const { releases } = this.archive;
    const upTo = releases.slice(0, releases.indexOf(this.release) + 1);
    const basis = this.archive.basisOf(tree.edition);
    if (basis && upTo.findLast(({ kind }) => kind !== 'local')?.name === STARTER) return true;
    return basis?.release === STARTER && !isStandIn(basis);
  }

  /** A concept of any scheme, current or retired. */
  find(id: string): Located | undefined {
    const key = id.trim().toLowerCase();
    let retired: Located | undefined;
    for (const tree of this.trees) {
      const entry = tree.lastKnown(key);
      if (entry && tree.has(entry)) return { tree, entry };
      if (entry) retired ??= { tree, entry };
    }
    return retired;
  }

  locate(id: string, field = 'id'): Located {
    const found = this.find(id);
    if (found) return found;
    throw new ValidsError('not-found', `Release ${this.name} has no concept with the id "${id}".`, { field });
  }
}

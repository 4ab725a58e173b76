import { setImmediate } from 'node:timers/promises';
import { memoize } from '../collections';
import { searchIndexBuilders } from '../search/search';
import { entriesWithLabel } from '../validation/labels';
import type { Archive } from '../vocabulary/archive';
import type { Snapshot } from '../vocabulary/snapshot';
import type { Tree } from '../vocabulary/tree';

/** Five times NASA's largest scheme. */
const MOST_CONCEPTS = 20_000;

/** Building the search index of such a scheme would hold up every request, so a server leaves it to its workers. */
export const isLargeScheme = (tree: Tree): boolean => tree.conceptsEver > MOST_CONCEPTS;

export const hasLargeScheme = memoize((snapshot: Snapshot) => snapshot.trees.some(isLargeScheme));

const warmed = new WeakSet<Tree>();

/** Builds the current release's indexes one at a time, so that no request has to wait for them all. */
export async function warm(archive: Archive): Promise<void> {
  for (const edition of archive.current?.editions.values() ?? []) {
    await setImmediate();
    const tree = archive.treeOf(edition);
    if (warmed.has(tree)) continue;
    const forLookups = [() => tree.spelled(''), () => tree.entries];
    const forFaults = isLargeScheme(tree) ? [] : [() => entriesWithLabel(tree, ''), ...searchIndexBuilders(tree)];
    for (const build of [...forLookups, ...forFaults]) {
      await setImmediate();
      build();
    }
    warmed.add(tree);
  }
}

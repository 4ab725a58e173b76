import { memoize } from '../collections';
import { indexForSearch } from '../search/search';
import { inTurns, type Interruptible } from '../turns';
import { labelIndexOf } from '../validation/labels';
import type { Archive } from '../vocabulary/archive';
import { inversesIn } from '../vocabulary/relations';
import { DRAFT } from '../vocabulary/release';
import { withRetiredSchemes } from '../vocabulary/retired-schemes';
import type { Snapshot } from '../vocabulary/snapshot';
import type { Tree } from '../vocabulary/tree';

/** Five times NASA's largest scheme. */
const MOST_CONCEPTS = 20_000;

/** Building the search index of such a scheme would hold up every request, so a server leaves it to its workers. */
export const isLargeScheme = (tree: Tree): boolean => tree.conceptsEver > MOST_CONCEPTS;

export const hasLargeScheme = memoize((snapshot: Snapshot) => snapshot.trees.some(isLargeScheme));

/** Builds in turns the indexes that the request thread reads, so that no request has to wait for them. */
export function warm(archive: Archive): Promise<void> {
  return inTurns(indexArchive(archive));
}

function* indexArchive(archive: Archive): Interruptible {
  if (!archive.current) return;
  const current = archive.snapshot();
  yield* indexSearches(current);
  if (archive.draft.length > 0) yield* indexSearches(archive.snapshot(DRAFT));
  yield* indexLookups(withRetiredSchemes(current));
}

function* indexSearches(snapshot: Snapshot): Interruptible {
  yield* indexLookups(snapshot);
  for (const tree of snapshot.trees.filter((it) => !isLargeScheme(it))) {
    yield* labelIndexOf.build(tree);
    yield* indexForSearch(tree);
  }
}

function* indexLookups({ archive, release }: Snapshot): Interruptible {
  for (const [name, edition] of release.editions) {
    yield* (yield* archive.buildLineage(name)).index();
    yield* inversesIn.build(archive.treeOf(edition));
  }
}

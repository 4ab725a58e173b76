import { pathKey } from '../text/normalise';
import { hasShortNames } from '../vocabulary/scheme';
import type { Located } from '../vocabulary/snapshot';
import type { Tree } from '../vocabulary/tree';
import { hasLongName } from './long-names';
import type { ParsedKeyword } from './rule';

/** The keywords of other schemes that the text spells, with its long name if it has one. */
export function spelledElsewhere({ snapshot, tree: own, labels, longName }: ParsedKeyword): Located[] {
  const whole = pathKey(labels);
  const head = labels.length > 1 ? pathKey(labels.slice(0, -1)) : '';
  const found: Located[] = [];
  const add = (tree: Tree, key: string, long?: string) => {
    for (const entry of tree.spelled(key)) {
      if (entry.selectable && (long === undefined || hasLongName(entry, long))) found.push({ tree, entry });
    }
  };
  for (const tree of snapshot.trees) {
    if (tree.scheme.name === own.scheme.name) continue;
    add(tree, whole, longName || undefined);
    if (head && hasShortNames(tree.scheme)) add(tree, head, labels.at(-1));
    if (head && tree.scheme.topLevelOftenOmitted) {
      for (const { path } of tree.children(null)) add(tree, `${pathKey(path)}>${whole}`);
    }
  }
  return found;
}

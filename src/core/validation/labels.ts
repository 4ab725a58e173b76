import { append, memoize, unique } from '../collections';
import { keyOf, pathKey, tidy } from '../text/normalise';
import { memoizeInterruptible, visitEach } from '../turns';
import type { Entry } from '../vocabulary/entry';
import type { Tree } from '../vocabulary/tree';
import { otherSpellings, type LookupResult } from './other-spellings';

export const isBlank = (label: string): boolean => /^\s*(none\s*)?$/i.test(label);

/** The labels of a path, without its blank levels. */
export function labelsOf(text: string): string[] {
  return text
    .split('>')
    .filter((label) => !isBlank(label))
    .map(tidy);
}

/** The entries that some text spells, now and formerly. */
export function lookUp(tree: Tree, text: string): LookupResult {
  const found = lookUpValue(tree, text);
  if (found.current.length > 0 || !tree.polyhierarchical) return found;
  for (const key of unique([keyOf(text), pathKey(labelsOf(text))])) {
    const { current, former } = otherSpellings(tree, key);
    if (current.length + former.length > 0) return { current, former: unique([...found.former, ...former]) };
  }
  return found;
}

/** Looks up a path or short name. Blank levels are dropped only if the text as written spells no current keyword. */
function lookUpValue(tree: Tree, text: string): LookupResult {
  const key = keyOf(text);
  let current = tree.spelled(key);
  if (current.length > 0) return { current, former: tree.formerlySpelled(key) };
  const bare = pathKey(labelsOf(text));
  if (bare === key) return { current, former: tree.formerlySpelled(key) };
  current = tree.spelled(bare);
  return { current, former: [...tree.formerlySpelled(key), ...tree.formerlySpelled(bare)] };
}

export const labelIndexOf = memoizeInterruptible(function* (tree: Tree) {
  const [byLabel, byLongName] = [new Map<string, Entry[]>(), new Map<string, Entry[]>()];
  yield* visitEach([...tree.entries, ...tree.formerEntries()], (entry) => {
    append(byLabel, keyOf(entry.concept.label), entry);
    if (entry.concept.longName) append(byLongName, keyOf(entry.concept.longName), entry);
  });
  return { byLabel, byLongName };
});

/** The entries, current and former, that have this label. */
export function entriesWithLabel(tree: Tree, label: string): readonly Entry[] {
  return labelIndexOf(tree).byLabel.get(keyOf(label)) ?? [];
}

/** The entries, current and former, that have this long name. */
export function entriesWithLongName(tree: Tree, longName: string): readonly Entry[] {
  return labelIndexOf(tree).byLongName.get(keyOf(longName)) ?? [];
}

/** Whether the tree has any long name. Some schemes have none, and some sources leave them all out. */
export const knowsLongNames = memoize((tree: Tree) => tree.entries.some((entry) => entry.concept.longName));

/** The entries, current and former, whose path ends in these labels. */
export function entriesEndingIn(tree: Tree, labels: readonly string[]): Entry[] {
  const bearers = entriesWithLabel(tree, labels.at(-1) ?? '');
  if (bearers.length === 0) return [];
  const key = pathKey(labels);
  return bearers.filter((entry) => pathKey(entry.path.slice(-labels.length)) === key);
}

/** The entries, current and former, whose path is these labels after a top level that records often leave out. */
export function entriesBelowTopLevel(tree: Tree, labels: readonly string[]): Entry[] {
  if (!tree.scheme.topLevelOftenOmitted) return [];
  return entriesEndingIn(tree, labels).filter((entry) => entry.path.length === labels.length + 1);
}

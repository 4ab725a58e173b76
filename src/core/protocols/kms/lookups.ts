import { memoize, unique } from '../../collections';
import { keyOf } from '../../text/normalise';
import type { Snapshot } from '../../vocabulary/snapshot';
import type { Tree } from '../../vocabulary/tree';
import { altLabelsOf, type KmsNode, nodeOf, nodesOf, rootOf } from './nodes';

/** The ways to decode a label in a URL, the likeliest first. */
export type Decodings = readonly string[];

/** KMS reads `+` as a space, even `%2B`. Labels such as `ETM+` and `NINO 1+2 INDEX` are found however they are sent. */
export function decodingsOf(encoded: string): Decodings {
  const readings = [encoded, encoded.replaceAll('+', ' '), encoded.replace(/\+|%2B/gi, ' ')];
  return unique(readings.map(decodeURIComponent));
}

/** Among several matches, a selectable concept wins over a group, and then an exact spelling wins over another. */
export function byShortName(trees: readonly Tree[], name: string): KmsNode | undefined {
  const key = keyOf(name);
  const rank = ({ entry, label }: KmsNode) => (entry?.selectable ? 0 : 2) + (label === name ? 0 : 1);
  const matches = trees.flatMap((tree) => nodesOf(tree).filter(({ label }) => keyOf(label) === key));
  return matches.sort((a, b) => rank(a) - rank(b))[0];
}

const withAltLabels = memoize((tree: Tree) => nodesOf(tree).filter((node) => altLabelsOf(node).length > 0));

export function byAltLabel(trees: readonly Tree[], label: string): KmsNode | undefined {
  return trees.flatMap(withAltLabels).find((node) => altLabelsOf(node).some(({ text }) => text === label));
}

/** Finds a concept by labels separated by `|`. The path starts at a root or a science category, and may skip levels. */
export function byFullPath(snapshot: Snapshot, path: string): KmsNode | undefined {
  const keys = keysOf(path);
  const named = snapshot.trees.find(({ scheme }) => keyOf(scheme.title) === keys[0]);
  if (named) return keys.length === 1 ? rootOf(named) : endOfPath(named, keys.slice(1));
  const topped = snapshot.trees.find((tree) => tree.children(null).some((it) => keyOf(it.concept.label) === keys[0]));
  return topped && endOfPath(topped, keys);
}

/** A label may hold `|` itself, so it is cut in the same way as the path that is asked for. */
const keysOf = (text: string) => text.split('|').map(keyOf).filter(Boolean);

function endOfPath(tree: Tree, keys: readonly string[]): KmsNode | undefined {
  const fits = tree.entries.filter(({ concept, path }) => {
    if (keysOf(concept.label).at(-1) !== keys.at(-1)) return false;
    return path.flatMap(keysOf).reduce((met, key) => (key === keys[met] ? met + 1 : met), 0) === keys.length;
  });
  const [closest] = fits.sort((a, b) => a.path.length - b.path.length);
  return closest && nodeOf(tree, closest);
}

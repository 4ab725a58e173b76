import { LIMITS } from '../../limits';
import { tidy } from '../../matching/normalise';
import { hasShortNames } from '../../vocabulary/scheme';
import type { Snapshot } from '../../vocabulary/snapshot';
import { valueOf } from '../readers/stated';
import type { StatedKeyword } from '../record';
import { isKnown, splitLongName } from './spelled';

/** Settles what only the keywords themselves can tell: where an item of a list ends, and the scheme of a mixed one. */
export function settle(snapshot: Snapshot, keywords: readonly StatedKeyword[]): StatedKeyword[] {
  const settled: StatedKeyword[] = [];
  for (const stated of keywords) {
    const [last, { layout }] = [settled.at(-1)?.layout, stated];
    const swallowed =
      last?.kind === 'text' && layout.kind === 'text' && last.element === layout.element && layout.from < last.to;
    if (!swallowed) settled.push(settleOne(snapshot, stated));
  }
  return settled;
}

function settleOne(snapshot: Snapshot, stated: StatedKeyword): StatedKeyword {
  const { layout, alternatives = [], id } = stated;
  if (layout.kind !== 'text' || (alternatives.length === 0 && !layout.reach?.length)) return stated;
  const trees = [stated.scheme, ...alternatives].flatMap((name) => snapshot.findTree(name) ?? []);
  for (const to of [layout.to, ...(layout.reach ?? [])].reverse()) {
    if (to - layout.from > LIMITS.textLength) continue;
    const value = tidy(valueOf(layout).slice(layout.from, to));
    // A lone word that happens to be a short name elsewhere tells nothing.
    const tree = (value.includes('>') ? trees : trees.filter((it) => it.scheme.name === stated.scheme)).find((it) =>
      isKnown(it, value),
    );
    if (tree) return { ...stated, scheme: tree.scheme.name, value, layout: { ...layout, to } };
  }
  const byId = id && trees.find((tree) => tree.lastKnown(id.toLowerCase()));
  const named = trees.filter((tree) => hasShortNames(tree.scheme) && splitLongName(tree, stated.value)?.longName);
  const tree = byId || (named.length === 1 && stated.value.split('>').length === 2 ? named[0] : undefined);
  return tree ? { ...stated, scheme: tree.scheme.name } : stated;
}

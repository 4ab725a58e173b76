import { LIMITS } from '../../limits';
import { tidy } from '../../matching/normalise';
import { hasShortNames } from '../../vocabulary/scheme';
import type { Snapshot } from '../../vocabulary/snapshot';
import { valueOf } from '../readers/stated';
import type { StatedKeyword, TextLayout } from '../record';
import { isKnown, splitLongName } from './spelled';

/**
 * Settles what only the keywords themselves can tell: where an item of a list ends, and the scheme of a mixed one.
 * It takes a record's keywords in order, and gives undefined for one that proves to be part of the one before.
 */
export function settler(snapshot: Snapshot): (stated: StatedKeyword) => StatedKeyword | undefined {
  let last: StatedKeyword['layout'] | undefined;
  return (stated) => {
    const { layout } = stated;
    const sameText = last?.kind === 'text' && layout.kind === 'text' && last.element === layout.element;
    if (sameText && layout.from < (last as TextLayout).to) return undefined;
    const settled = settleOne(snapshot, stated);
    last = settled.layout;
    return settled;
  };
}

export function settle(snapshot: Snapshot, keywords: readonly StatedKeyword[]): StatedKeyword[] {
  return keywords.map(settler(snapshot)).filter((it) => it !== undefined);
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

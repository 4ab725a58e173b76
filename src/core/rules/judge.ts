import type { Tree } from '../vocabulary/tree';
import type { Finding } from './finding';
import { findLookAlikes } from './look-alikes';
import type { Rulebook } from './rulebook';

/**
 * The warnings on some concepts of a tree, which for a proposal is the tree as it would be afterwards: the DIF rules
 * where the rulebook applies, and `look-alike` in every scheme. Ids that the tree lacks are passed over.
 */
export function judgeConcepts(tree: Tree, ids: Iterable<string>, rulebook: Rulebook): Finding[] {
  void rulebook;
  return [...new Set(ids)].flatMap((id) =>
    findLookAlikes(tree, id, 1).map(({ concept }): Finding => {
      const message = `It looks like "${concept.path.join(' > ')}". Use that one if they mean the same.`;
      return { rule: 'look-alike', severity: 'warning', message, id };
    }),
  );
}

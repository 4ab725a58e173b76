import { memoize } from '../../../../collections';
import { nameIndexOf, type Name, type NameIndex } from '../../../../search/name-index';
import { nameKey, tidy } from '../../../../text/normalise';
import { hasShortNames } from '../../../../vocabulary/scheme';
import type { ParsedKeyword } from '../../../rule';
import { namesLike, namesNear } from './names';

/** A faulty keyword split into its name, the levels above it and its long name. */
export interface KeywordParts {
  index: NameIndex;
  /** The levels above the name. */
  above: readonly string[];
  /** The last label of a path, or the short name. */
  name: string;
  /** Its letters and digits, run together. */
  key: string;
  /** The names in the scheme that differ from it in punctuation at most. */
  namesakes: readonly Name[];
  longName?: string;
}

export const keywordPartsOf = memoize((parsed: ParsedKeyword): KeywordParts => {
  const index = nameIndexOf(parsed.tree);
  const paired = endsInLongName(index, parsed);
  const labels = paired ? parsed.labels.slice(0, -1) : parsed.labels;
  const name = tidy(labels.at(-1) ?? '');
  const key = nameKey(name);
  const longName = paired ? parsed.labels.at(-1) : parsed.longName;
  return { index, above: labels.slice(0, -1), name, key, namesakes: namesLike(index, name, key), longName };
});

/** `A > B` is a short name and its long name, unless B is a short name or A a group. */
function endsInLongName(index: NameIndex, { tree, labels, longName, current, former }: ParsedKeyword): boolean {
  if (!hasShortNames(tree.scheme) || longName !== undefined || labels.length < 2) return false;
  if (current.length > 0 || former.length > 0) return false;
  const [before, last] = labels.slice(-2).map(nameKey) as [string, string];
  const spells = (key: string, selectable: boolean) =>
    namesNear(index, key).some((it) => it.field === 'label' && index.entries[it.owner]!.selectable === selectable);
  return before === last || (!spells(last, true) && (spells(before, true) || !spells(before, false)));
}

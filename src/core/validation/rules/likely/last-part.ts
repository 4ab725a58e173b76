import { append, memoize } from '../../../collections';
import { nameKey, wordsOf } from '../../../text/normalise';
import type { Entry } from '../../../vocabulary/entry';
import { hasShortNames } from '../../../vocabulary/scheme';
import type { Tree } from '../../../vocabulary/tree';
import { nameRule } from './evidence/name-rule';
import { headOf } from './evidence/long-names';
import { digitsAndSigns } from './evidence/wording';

/**
 * If at least this share of a scheme's short names have a slash, the slash separates an organisation from its parents.
 */
const SLASHED = 1 / 3;
/** Two letters abbreviate too many things to name an organisation without its parents. */
const SHORTEST_ALONE = 3;

const partsOfName = (name: string) => name.split('/').map(nameKey).filter(Boolean);
const lastPartOf = (name: string) => nameKey(name.slice(name.lastIndexOf('/') + 1)) || partsOfName(name).at(-1);

/** The keywords by the last part of their short name, and by the start of their long name if that spells it out. */
const byLastPart = memoize((tree: Tree) => {
  const found = new Map<string, Entry[]>();
  const keywords = hasShortNames(tree.scheme) ? tree.entries.filter((entry) => entry.selectable) : [];
  if (keywords.filter((entry) => entry.value.includes('/')).length < SLASHED * keywords.length) return found;
  for (const entry of keywords) {
    const last = lastPartOf(entry.value);
    if (!last) continue;
    append(found, last, entry);
    const head = wordsOf(headOf(entry.concept.longName ?? ''));
    const initials = head.map((word) => word[0]).join('');
    if (head.length > 2 && initials === last) append(found, head.join(''), entry);
  }
  return found;
});

export const lastPart = nameRule({
  name: 'last-part',
  finds: "The last part of a provider's name, alone or after other parent bodies, such as `PO.DAAC`.",
  candidates({ name, longName }, { tree }) {
    const index = byLastPart(tree);
    if (index.size === 0) return [];
    const last = lastPartOf(name) ?? '';
    const bearers = index.get(last);
    if (!bearers) return [];
    const stated = partsOfName(name);
    if (stated.length === 1 && last.length < SHORTEST_ALONE) return [];
    return bearers.filter(({ value, concept }) => {
      const own = partsOfName(value);
      if (digitsAndSigns(name.split('/').at(-1)!) !== digitsAndSigns(value.split('/').at(-1)!)) return false;
      if (stated.slice(0, -1).every((part) => own.includes(part))) return true;
      // Many universities have a department of the same name, so different parent organisations need more evidence.
      const sameHead = longName !== undefined && nameKey(headOf(longName)) === nameKey(headOf(concept.longName ?? ''));
      const shared = stated.filter((part) => own.includes(part)).length;
      return own.length === 1 ? sameHead : stated[0] === own[0] && shared > (sameHead ? 2 : 3);
    });
  },
  because: () => 'no other fitting name ends in that part',
});

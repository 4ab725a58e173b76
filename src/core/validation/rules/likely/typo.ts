import { withinOneEdit } from '../../../search/likeness';
import { type Name, type NameIndex } from '../../../search/name-index';
import { nameKey, wordsOf } from '../../../text/normalise';
import { hasShortNames } from '../../../vocabulary/scheme';
import { nameRule } from './evidence/name-rule';
import { namesNear, ownersOf } from './evidence/names';
import type { KeywordParts } from './evidence/parts';
import { isDesignator, digitsAndSigns } from './evidence/wording';

/** In a shorter word, one changed letter usually makes another word. */
const SHORTEST = 4;
/** Many short names differ by one letter, so below this length only swapped letters count as a typo. */
const SHORTEST_SHORT_NAME = 5;
/** Acronyms up to this length are often one letter apart, as STAQS and STACS or ALTIUS and ALTUS are. */
const LONGEST_ACRONYM = 6;
/** Here one letter changes the meaning: MICRO and MACRO, SULFATE and SULFITE, ETHANE and ETHENE. */
const CONTRASTS = /^m[ai]cro|(?:[ai]te|ide|[aey]ne)s?$/g;

export const typo = nameRule({
  name: 'typo',
  finds: 'A name with one letter inserted, dropped or replaced, or two swapped, outside its numbers.',
  candidates({ index, name, key, namesakes, longName }, { former }) {
    // Text that is or was a name was not mistyped.
    if (key.length < SHORTEST || former.length > 0 || namesakes.length > 0) return [];
    // A short name that the long name repeats was not mistyped either.
    if (longName !== undefined && nameKey(longName) === key) return [];
    const signs = digitsAndSigns(name);
    const near = namesNear(index, key, 1).filter((it) => digitsAndSigns(it.text) === signs);
    const labels = ownersOf(index, near, 'label');
    // If a group is one typo away, the text may mean the group, so no keyword is inferred.
    if (labels.some((entry) => !entry.selectable)) return [];
    return labels.length > 0 ? labels : ownersOf(index, near, 'longName', 'formerLabel');
  },
  // Equally near names all stay candidates, even those that would not count as a typo, so that none is wrongly
  // `likely`.
  choose: (fitting, parts) => {
    const { index, name, key } = parts;
    const words = wordsOf(name);
    const fits = ({ field, owner }: Name) => field !== 'altLabel' && fitting.includes(index.entries[owner]!);
    const isMistyped = (it: Name) => fits(it) && isSlip(index, words, it) && !mayBeNewAcronym(parts, it.key);
    return namesNear(index, key, 1).some(isMistyped) ? fitting : [];
  },
  because: ({ concept }, { key }) =>
    `${withinOneEdit(key, nameKey(concept.label)) ? 'its name' : 'another name for it'} differs by one letter`,
});

/**
 * With no long name to confirm it, a short acronym counts as mistyped only if a letter is dropped, doubled or swapped.
 * A letter that the known name lacks is more often the sign of a new one.
 */
function mayBeNewAcronym({ index, key, longName }: KeywordParts, meant: string): boolean {
  if (!hasShortNames(index.tree.scheme) || longName !== undefined) return false;
  if (Math.max(key.length, meant.length) > LONGEST_ACRONYM) return false;
  const undoubled = (text: string) => text.replace(/(.)\1+/g, '$1');
  return key.length >= meant.length && !hasSameLetters(key, meant) && undoubled(key) !== undoubled(meant);
}

const hasSameLetters = (a: string, b: string): boolean =>
  a.length === b.length && [...a].sort().join('') === [...b].sort().join('');

function isSlip({ tree, byWord }: NameIndex, words: readonly string[], name: Name): boolean {
  const own = wordsOf(name.text);
  const extra = words.filter((word) => !own.includes(word));
  const missing = own.filter((word) => !words.includes(word));
  const [typed, meant] = [extra.join(''), missing.join('')];
  if (!typed || !meant || typed === meant || !withinOneEdit(typed, meant)) return false;
  if ([...extra, ...missing].some(isDesignator) && !inLetters(typed, meant)) return false;
  const shortest = Math.min(typed.length, meant.length);
  if (hasSameLetters(typed, meant)) return shortest >= SHORTEST - 1;
  const short = hasShortNames(tree.scheme) && name.field !== 'longName';
  if (Math.max(typed.length, meant.length) < (short ? SHORTEST_SHORT_NAME : SHORTEST)) return false;
  // A letter after a short name makes another one, as in PRISM and PRISMA. A doubled letter does not.
  if (short && (meant.startsWith(typed) || (typed.startsWith(meant) && typed.at(-1) !== meant.at(-1)))) return false;
  if (typed.replace(CONTRASTS, '-') === meant.replace(CONTRASTS, '-')) return false;
  // ETHANE is not METHANE, and a word that other keywords use was probably meant.
  return typed[0] === meant[0] && !(extra.length === 1 && byWord.has(typed));
}

/** Whether words that run into a number differ only before it, as `landsta8` and `landsat8` do. */
function inLetters(typed: string, meant: string): boolean {
  const [a, b] = [typed, meant].map((word) => /^\p{L}{5,}(\d.*)$/u.exec(word)?.[1]);
  return a !== undefined && a === b;
}

// Platforms, instruments and places are recommended only when the text names them.
import { append, memoize } from '../../collections';
import type { Entry } from '../../vocabulary/entry';
import { hasShortNames } from '../../vocabulary/scheme';
import { isStopWord, type Name, type NameIndex } from '../name-index';
import { wordsOf } from '../../text/normalise';
import { wordListIndexOf, type Phrase } from '../words/word-list-index';
import { conceptsOfMeaning } from '../words/meanings';
import { stemOf } from '../words/stems';
import type { Candidate } from './candidate';
import { isFunctionWord, textBetween, singular, type Word } from './text';

const LONGEST_NAME = 14;
const LONGEST_LISTED = 4;
const SHORTEST_NAME = 3;
const SHORTEST_CASELESS = 5;
const HEADS_OF_NAMES = new Set(['bay', 'college', 'gulf', 'institute', 'sea', 'strait', 'university']);
const STRENGTH = { label: 2, longName: 3, altLabel: 1.5, formerLabel: 1.5, listed: 1, title: 1.5, namesake: 0.6 };

/** What tells a name from an ordinary word. */
interface Spelling {
  /** The text has no capitals at all. */
  caseless: boolean;
  isOrdinary: (folded: string) => boolean;
}

type KnownName = Pick<Name, 'owner' | 'text'> & { field: Exclude<Name['field'], 'acronym'> | 'listed' };

/** By their letters and digits. Names of ordinary words, such as BUOYS, are filed in the singular too. */
const namesOf = memoize((index: NameIndex) => {
  const names = new Map<string, KnownName[]>();
  for (const { owner, text, field, key } of index.names) {
    const entry = index.entries[owner]!;
    if (field === 'acronym' || !entry.selectable || key.length < 2) continue;
    append(names, key, { owner, text, field });
    if (singular(key) !== key && (field === 'longName' ? text.includes(' ') : isCommonNoun(index, entry)))
      append(names, singular(key), { owner, text, field });
  }
  return names;
});

/** A plural short name that is not an abbreviation, such as SHIPS, is a common noun. */
function isCommonNoun({ tree }: NameIndex, { concept: { label, longName = label } }: Entry): boolean {
  return (
    hasShortNames(tree.scheme) &&
    /^[a-z -]{4,}(?<!s)s$/i.test(label) &&
    longName.toLowerCase().includes(label.toLowerCase())
  );
}

/** Many names are ordinary words too, as AIRS and Turkey are, so the text must write them as names. */
function isWrittenAsName(index: NameIndex, name: KnownName, run: readonly Word[], spelling: Spelling): boolean {
  const { text, folded } = run[0]!;
  const entry = index.entries[name.owner]!;
  if (run.every((word) => isFunctionWord(word.folded) || /^\d+$/.test(word.folded))) return false;
  if (run.length > 1) {
    // Two ordinary words may spell a short name by chance.
    return wordsOf(name.text).length === run.length || run.some((word) => /\d|^\p{Lu}+$/u.test(word.text));
  }
  if (/\d/.test(text) || isCommonNoun(index, entry)) return true;
  if (folded.length < SHORTEST_NAME + +(name.field === 'listed')) return false;
  if (hasShortNames(index.tree.scheme) && spelling.isOrdinary(folded)) return text === text.toUpperCase();
  if (spelling.caseless) return folded.length >= SHORTEST_CASELESS;
  if (text === text.toLowerCase()) return false;
  if (text === text.toUpperCase() || (text === name.text && name.field === 'label')) return true;
  // An acronym needs a capital after its first letter, so Mist and Wind do not count.
  return entry.concept.longName === undefined || /^.\P{Lu}*\p{Lu}/u.test(text);
}

/** A place inside a longer name does not count: neither Gulf of Mexico nor University of Oklahoma names the place. */
function isInLongerName({ tree }: NameIndex, words: readonly Word[], at: number): boolean {
  return (
    !hasShortNames(tree.scheme) && words[at - 1]?.folded === 'of' && HEADS_OF_NAMES.has(words[at - 2]?.folded ?? '')
  );
}

/** The longest run of words from this one on that names any concepts. */
function longestAt(index: NameIndex, words: readonly Word[], at: number, spelling: Spelling) {
  const wordLists = wordListIndexOf(index.tree.scheme);
  let [key, stems] = ['', ''];
  let longest: { run: Word[]; names: KnownName[] } | undefined;
  for (let end = at; end < words.length && end - at < LONGEST_NAME; end++) {
    const { folded, startsSentence } = words[end]!;
    if (end > at && startsSentence) break;
    key += folded;
    if (end - at >= LONGEST_LISTED && !index.byKey.hasPrefix(key)) break;
    if (!isStopWord(folded)) stems += stemOf(folded);
    const spelled =
      namesOf(index).get(key) ??
      (isStopWord(folded) || isStopWord(words[at]!.folded) ? [] : listed(index, wordLists.spelled([stems])));
    if (spelled.length === 0) continue;
    const run = words.slice(at, end + 1);
    const names = spelled.filter((name) => isWrittenAsName(index, name, run, spelling));
    if (names.length > 0) longest = { run, names };
  }
  return longest;
}

/** A phrase with several meanings describes a kind of thing, so it names no concept. */
function listed(index: NameIndex, phrases: readonly Phrase[]): KnownName[] {
  return phrases.flatMap(({ text, meanings }) =>
    meanings.length > 1
      ? []
      : conceptsOfMeaning(index, meanings[0]!).map((owner) => ({ owner, text, field: 'listed' })),
  );
}

/** The concepts that the text names. The longest name wins, so New Mexico is not Mexico too. */
export function namedCandidates(
  index: NameIndex,
  words: readonly Word[],
  isOrdinary: Spelling['isOrdinary'],
): Candidate[] {
  const spelling = { caseless: words.every(({ text }) => text === text.toLowerCase()), isOrdinary };
  const found = new Map<number, { strength: number; because: Set<string> }>();
  for (let at = 0; at < words.length; at++) {
    const longest = isInLongerName(index, words, at) ? undefined : longestAt(index, words, at, spelling);
    if (!longest) continue;
    const { run, names } = longest;
    const isShared = names.some(({ owner }) => owner !== names[0]!.owner);
    const share = (run[0]!.inTitle ? STRENGTH.title : 1) * (isShared ? STRENGTH.namesake : 1);
    for (const { owner, field } of names) {
      const sofar = found.get(owner) ?? { strength: 0, because: new Set<string>() };
      sofar.strength += share * STRENGTH[field];
      sofar.because.add(textBetween(run[0]!, run.at(-1)!));
      found.set(owner, sofar);
    }
    at += run.length - 1;
  }
  return [...found].map(([owner, { strength, because }]) => ({
    owner,
    score: strength / (strength + 1.5),
    because: () => [...because],
  }));
}

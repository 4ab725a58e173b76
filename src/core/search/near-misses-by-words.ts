import { unique } from '../collections';
import { nameKey, wordsOf } from '../text/normalise';
import { NEAR_MISS_COST, type NearMisses, LEAST_LIKENESS } from './near-misses';
import { likeness } from './likeness';
import type { Name } from './name-index';
import { literalMatches, parseQuery } from './ranking';
import { conceptsSharingWords } from './shared-words';
import { matchWords } from './word-match';

/** These bound the work on one keyword. */
const MOST_LOOSE = 20;
const MOST_HITS = 3;

/** Suggests the labels that contain the words exactly, in the same order. */
export function addContaining(nearMisses: NearMisses, words: readonly string[], above: readonly string[]): void {
  const { index } = nearMisses;
  const run = ` ${words.join(' ')} `;
  if (words.join('').length < 3) return;
  matchWords(index, unique(words), 0)
    .map(({ name }) => index.names[name]!)
    .filter(
      ({ field, owner }) =>
        field === 'label' && ` ${wordsOf(index.entries[owner]!.concept.label).join(' ')} `.includes(run),
    )
    .slice(0, MOST_LOOSE)
    .forEach((name) => nearMisses.addName(name, 1 - 1 / (name.wordCount + 1), above));
}

/** Names with the same words in another order, cut short or misspelt, or with a word more or fewer. */
export function addSimilarWords(nearMisses: NearMisses, words: readonly string[], above: readonly string[]): void {
  const { index } = nearMisses;
  const key = words.join('');
  if (key.length < 3) return;
  for (const fewer of [words.slice(1).join(''), words.slice(0, -1).join('')]) {
    if (fewer.length * 3 >= key.length) nearMisses.addNear(fewer, 0, above, NEAR_MISS_COST.extraWord);
  }
  matchWords(index, unique(words), 2)
    .filter(({ name, typo, rest }) => !typo || rest !== 'none' || isMostly(words, index.names[name]!))
    .filter(({ name, typo, whole }) => whole > 0 || typo || !isChance(words, index.names[name]!))
    .map(({ name: position, held, whole, rest, typo }) => {
      const name = index.names[position]!;
      const unsaid = Math.max(0, 1 - (held + whole) / 2 / name.wordCount);
      const doubt = unsaid + (1 - likeness(key, name.key)) / 2 + (typo ? 0.5 : 0) + (rest === 'path' ? 0.3 : 0);
      return { name, cost: NEAR_MISS_COST.loose + doubt };
    })
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MOST_LOOSE)
    .forEach(({ name, cost }) => nearMisses.addName(name, cost, above));
}

/** The first hits of a search, which also knows abbreviations and the words of ancestors. */
export function addSearchHits(nearMisses: NearMisses, text: string): void {
  const query = parseQuery(text);
  if (query.key.length < 3) return;
  const isSound = (name: Name) => !isChance(query.words, name) || wordsOf(name.text).includes(query.key);
  literalMatches(nearMisses.index, query)
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MOST_HITS)
    .filter(({ via }) => typeof via === 'string' || !('field' in via) || isSound(via))
    .forEach(({ owner }, rank) => nearMisses.add(owner, NEAR_MISS_COST.loose + rank / 100));
}

/** A single word may begin a later word of a name by chance: `Terra` is not a near miss of STREAM TERRACE. */
function isChance(words: readonly string[], name: Name): boolean {
  return words.length === 1 && !name.key.startsWith(words[0]!);
}

/** One short misspelt word is weak evidence, so it must resemble the whole name: `test` is not WEST PACIFIC INDEX. */
function isMostly(words: readonly string[], name: Name): boolean {
  return words.length > 1 || words[0]!.length > 6 || likeness(words[0]!, name.key) >= LEAST_LIKENESS;
}

/** Keywords whose two names have most of the words of a stated short name and long name. */
export function addByLongName(nearMisses: NearMisses, shortName: readonly string[], longName: string): void {
  const { index } = nearMisses;
  const words = wordsOf(longName);
  const key = words.join('');
  let exact = false;
  index.byKey.equalTo(key, 0, (from, to) => {
    for (const position of index.byKey.items.subarray(from, to)) nearMisses.addName(index.names[position]!, 0, []);
    exact = true;
  });
  if (exact) return;
  const whole = shortName.join('') + key;
  for (const { owner, share } of conceptsSharingWords(index, [...shortName, ...words], MOST_LOOSE)) {
    const { label, longName: own = '' } = index.entries[owner]!.concept;
    const alike = (share + likeness(whole, nameKey(label + own))) / 2;
    if (alike >= LEAST_LIKENESS) nearMisses.add(owner, NEAR_MISS_COST.loose * (1 - alike));
  }
}

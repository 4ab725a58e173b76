import type { Entry } from '../vocabulary/entry';
import { hasShortNames } from '../vocabulary/scheme';
import type { Tree } from '../vocabulary/tree';
import { keyOf, wordsOf } from '../text/normalise';
import { addFromStatedBranch } from './near-misses-in-branch';
import { NEAR_MISS_COST, NearMisses } from './near-misses';
import { withinOneEdit } from './likeness';
import { addByLongName, addContaining, addSimilarWords, addSearchHits } from './near-misses-by-words';
import { nameIndexOf } from './name-index';
import { editsAllowed } from './word-match';
import { wordListIndexOf, stemsOf } from './words/word-list-index';
import { conceptsOfPhrase } from './words/word-list-matches';

/** Once a suggestion costs less than this, no looser ones are looked for. */
const CONVINCING = 2;
/** The highest cost of a label that has one typo and is in the stated branch. */
const ONE_TYPO = 1.15;
/** In a name this short, one changed character makes another name: DC-8 more likely means NASA DC-8 than DC-6. */
const SHORT = 4;
/** This bounds the work on one keyword. */
const MOST_SEGMENTS = 12;

/** Near misses for a keyword that is not valid, best first. `segments` are the levels of its value. */
export function suggest(tree: Tree, segments: readonly string[], limit = 5, longName?: string): Entry[] {
  const index = nameIndexOf(tree);
  const parts = segments
    .slice(-MOST_SEGMENTS)
    .map((text) => ({ text, words: wordsOf(text) }))
    .filter(({ words }) => words.length > 0);
  const last = parts.at(-1);
  if (!last) return [];
  const keys = parts.map(({ words }) => words.join(''));
  const key = keys.at(-1)!;
  const above = keys.slice(0, -1);

  const nearMisses = new NearMisses(index);
  nearMisses.addNear(key, 1, above, 0, keyOf(last.text));
  if (nearMisses.lowest > 0 && key.length <= SHORT) addContaining(nearMisses, last.words, above);
  // A label may hold a `>` of its own.
  if (above.length > 0) nearMisses.addNear(above.at(-1) + key, 1, above.slice(0, -1));
  if (nearMisses.lowest >= CONVINCING && editsAllowed(key.length) > 1) nearMisses.addNear(key, 2, above);
  if (nearMisses.lowest >= CONVINCING) addUnsplit(nearMisses, last.words, above);
  if (nearMisses.lowest >= CONVINCING) {
    if (above.length === 0) addSearchHits(nearMisses, last.text);
    addSimilarWords(nearMisses, last.words, above);
  }
  if (nearMisses.lowest >= NEAR_MISS_COST.wrongLevel && above.length > 0) addShortName(nearMisses, above.at(-1)!);
  // A concept of the same name in another branch is not enough, so the stated branch is searched too.
  if (nearMisses.lowest > ONE_TYPO) addFromStatedBranch(nearMisses, keys, last.words, limit);
  if (longName !== undefined) addByLongName(nearMisses, last.words, longName);
  else if (above.length === 1 && nearMisses.lowest > NEAR_MISS_COST.wrongLevel && hasShortNames(tree.scheme))
    addByLongName(nearMisses, parts[0]!.words, last.text);
  if (nearMisses.lowest > NEAR_MISS_COST.listed) addListed(nearMisses, last.words, above);
  return nearMisses.best(limit).map((owner) => index.entries[owner]!);
}

/** A parent and its child with no `>` between them. */
function addUnsplit(nearMisses: NearMisses, words: readonly string[], above: readonly string[]): void {
  const { byKey, names, parents } = nearMisses.index;
  for (let cut = 1; cut < Math.min(words.length, MOST_SEGMENTS); cut++) {
    const head = words.slice(0, cut).join('');
    byKey.equalTo(words.slice(cut).join(''), 0, (from, to) => {
      for (const position of byKey.items.subarray(from, to)) {
        const name = names[position]!;
        const parent = names[parents[name.owner]!];
        if (parent && withinOneEdit(parent.key, head)) nearMisses.addName(name, 1, [...above, head]);
      }
    });
  }
}

/** What the word lists say that the words mean. */
function addListed(nearMisses: NearMisses, words: readonly string[], above: readonly string[]): void {
  const { index } = nearMisses;
  const wordLists = wordListIndexOf(index.tree.scheme);
  for (const phrase of wordLists.spelled(stemsOf(words.map((word) => wordLists.respell(word))))) {
    for (const { owner, rank } of conceptsOfPhrase(index, phrase))
      nearMisses.addName(index.names[owner]!, NEAR_MISS_COST.listed + rank / 100, above);
  }
}

/** A real short name beside a long name that is not its own. */
function addShortName(nearMisses: NearMisses, key: string): void {
  const { byKey, names, entries } = nearMisses.index;
  byKey.equalTo(key, 0, (from, to) => {
    for (const position of byKey.items.subarray(from, to)) {
      const { owner, field } = names[position]!;
      if (field === 'label' && entries[owner]!.concept.longName) nearMisses.add(owner, NEAR_MISS_COST.wrongLevel);
    }
  });
}

import type { NameIndex } from '../name-index';
import { COST, literalMatches, parseQuery, type Query, type ScoredMatch } from '../ranking';
import { wordListIndexOf, type Phrase, stemsOf } from './word-list-index';
import { conceptsOfMeaning } from './meanings';

/** A shorter query would begin too many phrases, or be one typo away from too many. */
const SHORTEST_BEGINNING = 4;
const SHORTEST_MISTYPED = 6;
const MOST_BEGUN = 40;

/** Matches of the whole query through the word lists: in the keywords' own spelling, or as a listed phrase. */
export function wordListMatches(index: NameIndex, query: Query): ScoredMatch[] {
  if (!index.tree.scheme.wordLists) return [];
  const wordLists = wordListIndexOf(index.tree.scheme);
  const listed = (phrases: readonly Phrase[]) => phrases.flatMap((phrase) => matchesFor(index, phrase, COST.listed));
  if (query.sequence.every((word) => wordLists.respell(word) === word)) {
    const phrases = wordLists.spelled(query.stems, query.stemKey);
    return phrases.length > 0 ? listed(phrases) : [];
  }
  const words = query.sequence.map((word) => wordLists.respell(word));
  return listed(wordLists.spelled(stemsOf(words))).concat(respelledMatches(index, query, words));
}

/** Matches of the listed phrases that the query runs together, begins, or misses by a typo. */
export function fuzzyWordListMatches(index: NameIndex, { key, sequence }: Query): ScoredMatch[] {
  const { byKey, phrases } = wordListIndexOf(index.tree.scheme);
  const candidates: ScoredMatch[] = [];
  const add = (from: number, to: number, costOf: (phrase: Phrase) => number, typo?: boolean) => {
    for (const at of byKey.items.subarray(from, Math.min(to, from + MOST_BEGUN))) {
      candidates.push(...matchesFor(index, phrases[at]!, costOf(phrases[at]!), typo));
    }
  };
  if (key.length < SHORTEST_BEGINNING || phrases.length === 0) return candidates;
  byKey.equalTo(key, 0, (from, to) => add(from, to, () => COST.listedRunTogether));
  if (candidates.length > 0) return candidates;
  byKey.startingWith(key, 0, (from, to) => add(from, to, ({ text }) => COST.listedBegun + text.length));
  if (key.length >= SHORTEST_MISTYPED && !sequence.every((word) => index.byWord.has(word))) {
    byKey.equalTo(key, 1, (from, to, edits) => edits > 0 && add(from, to, () => COST.listedTypo, true));
  }
  return candidates;
}

function matchesFor(index: NameIndex, phrase: Phrase, cost: number, typo?: boolean): ScoredMatch[] {
  return conceptsOfPhrase(index, phrase).map(({ owner, rank }) => ({ cost: cost + rank, owner, via: phrase, typo }));
}

/**
 * The concepts that a phrase means, ranked. The first concept of each meaning comes before most others of the same
 * label.
 */
export function conceptsOfPhrase(index: NameIndex, { meanings }: Phrase): { owner: number; rank: number }[] {
  return meanings.flatMap((meaning, place) =>
    conceptsOfMeaning(index, meaning).map((owner, namesake) => ({ owner, rank: Math.min(place + 2.5 * namesake, 20) })),
  );
}

function respelledMatches(index: NameIndex, query: Query, words: readonly string[]): ScoredMatch[] {
  const readAs = words.filter((word, at) => word !== query.sequence[at]).join(' ');
  const candidates = literalMatches(index, parseQuery(words.join(' ')));
  return candidates.map((candidate) => ({ ...candidate, cost: candidate.cost + COST.respelled, readAs }));
}

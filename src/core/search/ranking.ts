import { unique } from '../collections';
import { isUuid } from '../vocabulary/concept';
import type { Entry } from '../vocabulary/entry';
import { keyOf, nameKey, tidy, wordsOf } from '../text/normalise';
import { type Name, type NameField, type NameIndex, SHORTEST_ACRONYM } from './name-index';
import type { Visit } from './trie';
import { editsAllowed, matchWords, MOST_WORDS, type WordMatch } from './word-match';
import { type Phrase, stemsOf } from './words/word-list-index';

export interface Query {
  /** The query as `keyOf` normalises it. */
  spelling: string;
  /** Its letters and digits, run together. */
  key: string;
  /** Its distinct words. */
  words: string[];
  /** Its words in order, repeats included. */
  sequence: string[];
  /** Whether it is a UUID. */
  isId: boolean;
  /** The stems of `sequence`, without the minor words, and those run together. */
  stems: string[];
  stemKey: string;
  /** The key of the last segment of a path. */
  leaf?: string;
  /** The query in lower case, if it has punctuation that could tell names apart. */
  marked?: string;
}

/** One way in which a concept matches a query. Hits are ranked by their lowest cost. */
export interface ScoredMatch {
  cost: number;
  owner: number;
  /** The name or listed phrase that matched, or else which other part of the concept. */
  via: Name | Phrase | 'path' | 'id' | 'definition';
  former?: Entry;
  typo?: boolean;
  /** The synonym or other spelling that stood for a word of the query. */
  readAs?: string;
  /** The words of the query that nothing matched. */
  ignored?: string[];
  /** Where in the definition the match begins. */
  at?: number;
}

/** The base cost of each kind of match. The length of the name adds up to 99, so shorter names come first. */
export const COST = {
  exact: 0,
  sameLetters: 100,
  oneLetterMore: 900,
  bracketed: 940,
  listed: 950,
  listedRunTogether: 970,
  sameWords: 990,
  words: 1000,
  acronym: 1080,
  wholeTypo: 1245,
  related: 1300,
  runTogether: 1600,
  otherNames: 1700,
  listedBegun: 1750,
  path: 2000,
  typo: 3000,
  listedTypo: 4400,
  wordsLeftOut: 6000,
  definition: 6800,
  relatedRange: 1500,
  definitionRange: 600,
  respelled: 110,
  notAtStart: 100,
  partWord: 150,
  otherPunctuation: 60,
  notLeaf: 500,
} as const;

const FIELD_COST: Record<NameField, number> = { label: 0, altLabel: 20, longName: 25, formerLabel: 30, acronym: 35 };
/** In a partial match, the cost of the field is multiplied by this. */
const PARTIAL = 10;

/** A hit that costs less leaves little doubt that the query was typed as meant. */
export const CONVINCING_COST = COST.wholeTypo;

export function parseQuery(text: string): Query {
  const spelling = keyOf(text);
  const words = wordsOf(text);
  const segments = spelling.split('>').filter(Boolean);
  const sequence = words.slice(-MOST_WORDS);
  const stems = stemsOf(sequence);
  return {
    spelling,
    key: words.join(''),
    words: unique(words).slice(-MOST_WORDS),
    sequence,
    isId: isUuid(spelling),
    stems,
    stemKey: stems.join(''),
    leaf: segments.length > 1 ? nameKey(segments.at(-1)!) : undefined,
    marked: spelling.length > 2 && /[^\p{L}\p{N} ]/u.test(spelling) ? tidy(text).toLowerCase() : undefined,
  };
}

/** Matches of the query as it was typed. */
export function literalMatches(index: NameIndex, query: Query): ScoredMatch[] {
  const { names, byKey } = index;
  const candidates = query.isId || query.leaf !== undefined ? identified(index, query) : [];
  if (!query.key) return candidates.concat(punctuationOnly(index, query));

  // A short query can span words by chance (`seas` begins SEA SALT), so it must equal the whole name.
  const visit: Visit = (from, to) => {
    for (let at = from; at < to; at++) {
      const name = names[byKey.items[at]!]!;
      const cost = beginningCost(name, query);
      if (cost !== undefined) candidates.push({ cost: cost + FIELD_COST[name.field], owner: name.owner, via: name });
    }
  };
  if (query.key.length < 5) byKey.equalTo(query.key, 0, visit);
  else byKey.startingWith(query.key, 0, visit);
  for (const match of matchWords(index, query.words, 0)) candidates.push(scoreWordMatch(index, query, match));
  return candidates;
}

/** Names that, as a whole, are a typo away from the query. */
export function typoMatches({ names, byKey }: NameIndex, { key }: Query): ScoredMatch[] {
  const candidates: ScoredMatch[] = [];
  byKey.equalTo(key, Math.min(1, editsAllowed(key.length)), (from, to, edits) => {
    for (let at = from; at < to && edits > 0; at++) {
      const name = names[byKey.items[at]!]!;
      if (name.field === 'acronym') continue;
      candidates.push({ cost: COST.wholeTypo + FIELD_COST[name.field], owner: name.owner, via: name, typo: true });
    }
  });
  return candidates;
}

/** Matches with up to so many typos in each of the words. */
export function fuzzyMatches(index: NameIndex, query: Query, typos: number): ScoredMatch[] {
  return matchWords(index, query.words, typos).map((match) => scoreWordMatch(index, query, match));
}

/** The cost of a name that begins with the query when spaces are ignored. */
function beginningCost(name: Name, { key, spelling }: Query): number | undefined {
  const more = name.key.length - key.length;
  if (name.field === 'acronym') return undefined;
  if (more === 0) return keyOf(name.text) === spelling ? COST.exact : COST.sameLetters;
  return more === 1 ? COST.oneLetterMore : COST.runTogether + lengthCost(name);
}

function scoreWordMatch({ names, byKey }: NameIndex, query: Query, match: WordMatch): ScoredMatch {
  const name = names[match.name]!;
  const { owner, field } = name;
  const { held, whole, rest, typo } = match;
  let cost = typo ? COST.typo : 0;
  if (rest !== 'none') {
    // The more of its own name the query spells out, the likelier a concept is the one meant.
    cost += rest === 'path' ? COST.path : COST.otherNames;
    const said = (held + whole) / 2 + abbreviated(name, query);
    cost += 200 * Math.max(0, 1 - said / name.wordCount) + FIELD_COST[field] - held;
    if (query.leaf !== undefined && query.leaf !== name.key) cost += COST.notLeaf;
  } else if (field === 'acronym') {
    // An acronym most likely stands for the label that begins the most names, so that label costs least.
    byKey.startingWith(names[owner]!.key, 0, (from, to) => (cost += COST.acronym + 10 / (to - from)));
  } else if (field === 'label' && !typo && isBracketed(name, query)) {
    cost += COST.bracketed;
  } else {
    cost += COST.words + FIELD_COST[field] * PARTIAL + lengthCost(name);
    if (!name.key.startsWith(query.key)) cost += COST.notAtStart;
    // One or two letters count as the start of a word, even if they are also a whole word.
    if (whole < held || query.key.length < 3) cost += COST.partWord;
    if (query.marked && !name.text.toLowerCase().includes(query.marked)) cost += COST.otherPunctuation;
  }
  return { cost, owner, via: rest === 'path' && !name.former ? 'path' : name, typo };
}

/** Whether a name ends with the query in brackets, as labels give their abbreviations: LEAF AREA INDEX (LAI). */
function isBracketed({ text }: Name, { key }: Query): boolean {
  if (key.length < SHORTEST_ACRONYM || !text.endsWith(')')) return false;
  const bracketed = nameKey(text.slice(text.lastIndexOf('(')));
  return bracketed === key || bracketed === `${key}s`;
}

/** How many of a name's words the query gives by their initials, as `sst anomaly` does. */
function abbreviated({ initials }: Name, { words }: Query): number {
  return words.find((word) => word.length >= SHORTEST_ACRONYM && initials.includes(word))?.length ?? 0;
}

/** The concepts that the query names by id or by whole path, today's or a former one. */
function identified(index: NameIndex, { spelling, isId }: Query): ScoredMatch[] {
  const { tree } = index;
  const candidate = (entry: Entry, via: ScoredMatch['via'], former?: Entry): ScoredMatch => {
    return { cost: former ? FIELD_COST.formerLabel : COST.exact, owner: index.positionOf(entry.id), via, former };
  };
  if (isId) return tree.heirs(spelling).entries.map((entry) => candidate(entry, 'id'));
  const formers = tree.formerlySpelled(spelling).sort((a, b) => b.to - a.to);
  return [
    ...tree.spelled(spelling).map((entry) => candidate(entry, 'path')),
    ...formers.flatMap((former) => tree.heirs(former.id).entries.map((entry) => candidate(entry, 'path', former))),
  ];
}

/** A query such as `++` has no word to look up. */
function punctuationOnly({ names, entries }: NameIndex, { spelling }: Query): ScoredMatch[] {
  const labels = names.slice(0, entries.length).filter(({ text }) => text.includes(spelling));
  return labels.map((name) => ({
    cost: name.key ? COST.words + lengthCost(name) : COST.exact,
    owner: name.owner,
    via: name,
  }));
}

function lengthCost(name: Name): number {
  return Math.min(name.key.length, 99);
}

import { keyOf, tidy } from '../text/normalise';
import { memoizeInterruptible, visitEach } from '../turns';
import type { NameIndex } from './name-index';
import { COST, type Query, type ScoredMatch } from './ranking';
import { wordListIndexOf } from './words/word-list-index';
import { queryTermsOf } from './words/terms';

const SHORTEST_WORD = 3;
const EXCERPT = { before: 40, after: 80 };

/** The definitions of a tree, normalised. They are scanned, because an index of their words would slow every start. */
export const definitionsOf = memoizeInterruptible(function* ({ entries }: NameIndex) {
  const definitions: { owner: number; text: string }[] = [];
  yield* visitEach(entries.entries(), ([owner, { concept }]) => {
    if (concept.definition) definitions.push({ owner, text: keyOf(concept.definition) });
  });
  return definitions;
});

/** Concepts whose definition holds every word of the query. Words that come early and close together rank higher. */
export function definitionMatches(index: NameIndex, query: Query): ScoredMatch[] {
  const definitions = definitionsOf(index);
  if (definitions.length === 0) return [];
  const stems = queryTermsOf(index, wordListIndexOf(index.tree.scheme), query.sequence)
    .filter(({ qualifier }) => !qualifier)
    .map(({ stem }) => stem)
    .sort((a, b) => b.length - a.length);
  if ((stems[0]?.length ?? 0) < SHORTEST_WORD) return [];
  // A folded word has only letters and digits, so it needs no escaping.
  const patterns = stems.map((stem) => new RegExp(`\\b${stem}${stem.length > SHORTEST_WORD ? '[a-z]{0,4}' : 's?'}\\b`));

  const candidates: ScoredMatch[] = [];
  for (const { owner, text } of definitions) {
    if (!text.includes(stems[0]!) || !patterns.every((pattern) => pattern.test(text))) continue;
    const places = patterns.map((pattern) => text.search(pattern));
    const [first, last] = [Math.min(...places), Math.max(...places)];
    const distance = last + 3 * (last - first);
    candidates.push({
      cost: COST.definition + (COST.definitionRange * distance) / (distance + 300),
      owner,
      via: 'definition',
      at: first,
    });
  }
  return candidates;
}

/** The whole words of a definition around a place that `definitionMatches` found. */
export function excerptOf(definition: string, at: number): string {
  const text = tidy(definition);
  const from = at > EXCERPT.before ? text.lastIndexOf(' ', at - EXCERPT.before) + 1 : 0;
  const to = text.indexOf(' ', at + EXCERPT.after);
  return `${from > 0 ? '…' : ''}${to < 0 ? text.slice(from) : `${text.slice(from, to)}…`}`;
}

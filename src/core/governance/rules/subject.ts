import { memoize } from '../../collections';
import { tidy, wordsOf } from '../../text/normalise';
import type { Entry } from '../../vocabulary/entry';
import type { Tree } from '../../vocabulary/tree';
import type { Rulebook, WordLists } from './rulebook';
import { labelWithout, quote, quoteSpans, type Span, stem, stemsOf } from './words';

/** A keyword as the DIF rules see it. */
export interface RuleSubject {
  tree: Tree;
  entry: Entry;
  label: string;
  /** The label's words in lower case, without accents or punctuation. */
  words: string[];
  /** `variable` is the first level of variables, and `lower` the two below it. */
  rank: 'topic' | 'term' | 'variable' | 'lower';
  topic: string;
  term: string;
  /** The scheme of data centres, if the release has it. */
  providers?: Tree;
}

/** Checks one rule. If the label breaks it, returns a message that says what is wrong and what to write instead. */
export type RuleCheck = (subject: RuleSubject, lists: WordLists) => string | undefined;

/** Undefined for a concept that the rules leave alone: a category, or free text. */
export function ruleSubjectOf(tree: Tree, entry: Entry, { scheme, levels }: Rulebook): RuleSubject | undefined {
  if (tree.scheme.name !== scheme) return undefined;
  const indexOf = (level?: string) => tree.scheme.levels.indexOf(level ?? '');
  const [topic, term, variable] = [indexOf(levels.topic), indexOf(levels.term), indexOf(levels.variable)];
  const free = indexOf(tree.scheme.freeText?.level);
  const depth = entry.cells.length - 1;
  if (depth < topic || (free >= 0 && depth >= free)) return undefined;
  const label = tidy(entry.concept.label);
  const rank = depth < term ? 'topic' : depth < variable ? 'term' : depth === variable ? 'variable' : 'lower';
  const [topicLabel = '', termLabel = ''] = [entry.cells[topic], entry.cells[term]];
  return { tree, entry, label, words: wordsOf(label), rank, topic: tidy(topicLabel), term: tidy(termLabel) };
}

export const phraseOfEntry = memoize((entry: Entry) => stemsOf(entry.concept.label).join(' '));

const byPhrase = memoize((family: readonly Entry[]) => new Map(family.map((it) => [phraseOfEntry(it), it])));

/** The first sibling whose label is one of these phrases. The subject's own phrase is skipped. */
export function siblingAmong({ tree, entry }: RuleSubject, phrases: Iterable<string>): Entry | undefined {
  const family = byPhrase(tree.children(entry.concept.parent));
  return [...phrases].flatMap((phrase) => (phrase === phraseOfEntry(entry) ? [] : (family.get(phrase) ?? [])))[0];
}

const tallies = memoize((tree: Tree) => {
  const counts = new Map<string, number>();
  for (const entry of tree.entries) {
    for (const word of new Set(phraseOfEntry(entry).split(' '))) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return counts;
});

/** Whether some other label of the tree has one of this label's words too. */
export const usedElsewhere = ({ tree }: RuleSubject, word: string): boolean => (tallies(tree).get(stem(word)) ?? 0) > 1;

/** The message for modifiers that are welcome only below the first level of variables. */
export function belongsLower({ label, words, rank }: RuleSubject, spans: readonly Span[], kind: string) {
  if (rank === 'lower' || spans.length === 0) return undefined;
  const rest = labelWithout(label, spans);
  const advice =
    rest.length > 0
      ? `Write ${quote(...rest)} here, and put ${quote(label)} at variable level 2 or 3 or in the detailed variable.`
      : 'Name the quantity here, and put this at variable level 2 or 3 or in the detailed variable.';
  return `${quote(label)} has ${kind}, ${quoteSpans(words, spans)}. ${advice}`;
}

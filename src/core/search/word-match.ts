import { countBits } from './bits';
import type { Trie } from './trie';
import { type WordMarks, wordMarksOf } from './word-marks';
import { isStopWord, type NameIndex } from './name-index';

/** How a name matches the words of a query. */
export interface WordMatch {
  name: number;
  /** How many of the query's words the name holds, and how many of those as whole words. */
  held: number;
  whole: number;
  /** Where the remaining words are: among the concept's other names, or in the labels above it. */
  rest: 'none' | 'names' | 'path';
  typo: boolean;
}

/** Each word of a query is one bit of a small integer. */
export const MOST_WORDS = 30;
/** A query of more words was pasted, not typed. Its shortest words would begin most names, so they must match whole. */
const MOST_TYPED = 8;

/** How many typos a text of this length may hold and still be recognised. */
export function editsAllowed(length: number): number {
  return length < 4 ? 0 : length < 9 ? 1 : 2;
}

/**
 * The names that hold some of the words, as prefixes and in any order, while their concept's other names and ancestors
 * hold the rest. With `typos` in a word allowed, it also forgives words run together and minor words that are not there.
 */
export function matchWords(index: NameIndex, typed: readonly string[], typos: number): WordMatch[] {
  const { byWord } = index;
  const all = typos > 0 ? loosen(byWord, typed) : typed;
  const words = all.length > MOST_WORDS ? all.slice(-MOST_WORDS) : all;
  return allFindable(byWord, words, typos) ? markAndCollect(index, words, typos) : [];
}

const editsIn = (word: string, typos: number) => Math.min(typos, editsAllowed(word.length));

/** Whether a word and the one before it are a known word when run together. */
const endsPair = (trie: Trie, words: readonly string[], i: number) => i > 0 && trie.has(words[i - 1]!, words[i]);

/** Most trees lack some word of a query, and this rules them out before anything is marked. */
function allFindable(trie: Trie, words: readonly string[], typos: number): boolean {
  for (let i = 0; i < words.length; i++) {
    const word = words[i]!;
    if (trie.hasPrefix(word) || endsPair(trie, words, i)) continue;
    if (typos === 0 || !isNearSome(trie, word, editsIn(word, typos))) return false;
  }
  return words.length > 0;
}

function markAndCollect(index: NameIndex, words: readonly string[], typos: number): WordMatch[] {
  const { byWord } = index;
  const marks = wordMarksOf(index);
  marks.clear();
  const markWord = (word: string, i: number) => {
    const bit = 1 << i;
    const edits = editsIn(word, typos);
    if (word.length > 2 || words.length <= MOST_TYPED) {
      byWord.startingWith(word, prefixEdits(word, edits), (from, to, used) => marks.mark(from, to, bit, used, false));
    }
    byWord.equalTo(word, edits, (from, to, used) => marks.mark(from, to, bit, used, true));
  };
  words.forEach((word, i) => {
    if (endsPair(byWord, words, i))
      byWord.equalTo(words[i - 1] + word, 0, (from, to) => marks.mark(from, to, 3 << (i - 1), 0, true));
  });
  // The rarest word goes first, since it rules out the most.
  const counts = words.map((word) => byWord.countStartingWith(word));
  const rarest = counts.indexOf(Math.min(...counts));
  markWord(words[rarest]!, rarest);
  if (words.length > 1) marks.narrow();
  words.forEach((word, i) => i !== rarest && markWord(word, i));
  return collect(index, marks, 2 ** words.length - 1);
}

function collect({ owners, parents }: NameIndex, marks: WordMarks, all: number): WordMatch[] {
  const matches: WordMatch[] = [];
  for (let i = 0; i < marks.count; i++) {
    const name = marks.touched[i]!;
    const owner = owners[name]!;
    const held = marks.held[name]!;
    let found = marks.owned[owner]!;
    let literal = marks.literal[name]!;
    const rest = held === all ? 'none' : found === all ? 'names' : 'path';
    if (rest !== 'none') {
      literal |= marks.ownedLiteral[owner]!;
      for (let above = parents[owner]!; above >= 0; above = parents[above]!) {
        found |= marks.owned[above]!;
        literal |= marks.ownedLiteral[above]!;
      }
      if (found !== all) continue;
    }
    matches.push({ name, held: countBits(held), whole: countBits(marks.whole[name]!), rest, typo: literal !== all });
  }
  return matches;
}

/** With a typo, a short prefix would begin almost anything. */
function prefixEdits(word: string, edits: number): number {
  return word.length < 5 ? 0 : Math.min(edits, 1);
}

function isNearSome(trie: Trie, word: string, edits: number): boolean {
  let found = false;
  trie.startingWith(word, prefixEdits(word, edits), () => (found = true));
  if (!found) trie.equalTo(word, edits, () => (found = true));
  return found;
}

function loosen(trie: Trie, words: readonly string[]): string[] {
  const major = words.filter((word) => !isStopWord(word));
  const split: string[] = [];
  for (const word of major.length > 0 ? major : words) split.push(...splitRunTogether(trie, word));
  return split;
}

/** Splits an unknown word into two known words if it can. */
export function splitRunTogether(trie: Trie, word: string): string[] {
  if (trie.hasPrefix(word)) return [word];
  for (let at = 3; at < word.length && trie.hasPrefix(word.slice(0, at)); at++) {
    const [head, tail] = [word.slice(0, at), word.slice(at)];
    if ((tail.length > 2 || /^\d/.test(tail)) && trie.has(head) && trie.has(tail)) return [head, tail];
  }
  return [word];
}

import { memoize } from '../../collections';
import type { Lexicon } from './lexicon';
import { isMinor, type NameIndex } from './name-index';

/** How a name answers the words of a query. */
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
/** A query of more words was pasted, so its shortest ones are not taken for prefixes, which would begin most names. */
const MOST_TYPED = 8;

/** How many typos a text of this length may hold and still be recognised. */
export function editsAllowed(length: number): number {
  return length < 4 ? 0 : length < 9 ? 1 : 2;
}

/** Which words each name holds. It is reused between queries, so that one costs only what it touches. */
class Marks {
  readonly held: Int32Array;
  readonly literal: Int32Array;
  readonly whole: Int32Array;
  /** By concept: the words in any of its names. */
  readonly owned: Int32Array;
  readonly ownedLiteral: Int32Array;
  readonly touched: Int32Array;
  count = 0;

  constructor(private readonly index: NameIndex) {
    const size = index.names.length;
    this.held = new Int32Array(size);
    this.literal = new Int32Array(size);
    this.ownedLiteral = new Int32Array(index.entries.length);
    this.whole = new Int32Array(size);
    this.owned = new Int32Array(index.entries.length);
    this.touched = new Int32Array(size);
  }

  mark(from: number, to: number, bits: number, edits: number, whole: boolean): void {
    const { owners, isAcronym, byWord } = this.index;
    for (let at = from; at < to; at++) {
      const name = byWord.items[at]!;
      const owner = owners[name]!;
      // Initials are a guess already, so they count only when typed in full.
      if (isAcronym[name] && (edits > 0 || !whole)) continue;
      if (this.held[name] === 0) this.touched[this.count++] = name;
      this.held[name]! |= bits;
      this.owned[owner]! |= bits;
      if (whole) this.whole[name]! |= bits;
      if (edits > 0) continue;
      this.literal[name]! |= bits;
      this.ownedLiteral[owner]! |= bits;
    }
  }

  clear(): void {
    while (this.count > 0) {
      const name = this.touched[--this.count]!;
      const owner = this.index.owners[name]!;
      this.held[name] = this.literal[name] = this.whole[name] = this.owned[owner] = this.ownedLiteral[owner] = 0;
    }
  }
}

const marksOf = memoize((index: NameIndex) => new Marks(index));

/**
 * The names that hold some of the words, as prefixes and in any order, while their concept's other names and ancestors
 * hold the rest. With `typos` in a word allowed, it also forgives words run together and minor words that are not there.
 */
export function matchWords(index: NameIndex, typed: readonly string[], typos: number): WordMatch[] {
  const { byWord } = index;
  const words = (typos > 0 ? loosen(byWord, typed) : typed).slice(-MOST_WORDS);
  const editsIn = (word: string) => Math.min(typos, editsAllowed(word.length));
  const endsPair = (i: number) => i > 0 && byWord.has(words[i - 1]!, words[i]);
  const findable = (word: string, i: number) =>
    byWord.hasPrefix(word) || endsPair(i) || (typos > 0 && isNearSome(byWord, word, editsIn(word)));
  if (!words.every(findable)) return [];

  const marks = marksOf(index);
  marks.clear();
  words.forEach((word, i) => {
    const bit = 1 << i;
    const edits = editsIn(word);
    if (word.length > 2 || words.length <= MOST_TYPED) {
      byWord.startingWith(word, prefixEdits(word, edits), (from, to, used) => marks.mark(from, to, bit, used, false));
    }
    byWord.equalTo(word, edits, (from, to, used) => marks.mark(from, to, bit, used, true));
    if (endsPair(i))
      byWord.equalTo(words[i - 1] + word, 0, (from, to) => marks.mark(from, to, bit | (bit >> 1), 0, true));
  });
  return collect(index, marks, 2 ** words.length - 1);
}

function collect({ owners, parents }: NameIndex, marks: Marks, all: number): WordMatch[] {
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

function isNearSome(lexicon: Lexicon, word: string, edits: number): boolean {
  let found = false;
  lexicon.startingWith(word, prefixEdits(word, edits), () => (found = true));
  if (!found) lexicon.equalTo(word, edits, () => (found = true));
  return found;
}

function loosen(lexicon: Lexicon, words: readonly string[]): string[] {
  const major = words.filter((word) => !isMinor(word));
  return (major.length > 0 ? major : words).flatMap((word) => split(lexicon, word));
}

/** An unknown word as two known ones, if it is. */
function split(lexicon: Lexicon, word: string): string[] {
  if (lexicon.hasPrefix(word)) return [word];
  for (let at = 3; at < word.length && lexicon.hasPrefix(word.slice(0, at)); at++) {
    const [head, tail] = [word.slice(0, at), word.slice(at)];
    if ((tail.length > 2 || /^\d/.test(tail)) && lexicon.has(head) && lexicon.has(tail)) return [head, tail];
  }
  return [word];
}

function countBits(bits: number): number {
  let count = 0;
  for (; bits !== 0; bits &= bits - 1) count++;
  return count;
}

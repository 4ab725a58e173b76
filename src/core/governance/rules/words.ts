import { singular } from 'pluralize';
import { memoize } from '../../collections';
import { isStopWord } from '../../search/name-index';
import { wordsOf } from '../../text/normalise';
import type { Replacements, WordList } from './rulebook';

const MOST_REMEMBERED = 50_000;
const singulars = new Map<string, string>();

/** The singular of a word. Short words are left alone, as most are symbols or acronyms. */
export function stem(word: string): string {
  if (word.length < 4 || !/[sai]$/.test(word)) return word;
  if (singulars.size > MOST_REMEMBERED) singulars.clear();
  if (!singulars.has(word)) singulars.set(word, singular(word));
  return singulars.get(word)!;
}

export const stemsOf = (text: string): string[] => wordsOf(text).map(stem);

/** A key that ignores case, punctuation and plurals. */
export const phraseOf = (text: string): string => stemsOf(text).join(' ');

export const phraseSet = memoize((phrases: readonly string[]) => new Set(phrases.map(phraseOf)));

const tableOf = memoize((table: Replacements) => new Map(Object.entries(table).map(([a, b]) => [phraseOf(a), b])));
export const keysOf = memoize((table: Replacements) => Object.keys(table));
export const replacementFor = (table: Replacements, text: string) => tableOf(table).get(phraseOf(text));

/** A run of a label's words. */
export interface Span {
  from: number;
  to: number;
}

const LONGEST_PHRASE = 6;

/** Where the phrases occur among the words, left to right, taking the longest at each place. */
export function spansOf(words: readonly string[], phrases: readonly string[]): Span[] {
  const wanted = phraseSet(phrases);
  const stems = words.map(stem);
  const spans: Span[] = [];
  for (let from = 0; from < stems.length; from++) {
    let to = Math.min(stems.length, from + LONGEST_PHRASE);
    while (to > from && !wanted.has(stems.slice(from, to).join(' '))) to--;
    if (to === from) continue;
    spans.push({ from, to });
    from = to - 1;
  }
  return spans;
}

/** The single words that pass a test. */
export function spansWhere(words: readonly string[], test: (word: string, at: number) => boolean): Span[] {
  return words.flatMap((word, from) => (test(word, from) ? { from, to: from + 1 } : []));
}

/** The spans of a list's words and the spans in `more`, except those inside one of the list's exceptions. */
export function findListed(words: readonly string[], list: WordList, more: readonly Span[] = []): Span[] {
  const spans = [...spansOf(words, list.words), ...more].sort((a, b) => a.from - b.from || b.to - a.to);
  const excepted = spans.length > 0 && list.except ? spansOf(words, list.except) : [];
  const within = (span: Span, other: Span) => other.from <= span.from && span.to <= other.to;
  return spans.filter((span, i) => ![...excepted, ...spans.slice(0, i)].some((other) => within(span, other)));
}

export const textOf = (words: readonly string[], { from, to }: Span): string => words.slice(from, to).join(' ');

/** The words outside the spans, without a stop word such as "of" left at either end. */
export function wordsWithout(words: readonly string[], spans: readonly Span[]): string[] {
  const rest = words.filter((_word, at) => !spans.some(({ from, to }) => from <= at && at < to));
  const isMajor = (word: string) => !isStopWord(word);
  return rest.slice(rest.findIndex(isMajor), rest.findLastIndex(isMajor) + 1);
}

/** Like `wordsWithout`, but each word keeps the spelling and the slash or hyphen that it has in the label. */
export function labelWithout(label: string, spans: readonly Span[]): string[] {
  const pieces = label.match(/[\p{L}\p{M}\p{N}]+(?:\s*\/\s*|[-.](?=[\p{L}\p{N}]))?/gu) ?? [];
  const words = wordsOf(label);
  if (pieces.length !== words.length) return wordsWithout(words, spans);
  const text = wordsWithout(
    pieces.map((piece) => piece.toLowerCase()),
    spans,
  ).join(' ');
  return text
    .replace(/\s*([-./])\s+/g, '$1')
    .replace(/\s*[-./]\s*$/, '')
    .split(' ')
    .filter(Boolean);
}

/** Words as a message quotes them: in capitals, like the real keywords. */
export const quote = (...words: readonly string[]): string => `"${words.join(' ').toUpperCase()}"`;

export function quoteSpans(words: readonly string[], spans: readonly Span[]): string {
  const joined: Span[] = [];
  for (const { from, to } of spans) {
    const last = joined.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else joined.push({ from, to });
  }
  return joined.map((span) => quote(textOf(words, span))).join(' and ');
}

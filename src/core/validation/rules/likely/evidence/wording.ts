import { withinOneEdit } from '../../../../search/likeness';
import { isStopWord } from '../../../../search/name-index';
import { fold, wordsOf } from '../../../../text/normalise';

const ROMAN = /^(?:i{1,3}|iv|vi{0,3}|ix|x)$/;

/** The numbers in a text, each with the letter that may follow it, as in `1A`. */
export function numbersOf(text: string): string[] {
  return /\d/.test(text) ? fold(text).match(/\d+(?:\p{L}(?!\p{L}))?/gu)! : [];
}

/** A number, a Roman numeral or a lone letter: what tells the members of a series apart. */
export const isDesignator = (word: string): boolean => word.length === 1 || /\d/.test(word) || ROMAN.test(word);

/** The digits and the signs that carry meaning: `ETM+` is not `ETM`, and `1.5` is not `15`. */
export function digitsAndSigns(text: string): string {
  return text.match(/\d+|[+#<>≤≥%]/g)?.join(' ') ?? '';
}

/** Whether `whole` has every number and plus sign that `text` has. */
export function keepsNumbers(text: string, whole: string): boolean {
  const numbers = numbersOf(whole);
  return numbersOf(text).every((it) => numbers.includes(it)) && (!text.includes('+') || whole.includes('+'));
}

const singular = (word: string) => (word.length > 3 ? word.replace(/ies$/, 'y').replace(/(?<!s)s$/, '') : word);

/** The words that carry meaning, in the singular. */
export function termsOf(text: string): string[] {
  const words = wordsOf(text);
  // A final `A` is the first of a series and not an article, so the last word is always kept.
  return [...new Set(words.filter((word, at) => !isStopWord(word) || at === words.length - 1).map(singular))];
}

export function sameTerm(a: string, b: string): boolean {
  return a === b || (a.length > 4 && b.length > 4 && withinOneEdit(a, b) && !/\d/.test(a + b));
}

/** The terms of the first list that the second lacks. */
export function missingTerms(terms: readonly string[], others: readonly string[]): string[] {
  return terms.filter((term) => !others.some((other) => sameTerm(term, other)));
}

/** The share of their terms that two texts have in common, from 0 to 1. */
export function termOverlap(a: readonly string[], b: readonly string[]): number {
  return (2 * (a.length - missingTerms(a, b).length)) / (a.length + b.length || 1);
}

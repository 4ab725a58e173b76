import { memoize } from '../../../collections';
import { wordsOf } from '../../../text/normalise';
import type { Tree } from '../../../vocabulary/tree';
import { type RuleCheck, usedElsewhere } from '../subject';
import { findListed, labelWithout, quote, quoteSpans, spansWhere } from '../words';

/** The parts of the providers' short names that abbreviate their long names, as NSIDC does, and are no plain words. */
const acronymsOf = memoize((providers: Tree) => {
  const named = providers.entries.map(({ concept }) => ({ ...concept, words: wordsOf(concept.longName ?? '') }));
  const plainWords = new Set(named.flatMap(({ longName = '' }) => wordsOf(longName.replace(/\b[A-Z]{2,}\b/g, ''))));
  const acronyms = named.flatMap(({ label, words }) =>
    wordsOf(label).filter((part) => !plainWords.has(part) && areInitials(part, words)),
  );
  return new Set(acronyms);
});

function areInitials(letters: string, words: readonly string[]): boolean {
  return words.reduce((found, word) => found + +(word[0] === letters[found]), 0) === letters.length;
}

export const dataCentre: RuleCheck = (subject, { centres }) => {
  const { label, words, providers } = subject;
  const isAcronym = (word: string, at: number) =>
    (at === 0 || at === words.length - 1) &&
    word.length > 3 &&
    (centres.endings.some((ending) => word.endsWith(ending)) ||
      // What stands in brackets is mostly the keyword's own acronym.
      (!label.includes('(') && !!providers && acronymsOf(providers).has(word) && !usedElsewhere(subject, word)));
  const spans = findListed(words, centres, words.length > 1 ? spansWhere(words, isAcronym) : []);
  if (spans.length === 0) return undefined;
  const rest = labelWithout(label, spans);
  const advice = rest.length > 0 ? `Write ${quote(...rest)}` : 'Name what is measured';
  return `${quote(label)} names a data centre, ${quoteSpans(words, spans)}. ${advice}; a record names its centre itself.`;
};

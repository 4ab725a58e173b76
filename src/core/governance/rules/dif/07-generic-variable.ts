import { wordsOf } from '../../../text/normalise';
import type { WordList } from '../rulebook';
import type { RuleCheck } from '../subject';
import { findListed, quote, spansOf, wordsWithout } from '../words';

/** Whether every word names a property, and none says what it is a property of. */
export function isGeneric(words: readonly string[], generic: WordList): boolean {
  return words.length > 0 && wordsWithout(words, findListed(words, generic)).length === 0;
}

export const genericVariable: RuleCheck = ({ rank, label, words, entry, topic, term }, { generic }) => {
  if (rank !== 'variable' && rank !== 'lower') return undefined;
  if (isGeneric(words, generic)) {
    // Of "MINERAL PHYSICAL/OPTICAL PROPERTIES", only MINERAL says what thing is meant.
    const above = wordsOf((entry.path.at(-2) ?? '').replace(/ \w+(?:al|ic)\/.*|[/(].*/i, ''));
    const thing = above.slice(0, above.findLastIndex((word) => !isGeneric([word], generic)) + 1);
    const example = quote(...(thing.length > 0 ? thing : [term]), label);
    return `${quote(label)} does not stand alone in a search. Say of what, as in ${example}.`;
  }
  const prefix = wordsOf(topic);
  const hasPrefix = (some: string[]) => prefix.length > 0 && prefix.every((word, at) => some[at] === word);
  const rest = words.slice(prefix.length);
  if (!hasPrefix(words) || hasPrefix(wordsOf(term)) || rest.length < 2 || isGeneric(rest, generic)) return undefined;
  if (spansOf(words, generic.except ?? []).length > 0) return undefined;
  return `${quote(label)} starts with its topic. Write ${quote(...rest)}, or put the term in front instead.`;
};

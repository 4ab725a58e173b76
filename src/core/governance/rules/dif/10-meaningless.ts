import { isStopWord } from '../../../search/name-index';
import { wordsOf } from '../../../text/normalise';
import type { WordLists } from '../rulebook';
import type { RuleCheck } from '../subject';
import { findListed, quote, quoteSpans, phraseSet, spansWhere } from '../words';

/** Matches chemical position numbers, as in 1-BUTENE, 2,2-DIMETHYLPROPANE and CIS-2-PENTENE. */
const LOCANT = /(?:^|[ -])\d(?:,\d)*[ -]\p{L}*(?:[aey]ne|ol|one|yl|al|ide)s?\b/iu;
/** Matches product codes such as V2, L3B and MOD09GA. */
const CODE = /^(?:v\d+|l[0-4][a-c]|[a-z]{3,}\d{2,}[a-z]+\d*|[a-z]{2,}0\d+[a-z\d]*)$/;

export const meaningless: RuleCheck = ({ label, words }, { codes }) => {
  const fault = faultOf(label, words, codes);
  return (
    fault && `${quote(label)} ${fault}. Name the quantity in plain words, and keep this for the detailed variable.`
  );
};

function faultOf(label: string, words: string[], codes: WordLists['codes']): string | undefined {
  if (/[_#@$*=|\\^~{}]/.test(label)) return 'is written like a name in a data file';
  if (LOCANT.test(label)) return 'has a chemical position number';
  const numbered = words.flatMap((word, from) =>
    phraseSet(codes.numbered).has(word) && /^\d/.test(words[from + 1] ?? '') ? { from, to: from + 2 } : [],
  );
  const isCode = (word: string) => CODE.test(word) || /^(19|20)\d\d$/.test(word);
  const spans = findListed(words, codes, [...numbered, ...spansWhere(words, isCode)]);
  if (spans.length > 0) return `has a mark of one product or organisation, ${quoteSpans(words, spans)}`;
  const sides = label.replace(/\([^()]*\)/g, '').split('/');
  const longest = Math.max(...sides.map((side) => wordsOf(side).filter((word) => !isStopWord(word)).length));
  return longest > codes.mostWords ? `strings ${longest} words together` : undefined;
}

import { ValidsError } from '../errors';
import { LIMITS } from '../limits';
import { withinSubset } from '../validation/in-subset';
import { type Keyword, parseKeyword } from '../validation/keyword';
import { validateKeyword } from '../validation/validate';
import type { Verdict } from '../validation/verdict';
import type { Snapshot } from '../vocabulary/snapshot';
import type { Selection } from '../vocabulary/subset';

export function verdictOf(snapshot: Snapshot, keyword: Keyword, selection?: Selection): Verdict {
  const verdict = validateKeyword(snapshot, keyword);
  return selection ? withinSubset(verdict, selection) : verdict;
}

/** Checks the size of a batch and the shape of each keyword. */
export function parseKeywords(keywords: readonly unknown[]): Keyword[] {
  if (keywords.length > LIMITS.keywordsPerRequest) {
    const message = `keywords has ${keywords.length} items; the limit is ${LIMITS.keywordsPerRequest} a request.`;
    throw new ValidsError('too-large', message, { field: 'keywords' });
  }
  return keywords.map((keyword, index) => parseKeyword(keyword, `keywords[${index}]`));
}

/** The verdicts of a parsed batch one by one, so that a caller can stop early. */
export function* eachVerdict(
  snapshot: Snapshot,
  keywords: readonly Keyword[],
  selection?: Selection,
): Generator<Verdict> {
  for (let index = 0; index < keywords.length; index++) {
    try {
      yield verdictOf(snapshot, keywords[index]!, selection);
    } catch (error) {
      if (!(error instanceof ValidsError)) throw error;
      const field = `keywords[${index}].${error.details.field}`;
      throw new ValidsError('unprocessable', error.message, { ...error.details, field });
    }
  }
}

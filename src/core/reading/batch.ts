import { ValidsError } from '../errors';
import type { BatchVerdict, SubsetQuery } from './replies';
import type { Keyword } from '../validation/keyword';
import type { Verdict } from '../validation/verdict';
import { batchJson } from './verdict-json';

/**
 * Checks only the outer shape of a batch. The core checks each keyword, since class-validator would take longer than
 * the verdicts do.
 */
export function readBatch(given: unknown, query: SubsetQuery): { keywords: Keyword[]; options: SubsetQuery } {
  const body = given as Record<string, unknown> | undefined;
  if (!Array.isArray(body?.keywords)) {
    throw new ValidsError('malformed', 'The body must be JSON with a list in keywords.', { field: 'keywords' });
  }
  const option = (field: keyof SubsetQuery) => {
    const value = query[field] ?? body[field] ?? '';
    if (typeof value !== 'string') throw new ValidsError('malformed', `${field} must be text.`, { field });
    return value;
  };
  return { keywords: body.keywords as Keyword[], options: { release: option('release'), subset: option('subset') } };
}

/** The text to count as a miss, if the keyword is unknown. */
export function missedText({ value, levels }: Keyword, { status }: Verdict): string | undefined {
  if (status !== 'unknown') return undefined;
  return (
    value ??
    Object.values(levels ?? {})
      .filter(Boolean)
      .join(' > ')
  );
}

export function batchReply(keywords: readonly Keyword[], batch: BatchVerdict) {
  const missed: [scheme: string, text: string][] = [];
  batch.results.forEach((verdict, index) => {
    const text = missedText(keywords[index]!, verdict);
    if (text) missed.push([keywords[index]!.scheme, text]);
  });
  return { body: batchJson(batch), missed };
}

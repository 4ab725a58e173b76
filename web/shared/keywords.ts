import type { Concept, Verdict } from './types';

export const isUuid = (text: string): boolean => /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(text);

/** A line as the API takes it. */
export const asKeyword = (scheme: string, text: string) =>
  isUuid(text) ? { scheme, id: text } : { scheme, value: text };

export const linesOf = (text: string): string[] => text.split(/\r\n?|\n/).map((line) => line.trim());

/** What to write instead of `text`. Free text that followed the keyword keeps its position, which is how it is known. */
export function rewritten(text: string, { detail }: Verdict, concept: Concept): string {
  if (!detail) return concept.value;
  const steps = (path: string) => path.split('>').length;
  const blanks = Math.max(0, steps(text) - steps(detail) - steps(concept.value));
  return [concept.value, ...Array<string>(blanks).fill('NONE'), detail].join(' > ');
}

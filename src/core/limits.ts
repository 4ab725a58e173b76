import { ValidsError } from './errors';

const MB = 1024 * 1024;

/** Past these, a request is refused with an error that names the limit. */
export const LIMITS = {
  keywordsPerRequest: 10_000,
  textLength: 2_000,
  /** As UMM-C allows. */
  abstractLength: 40_000,
  recommendations: 100,
  pageSize: 10_000,
  /** Of a route that declares no other limit: room for the longest comment, with every character escaped. */
  bodyBytes: MB / 4,
  /** Of a JSON body that lists keywords or changes: room for the most keywords of the greatest length. */
  listBytes: 24 * MB,
  recordBytes: 20 * MB,
  importBytes: 200 * MB,
  /** Of a workbook once unpacked. Reading one takes many times that in memory. */
  workbookBytes: 50 * MB,
  nesting: 200,
  /** Of a request's body: room for the most keywords, each stated by its levels. */
  jsonValues: 500_000,
  /** Of one object in a request's body. Parsing takes longer for each key the more there are. */
  jsonKeys: 10_000,
} as const;

export function checkTextLength(length: number, field: string): void {
  if (length <= LIMITS.textLength) return;
  const message = `${field} is longer than the limit of ${LIMITS.textLength} characters.`;
  throw new ValidsError('unprocessable', message, { field });
}

const MB = 1024 * 1024;

/** Past these, a request is refused with an error that names the limit. */
export const LIMITS = {
  keywordsPerRequest: 10_000,
  textLength: 2_000,
  pageSize: 10_000,
  recordBytes: 20 * MB,
  importBytes: 200 * MB,
  nesting: 200,
} as const;

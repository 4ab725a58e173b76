export { Client } from './client/client';
export { ValidsError } from './core/errors';
export type { Keyword } from './core/matching/validation/keyword';
export type { Status, Verdict } from './core/matching/validation/verdict';
export { Reader } from './core/reading/reader';
export type * from './core/reading/replies';
export type { ConceptView } from './core/vocabulary/tree';
export { loadArchive } from './sources/load-archive';

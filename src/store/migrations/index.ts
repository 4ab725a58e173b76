import { Releases1797811200000 } from './1797811200000-releases';

/** A released migration is never edited; a change of format is a new one. */
export const MIGRATIONS = [Releases1797811200000];

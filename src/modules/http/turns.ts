import { setImmediate } from 'node:timers/promises';

/** JSON of this size is parsed in about a millisecond, whatever its shape. */
export const QUICK_BYTES = 16 * 1024;

let last: Promise<unknown> = Promise.resolve();

/**
 * Runs work that takes some milliseconds after all other such work, with a turn of the event loop between. Several
 * requests that arrive together then cannot add up to one long wait for the others.
 */
export function inOwnTurn<T>(work: () => T | Promise<T>): Promise<T> {
  const result = last.then(work);
  last = result.catch(() => undefined).then(() => setImmediate());
  return result;
}

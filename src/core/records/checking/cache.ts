import { crc32 } from 'node:zlib';
import { append, memoize } from '../../collections';
import { LIMITS } from '../../limits';
import type { Snapshot } from '../../vocabulary/snapshot';

const REMEMBERED = 20_000;
/** Past this many, an input is remembered only when it comes again, so that one-off faults take no memory. */
const REMEMBERED_AT_ONCE = 3_000;
const SEEN_SLOTS = 2 ** 18;
/** Inputs with the same value are compared one by one, so only the latest of them are kept. */
const PER_VALUE = 50;

interface Memory<Input, Result> {
  size: number;
  /** By the checksum of an input, how often one like it has come. */
  seen?: Uint8Array;
  byValue: Map<string, { input: Input; result: Result }[]>;
}

/**
 * Caches `work` for each release, because a catalogue repeats its keywords and judging a faulty one is slow.
 * Every input must have the same fields, though they may be undefined.
 */
export function cachePerRelease<Input extends { value: string }, Result>(
  work: (snapshot: Snapshot, input: Input) => Result,
) {
  const memoryOf = memoize<Snapshot, Memory<Input, Result>>(() => ({ size: 0, byValue: new Map() }));
  return (snapshot: Snapshot, given: Input): Result => {
    const memory = memoryOf(snapshot);
    const known = memory.byValue.get(given.value) ?? [];
    for (const { input, result } of known) if (same(given, input)) return result;

    // The input is copied, because a slice of a record's text would keep the whole record in memory.
    const json = JSON.stringify(given);
    const input = { ...given, ...(JSON.parse(json) as Input) };
    const result = work(snapshot, input);
    if (json.length > LIMITS.textLength) return result;
    if (memory.size >= REMEMBERED_AT_ONCE && !cameBefore((memory.seen ??= new Uint8Array(SEEN_SLOTS)), json))
      return result;
    if (known.length >= PER_VALUE) known.shift();
    if (++memory.size > REMEMBERED) Object.assign(memory, { size: 1, byValue: new Map(), seen: undefined });
    append(memory.byValue, input.value, { input, result });
    return result;
  };
}

function cameBefore(seen: Uint8Array, text: string): boolean {
  const slot = crc32(text) % seen.length;
  return seen[slot]!++ > 0;
}

function same<T extends object>(a: T, b: T): boolean {
  for (const field in a) {
    if (a[field] === b[field]) continue;
    if (typeof a[field] !== 'object' || JSON.stringify(a[field]) !== JSON.stringify(b[field])) return false;
  }
  return true;
}

import { keyOf, pathKey } from '../text/normalise';
import type { Interruptible } from '../turns';
import type { Entry } from './entry';

const NONE: readonly Entry[] = [];

/** The keys of an entry's path and, if it has one, of its short name. */
function keysOf({ path, value, concept }: Entry): string[] {
  return path.length > 1 && value === concept.label ? [pathKey(path), keyOf(value)] : [pathKey(path)];
}

/** FNV-1a. */
function hashOf(key: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 15);
}

/**
 * Entries by the key of their path or short name. The keys would take more memory than the concepts, so the table holds
 * only their hashes, and a key is kept once it has been asked for.
 */
export class Spellings {
  /** Entry `n` has the slots `2n` and `2n + 1`, one for each of its keys. */
  private readonly hashes: Int32Array;
  /** By bucket its last slot, and by slot the one before it in that bucket; -1 ends the chain. */
  private readonly last: Int32Array;
  private readonly previous: Int32Array;
  private readonly found = new Map<string, readonly Entry[]>();

  private constructor(private readonly entries: readonly Entry[]) {
    this.hashes = new Int32Array(entries.length * 2);
    this.previous = new Int32Array(entries.length * 2);
    this.last = new Int32Array(2 ** (33 - Math.clz32(entries.length))).fill(-1);
  }

  static *build(entries: readonly Entry[]): Interruptible<Spellings> {
    const spellings = new Spellings(entries);
    for (let at = 0; at < entries.length; at++) {
      keysOf(entries[at]!).forEach((key, nth) => spellings.add(2 * at + nth, hashOf(key)));
      yield;
    }
    return spellings;
  }

  /** The entries that have this key, in the order in which they were given. */
  get(key: string): readonly Entry[] {
    return this.found.get(key) ?? this.find(key);
  }

  private add(slot: number, hash: number): void {
    const bucket = hash & (this.last.length - 1);
    this.hashes[slot] = hash;
    this.previous[slot] = this.last[bucket]!;
    this.last[bucket] = slot;
  }

  private find(asked: string): readonly Entry[] {
    const hash = hashOf(asked);
    const entries: Entry[] = [];
    let kept: string | undefined;
    for (let slot = this.last[hash & (this.last.length - 1)]!; slot >= 0; slot = this.previous[slot]!) {
      if (this.hashes[slot] !== hash) continue;
      const entry = this.entries[slot >> 1]!;
      const key = keysOf(entry)[slot & 1];
      if (key !== asked) continue;
      entries.push(entry);
      // The key that was asked for may be a substring, which would keep a whole record in memory.
      kept = key;
    }
    if (kept === undefined) return NONE;
    const inOrder = entries.toReversed();
    this.found.set(kept, inOrder);
    return inOrder;
  }
}

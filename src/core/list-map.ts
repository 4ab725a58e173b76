import { append } from './collections';
import { type Interruptible, visitEach } from './turns';

const NONE: readonly never[] = [];

/** A list as it is kept where most lists have one item: that item stands alone, which saves an array of 56 bytes. */
export type Packed<V> = V | V[];

export function unpack<V extends object>(packed: Packed<V> | undefined): readonly V[] {
  return packed === undefined ? NONE : Array.isArray(packed) ? packed : [packed];
}

export function appended<V extends object>(packed: Packed<V> | undefined, value: V): Packed<V> {
  if (packed === undefined) return value;
  if (!Array.isArray(packed)) return [packed, value];
  packed.push(value);
  return packed;
}

/** Lists by key, for large indexes in which most keys have one value. A value must not be an array. */
export class ListMap<K, V extends object> {
  private readonly lists = new Map<K, Packed<V>>();

  /** The number of keys. */
  get size(): number {
    return this.lists.size;
  }

  add(key: K, value: V): void {
    this.lists.set(key, appended(this.lists.get(key), value));
  }

  /** The list of a key, which is empty for an unknown one. */
  get(key: K): readonly V[] {
    return unpack(this.lists.get(key));
  }

  /** The values of all the lists. The lists are ordered by the rank of their first value, and then by their key. */
  *sortedValues(this: ListMap<string, V>, rankOf: (first: V) => number): Interruptible<V[]> {
    // One sort of all keys could not be interrupted, so they are first grouped by their rank and first letter.
    const groups = new Map<number, string[]>();
    const groupOf = (key: string) => rankOf(this.get(key)[0]!) * 2 ** 16 + key.charCodeAt(0);
    yield* visitEach(this.lists.keys(), (key) => append(groups, groupOf(key), key));
    const values: V[] = [];
    for (const [, keys] of [...groups].sort(([a], [b]) => a - b)) {
      yield* visitEach(keys.sort(), (key) => values.push(...this.get(key)));
    }
    return values;
  }
}

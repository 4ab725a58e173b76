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
  private lists = new Map<K, Packed<V>>();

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

  /** The values of all the lists. */
  values(): V[] {
    const values: V[] = [];
    for (const packed of this.lists.values()) for (const value of unpack(packed)) values.push(value);
    return values;
  }

  /** Orders the keys by the first value of each. */
  sort(compare: (a: V, b: V) => number): void {
    const first = (packed: Packed<V>) => (Array.isArray(packed) ? packed[0]! : packed);
    this.lists = new Map([...this.lists].sort((a, b) => compare(first(a[1]), first(b[1]))));
  }
}

export function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}

export function groupBy<K, V>(values: Iterable<V>, keyOf: (value: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const value of values) append(groups, keyOf(value), value);
  return groups;
}

export function unique<T>(values: Iterable<T>): T[] {
  return [...new Set(values)];
}

/** The only item of a list, or undefined when there are none or several. */
export function sole<T>(values: readonly T[]): T | undefined {
  return values.length === 1 ? values[0] : undefined;
}

/** Computes a value once per object and lets it go with that object. */
export function memoize<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const cache = new WeakMap<K, V>();
  return (key) => {
    let value = cache.get(key);
    if (value === undefined) cache.set(key, (value = compute(key)));
    return value;
  };
}

/** As JSON means it: neither null nor a list. */
export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** For exported functions that answer with a promise: what `work` throws becomes its rejection. */
export function promised<T>(work: () => T): Promise<T> {
  return new Promise((resolve) => resolve(work()));
}

/** The items in batches that weigh at most `most`. An item that weighs more is a batch of its own. */
export function* inBatches<T>(items: Iterable<T>, most: number, weigh: (item: T) => number = () => 1): Generator<T[]> {
  let [batch, total] = [[] as T[], 0];
  for (const item of items) {
    const weight = weigh(item);
    if (batch.length > 0 && total + weight > most) {
      yield batch;
      [batch, total] = [[], 0];
    }
    batch.push(item);
    total += weight;
  }
  if (batch.length > 0) yield batch;
}

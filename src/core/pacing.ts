/** Lets waiting requests run. */
export function breathe(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

const SLICE_MS = 10;

/** `map` for long work, which pauses often enough that it stalls nobody else. */
export async function mapPaced<T, R>(items: readonly T[], work: (item: T, index: number) => R): Promise<R[]> {
  const results: R[] = [];
  let pause = performance.now() + SLICE_MS;
  for (const item of items) {
    results.push(work(item, results.length));
    if (performance.now() < pause) continue;
    await breathe();
    pause = performance.now() + SLICE_MS;
  }
  return results;
}

// The request thread must do some long work itself, because objects cannot be shared with a worker. That work runs in
// short turns, and requests are answered between them.
import type { Readable } from 'node:stream';
import { memoize } from './collections';

/** Work that may be interrupted at each `yield`. */
export type Interruptible<T = void> = Generator<void, T, void>;

const TURN_MS = 4;
/** Left alone, Node reads 2 MB from each fast sender before it turns to anything else. */
const BYTES_A_TURN = 2 ** 16;

/** Runs the work to its end without interruption. */
export function atOnce<T>(work: Interruptible<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Each job works until the time that it is given, and returns whether it has ended. */
const jobs: ((until: number) => boolean)[] = [];

/** All jobs share one turn, so several that arrive together cannot add up to a long wait. */
function runTurn(): void {
  const until = performance.now() + TURN_MS;
  do {
    const ended = jobs[0]!(until);
    const job = jobs.shift()!;
    if (!ended) jobs.push(job);
  } while (jobs.length > 0 && performance.now() < until);
  if (jobs.length > 0) setImmediate(runTurn);
}

/** Runs the work in turns with all other such work. A function is one step that cannot be interrupted. */
export function inTurns<T>(work: Interruptible<T> | (() => T)): Promise<T> {
  const next = typeof work === 'function' ? () => ({ done: true, value: work() }) as const : () => work.next();
  return new Promise((resolve, reject: (error: Error) => void) => {
    if (jobs.length === 0) setImmediate(runTurn);
    jobs.push((until) => {
      try {
        let step = next();
        while (!step.done && performance.now() < until) step = next();
        if (step.done) resolve(step.value);
        return step.done === true;
      } catch (error) {
        reject(error as Error);
        return true;
      }
    });
  });
}

/** Calls `visit` for each item, and may be interrupted between them. */
export function* visitEach<T>(items: Iterable<T>, visit: (item: T) => unknown): Interruptible {
  for (const item of items) {
    visit(item);
    yield;
  }
}

/** Like `memoize`. The value is built at once when it is first asked for, unless `build` has run by then. */
export function memoizeInterruptible<K extends object, V>(compute: (key: K) => Interruptible<V>) {
  const slotOf = memoize<K, { value?: V }>(() => ({}));
  function* build(key: K): Interruptible<V> {
    const slot = slotOf(key);
    const value = slot.value ?? (yield* compute(key));
    // A request may have had it built meanwhile.
    return (slot.value ??= value);
  }
  return Object.assign((key: K): V => slotOf(key).value ?? atOnce(build(key)), { build });
}

/** Makes a flowing stream wait for the next turn after every few bytes. */
export function readInTurns(stream: Readable): void {
  let bytes = 0;
  stream.on('data', ({ length }: Buffer) => {
    if ((bytes += length) < BYTES_A_TURN) return;
    bytes = 0;
    stream.pause();
    setImmediate(() => stream.resume());
  });
}

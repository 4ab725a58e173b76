import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { pool } from 'workerpool';
import { packHoldings } from '../../core/reading/archive-pack';
import type { Snapshot } from '../../core/vocabulary/snapshot';
import type { Job, ResultOf, Runner } from './jobs';
import { runAhead } from './run-ahead';
import { enableOptimiser } from './tuning';
import type { WorkerSetup } from './worker';

/** Small, so that results are printed before the collector takes them for long-lived. */
const BATCH = 12;
/** How many batches for each thread may be finished or running but not yet printed. This bounds the memory. */
const AHEAD = 4;
/** Each worker is sent one batch to work on and one to take up next. */
const SENT = 2;

interface Batch<T> {
  results: Promise<(T | undefined)[]>;
  done: boolean;
}

/**
 * The results of `runAhead` for each path, in order. This thread takes a batch itself whenever the next one to be
 * printed is not ready, so `workers` is one less than the cores in use.
 */
export async function* onAllCores<J extends Job>(
  paths: readonly string[],
  { snapshot, job, run, workers }: { snapshot: Snapshot; job: J; run: Runner<J>; workers: number },
): AsyncGenerator<ResultOf<J> | undefined, void> {
  enableOptimiser();
  const workerData: WorkerSetup = { packed: shared(packHoldings(snapshot)), release: snapshot.name, job };
  const threads = pool(join(__dirname, 'worker.js'), {
    workerType: 'thread',
    maxWorkers: workers,
    workerThreadOpts: { workerData },
  });
  const batches: Batch<ResultOf<J>>[] = [];
  let [taken, sent, broken, started] = [0, 0, false, false];
  const hasRoom = () => taken < paths.length && batches.length < AHEAD * (workers + 1);
  const take = () => paths.slice(taken, (taken += BATCH));

  const send = () => {
    while (started && !broken && sent < SENT * workers && hasRoom()) {
      const some = take();
      sent++;
      const results = Promise.resolve(threads.exec('batch', [some]) as PromiseLike<ResultOf<J>[]>)
        .catch(() => {
          // If a worker dies, this thread does the remaining work, so only time is lost.
          broken = true;
          return some.map(() => undefined);
        })
        .finally(() => {
          batch.done = true;
          sent--;
          send();
        });
      const batch = { results, done: false };
      batches.push(batch);
    }
  };
  // A batch sent to a thread that is still starting would hold up all the output after it.
  const starts = Array.from({ length: workers }, () => threads.exec('batch', [[]]) as PromiseLike<unknown>);
  Promise.all(starts).then(
    () => (started = true),
    () => (broken = true),
  );

  const workHere = async () => {
    const results: (ResultOf<J> | undefined)[] = [];
    batches.push({ results: Promise.resolve(results), done: true });
    for (const path of take()) {
      results.push(await runAhead(run, path));
      // The pool hands out its next batch from this thread's event loop.
      await setImmediate();
    }
  };

  try {
    for (send(); batches.length > 0 || hasRoom(); send()) {
      if (!batches[0]?.done && hasRoom()) await workHere();
      else {
        const results = await batches[0]!.results;
        void batches.shift();
        yield* results;
      }
    }
  } finally {
    broken = true;
    await threads.terminate(true);
  }
}

function shared(bytes: Uint8Array): Uint8Array {
  const copy = new Uint8Array(new SharedArrayBuffer(bytes.length));
  copy.set(bytes);
  return copy;
}

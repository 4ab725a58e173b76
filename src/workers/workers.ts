import { availableParallelism } from 'node:os';
import { WorkerQueue, type QueueOptions } from './queue';
import type { WorkerData } from './task';
import type { InputOf, OutputOf, TaskName } from './tasks';
import { WorkerProcess, type WorkerSettings } from './worker-process';

/** An input up to this size is small work. Nearly every real record is smaller. */
export const SMALL_BYTES = 256 * 1024;

export interface RunOptions extends QueueOptions {
  /** Small work has workers of its own, so it never waits behind large work. */
  small?: boolean;
  /** An archive to use instead of the store's, as for a write that is under way. */
  archive?: WorkerData['archive'];
}

/** An input, or a function that loads it once a worker is free, so that a waiting task holds no memory. */
export type TaskInput<T extends TaskName> = InputOf<T> | (() => Promise<InputOf<T>>);

const MINUTE = 60_000;

/** Runs the work whose cost grows with its input away from the request thread. Workers start when first needed. */
export class Workers {
  private readonly small: WorkerQueue<WorkerProcess>;
  private readonly large: WorkerQueue<WorkerProcess>;

  constructor(
    private readonly store: WorkerData,
    settings: WorkerSettings,
  ) {
    // One core is left for the request thread.
    const { workers = Math.max(1, Math.min(4, availableParallelism() - 1)), workerQueue: waiting } = settings;
    const start = () => new WorkerProcess(settings);
    this.small = new WorkerQueue({ workers, waiting: waiting * 16, idleMs: 60 * MINUTE }, start);
    this.large = new WorkerQueue({ workers, waiting, idleMs: 5 * MINUTE }, start);
  }

  /** Runs a task on the store's data as it is at this call, however long the task waits. */
  run<T extends TaskName>(task: T, input: TaskInput<T>, options: RunOptions = {}): Promise<OutputOf<T>> {
    const { archive, usage, models, mountings, subsets, log, approved } = this.store;
    const held = { archive: options.archive ?? archive, usage, models, mountings, subsets, log, approved };
    const queue = options.small ? this.small : this.large;
    const load = typeof input === 'function' ? (input as () => Promise<object>) : () => input;
    return queue.use(async (worker) => worker.run(task, await load(), held), options) as Promise<OutputOf<T>>;
  }

  async close(): Promise<void> {
    await Promise.all([this.small.close(), this.large.close()]);
  }
}

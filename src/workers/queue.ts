import { busy } from './refusals';

export interface Worker {
  readonly alive: boolean;
  stop(): Promise<unknown>;
}

export interface QueueLimits {
  workers: number;
  /** How many tasks may wait. */
  waiting: number;
  /** A worker that has had nothing to do for this long ends. */
  idleMs: number;
}

export interface QueueOptions {
  /** Aborting it takes a task out of the queue. */
  signal?: AbortSignal;
  /**
   * The task goes ahead of the queue and is never refused. This is only for a write and its reply. Writes take
   * turns, so few of these can wait at once.
   */
  urgent?: boolean;
}

/**
 * Gives each task a worker to itself, in order of arrival. The queue of `workerpool` cannot do that, because it holds
 * single messages and a task is several messages for one worker.
 */
export class WorkerQueue<W extends Worker> {
  private readonly workers = new Set<W>();
  private readonly idle = new Map<W, NodeJS.Timeout>();
  private readonly queue: (() => void)[] = [];
  private running = 0;
  private closed = false;

  constructor(
    private readonly limits: QueueLimits,
    private readonly start: () => W,
  ) {}

  async use<T>(work: (worker: W) => Promise<T>, options: QueueOptions = {}): Promise<T> {
    if (this.running < this.limits.workers) this.running++;
    else await this.wait(options);
    let worker: W | undefined;
    try {
      return await work((worker = this.take()));
    } finally {
      if (worker) this.rest(worker);
      const next = this.queue.shift();
      if (next) next();
      else this.running--;
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.workers].map((worker) => this.end(worker)));
  }

  private wait({ signal, urgent }: QueueOptions): Promise<void> {
    if (!urgent && this.queue.length >= this.limits.waiting) {
      throw busy(`The server is busy: ${this.queue.length} requests of this size are waiting.`);
    }
    return new Promise((resolve, reject) => {
      const leave = () => {
        this.queue.splice(this.queue.indexOf(proceed), 1);
        reject(busy('The request was given up while it waited.'));
      };
      const proceed = () => {
        signal?.removeEventListener('abort', leave);
        resolve();
      };
      this.queue[urgent ? 'unshift' : 'push'](proceed);
      if (signal?.aborted) leave();
      else signal?.addEventListener('abort', leave);
    });
  }

  /** Takes the most recently used worker, so that spare ones stay idle and end. */
  private take(): W {
    if (this.closed) throw busy('The server is stopping.');
    for (const [worker, timer] of [...this.idle].reverse()) {
      clearTimeout(timer);
      this.idle.delete(worker);
      if (worker.alive) return worker;
      void this.end(worker);
    }
    const worker = this.start();
    this.workers.add(worker);
    return worker;
  }

  private rest(worker: W): void {
    this.idle.set(worker, setTimeout(() => void this.end(worker), this.limits.idleMs).unref());
  }

  private async end(worker: W): Promise<void> {
    clearTimeout(this.idle.get(worker));
    this.idle.delete(worker);
    await worker.stop();
    this.workers.delete(worker);
  }
}

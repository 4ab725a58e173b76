import { join } from 'node:path';
import { deserialize } from 'node:v8';
import { pool, type Pool, TerminateError } from 'workerpool';
import type { Settings } from '../config/settings';
import { ValidsError } from '../core/errors';
import { inTurns } from '../core/turns';
import type { Archive } from '../core/vocabulary/archive';
import type { SourceFile } from '../core/text/source-file';
import { isLargeImport } from '../store/releases/import-plan';
import { ArchiveCopy, type ArchivePart, archivePartsOf, editionsAndReleasesOf } from './archive-parts';
import type { WorkerMethods } from './main';
import { busy, outOfMemory, outOfTime } from './refusals';
import { BYTES_A_MESSAGE, type TaskResult, type WorkerData } from './task';
import type { TaskName } from './tasks';

export type WorkerSettings = Pick<Settings, 'workers' | 'workerQueue' | 'workerSeconds' | 'workerHeapMb'>;

/** Matches the error with which a Node process ends when its heap is full. */
const HEAP_FULL = /signalCode: `(SIGABRT|SIGTRAP|SIGILL)`|exitCode: `134`/;

const ids = new WeakMap<object, number>();
let lastId = 0;
const idOf = (it: object): number => ids.get(it) ?? ids.set(it, ++lastId).get(it)!;

/** The process starts with the first call. */
function processFor({ workerHeapMb }: WorkerSettings, ...flags: string[]): Pool {
  // By default V8 lets garbage grow to four times the memory that is in use.
  const execArgv = ['--heap-growing-percent=30', ...flags];
  if (workerHeapMb) execArgv.push(`--max-old-space-size=${workerHeapMb}`);
  const forkOpts = { serialization: 'advanced', execArgv } as const;
  return pool(join(__dirname, 'main.js'), { workerType: 'process', maxWorkers: 1, forkOpts });
}

/** One worker, and what it has been sent. It is a process, because a thread that fills its heap can end the server. */
export class WorkerProcess {
  private process: Pool;
  private pid?: number;
  private stopped?: Promise<unknown>;
  private sent: Partial<Record<keyof WorkerData, number>> = {};
  private known = new Set<number>();

  constructor(private readonly settings: WorkerSettings) {
    this.process = processFor(settings);
  }

  get alive(): boolean {
    return !this.stopped && this.signal(0);
  }

  async run(task: TaskName, input: object & { files?: readonly SourceFile[] }, held: WorkerData): Promise<object> {
    let late = false;
    // A large import gets a process of its own, whose memory is free again when the server takes in the result.
    const isLast = isLargeImport(input.files ?? []);
    const timer = setTimeout(() => ((late = true), void this.stop()), this.settings.workerSeconds * 1000);
    try {
      if (isLast) this.restart('--optimize-for-size');
      this.pid ??= await this.call('pid');
      await this.update(held);
      for (const file of input.files ?? []) await this.send('addFile', file).then(file.discard);
      const rest = await this.sendBuffers(input.files ? { ...input, files: [] } : input);
      const outcome = await this.resultOf(task, rest);
      if ('refusal' in outcome) {
        throw new ValidsError(outcome.refusal.kind, outcome.refusal.message, outcome.refusal.details);
      }
      return outcome.madeArchive
        ? { ...outcome.output, archive: await this.fetch(held.archive, isLast) }
        : outcome.output;
    } catch (error) {
      if (error instanceof ValidsError) throw error;
      const ended = error instanceof TerminateError || this.stopped !== undefined;
      // After an unexpected error the worker's state is unknown, so it is stopped.
      void this.stop();
      if (late) throw outOfTime(this.settings.workerSeconds);
      if (!ended) throw error;
      throw HEAP_FULL.test((error as Error).message) ? outOfMemory() : busy('The worker for this request was stopped.');
    } finally {
      clearTimeout(timer);
      if (isLast) void this.stop();
    }
  }

  stop(): Promise<unknown> {
    return (this.stopped ??= this.kill());
  }

  /** A busy worker reads no message, so it is killed. It holds nothing that could be lost. */
  private kill(): Promise<unknown> {
    this.signal('SIGKILL');
    return Promise.resolve(this.process.terminate(true, 2000)).catch(() => undefined);
  }

  private restart(flag: string): void {
    void this.kill();
    this.process = processFor(this.settings, flag);
    [this.pid, this.sent, this.known] = [undefined, {}, new Set()];
  }

  private async update({ archive, ...tables }: WorkerData): Promise<void> {
    if (this.sent.archive !== idOf(archive)) {
      for (const parts of archivePartsOf(archive, idOf, this.known)) await this.call('addParts', parts);
      this.known = new Set(editionsAndReleasesOf(archive).map(idOf));
      this.sent.archive = idOf(archive);
    }
    for (const [name, table] of Object.entries(tables) as [keyof WorkerData, object][]) {
      if (this.sent[name] !== idOf(table)) await this.call('setTables', await this.sendBuffers({ [name]: table }));
      this.sent[name] = idOf(table);
    }
  }

  /** Sends the fields that are large buffers, and returns the others. */
  private async sendBuffers(fields: object): Promise<object> {
    const rest: Record<string, unknown> = {};
    for (const [name, value] of Object.entries(fields) as [string, unknown][]) {
      if (Buffer.isBuffer(value) && value.length > BYTES_A_MESSAGE)
        await this.send('addBuffer', { name, bytes: value });
      else rest[name] = value;
    }
    return rest;
  }

  private async send(method: 'addFile' | 'addBuffer', { name, bytes }: SourceFile): Promise<void> {
    await this.call(method, name, bytes.length);
    for (let at = 0; at < bytes.length; at += BYTES_A_MESSAGE) {
      await this.call('addBytes', at, bytes.subarray(at, at + BYTES_A_MESSAGE));
    }
  }

  /** The buffers of a result share the memory that it was read into, so only its objects cost time here. */
  private async resultOf(task: TaskName, input: object): Promise<TaskResult> {
    const { size, first } = await this.call('run', task, input);
    const bytes = Buffer.allocUnsafe(size);
    for (let at = first.copy(bytes); at < size;) at += (await this.call('nextBytes')).copy(bytes, at);
    return deserialize(bytes) as TaskResult;
  }

  /** The archive comes as bytes, which are far smaller, so that it is not held by both processes at once. */
  private async fetch(before: Archive, thenStop: boolean): Promise<Archive> {
    const messages: Buffer[] = [];
    for (let bytes; (bytes = await this.call('nextParts'));) messages.push(bytes);
    if (thenStop) await this.stop();
    const copy = new ArchiveCopy(before, idOf);
    while (messages.length > 0) {
      await inTurns(() => (deserialize(messages.shift()!) as ArchivePart[]).forEach((part) => copy.add(part)));
    }
    return copy.archive;
  }

  private async call<M extends keyof WorkerMethods>(method: M, ...args: Parameters<WorkerMethods[M]>) {
    // `workerpool` would start a new process for a call to a stopped one.
    if (this.stopped) throw new Error('The worker was stopped.');
    return (await this.process.exec(method, args)) as Awaited<ReturnType<WorkerMethods[M]>>;
  }

  /** Sends a signal, and returns whether the process exists. One that is still starting counts as existing. */
  private signal(signal: 0 | 'SIGKILL'): boolean {
    try {
      return this.pid === undefined || process.kill(this.pid, signal);
    } catch {
      return false;
    }
  }
}

import { Injectable } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { hasLargeScheme } from '../../core/reading/warm';
import { isWorkbook } from '../../core/text/sheets';
import { sizeOfFiles, type SourceFile } from '../../core/text/source-file';
import { DRAFT } from '../../core/vocabulary/release';
import { Store } from '../../store/store';
import type { ReadyReply } from '../../workers/task';
import type { OutputOf, TaskName } from '../../workers/tasks';
import { SMALL_BYTES, type TaskInput, Workers } from '../../workers/workers';
import { MemoryBudget } from './budget';

type ReplyTask = { [T in TaskName]: OutputOf<T> extends ReadyReply ? T : never }[TaskName];

/** A page up to this size is written on the request thread, in a few milliseconds. */
const MOST_ITEMS_HERE = 1000;

/** The body of a route with `@UnparsedJson`. */
export function jsonFile({ body }: FastifyRequest): SourceFile {
  return { name: 'The body', bytes: Buffer.isBuffer(body) ? body : Buffer.from(body === undefined ? '' : 'null') };
}

/** Runs a request's task in a worker. */
@Injectable()
export class Offload {
  constructor(
    private readonly workers: Workers,
    private readonly budget: MemoryBudget,
    private readonly store: Store,
  ) {}

  /**
   * Runs a task, which by default counts as small if it has files and they are small. It is dropped from the queue if
   * the client disconnects.
   */
  async run<T extends TaskName>(reply: FastifyReply, task: T, input: TaskInput<T>, small = hasSmallFiles(input)) {
    if (!small) this.budget.checkRoom(reply);
    const gone = new AbortController();
    reply.raw.once('close', () => gone.abort());
    const output = await this.workers.run(task, input, { small, signal: gone.signal });
    if ('body' in output && Buffer.isBuffer(output.body)) this.budget.holdReply(reply, output.body.length);
    return output;
  }

  /** Sets the type and headers of the task's reply, and gives its body. */
  async send<T extends ReplyTask>(reply: FastifyReply, task: T, input: TaskInput<T>, small?: boolean): Promise<Buffer> {
    return bodyOf(reply, await this.run(reply, task, input, small));
  }

  /** Like `send`, for the reply to a write. It is never refused, or the client would repeat the write. */
  async sendAfterWrite<T extends ReplyTask>(reply: FastifyReply, task: T, input: TaskInput<T>, small: boolean) {
    const body = bodyOf(reply, await this.workers.run(task, input, { small, urgent: true }));
    this.budget.holdReply(reply, body.length);
    return body;
  }

  /** Whether the request thread keeps this release indexed. The workers index older ones. */
  isIndexed(release?: string): boolean {
    return !release || release === DRAFT || release === this.store.archive.current?.name;
  }

  /** Whether the request thread keeps the search indexes of all this release's schemes. */
  canSearch(release?: string): boolean {
    return this.isIndexed(release) && !hasLargeScheme(this.store.archive.snapshot(release || undefined));
  }

  /** Whether a list is cheap enough for the request thread. */
  isQuick({ release, limit = 0 }: { release?: string; limit?: number }): boolean {
    return limit <= MOST_ITEMS_HERE && this.isIndexed(release);
  }
}

export function bodyOf(reply: FastifyReply, { type, headers = {}, body }: ReadyReply): Buffer {
  void reply.type(type).headers(headers);
  return body;
}

/** Whether the input's files are small. A workbook never counts as small, since it may unpack to much more. */
export function hasSmallFiles(input: object): boolean {
  const { files } = input as { files?: readonly SourceFile[] };
  return files !== undefined && !files.some(isWorkbook) && sizeOfFiles(files) <= SMALL_BYTES;
}

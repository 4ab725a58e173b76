import { Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { Reader } from '../../core/reading/reader';
import type { SearchingRead } from '../../workers/tasks/reading';
import { Offload } from './offload';

/** Runs the reads that have short answers but need search indexes, in the process that keeps those indexes. */
@Injectable()
export class Searcher {
  constructor(
    private readonly reader: Reader,
    private readonly offload: Offload,
  ) {}

  async search(reply: FastifyReply, ...args: Parameters<Reader['search']>) {
    return this.offload.canSearch(args[0].release) ? this.reader.search(...args) : this.inWorker(reply, 'search', args);
  }

  async recommend(reply: FastifyReply, ...args: Parameters<Reader['recommend']>) {
    const isHere = this.offload.canSearch(args[1]?.release);
    return isHere ? this.reader.recommend(...args) : this.inWorker(reply, 'recommend', args);
  }

  async inWorker<M extends SearchingRead>(reply: FastifyReply, method: M, args: Parameters<Reader[M]>) {
    return (await this.offload.run(reply, 'read', { method, args }, true)).answer as ReturnType<Reader[M]>;
  }
}

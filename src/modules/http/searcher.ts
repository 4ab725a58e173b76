import { Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import type { SearchQuery } from '../../core/reading/reader';
import { inTurns } from '../../core/turns';
import { Store } from '../../store/store';
import { search } from '../../workers/tasks/reading';
import { Offload } from './offload';

/** Searches on the request thread if that keeps the indexes and the page is short, and otherwise in a worker. */
@Injectable()
export class Searcher {
  constructor(
    private readonly store: Store,
    private readonly offload: Offload,
  ) {}

  search(reply: FastifyReply, query: SearchQuery) {
    return this.offload.isQuick(query) && this.offload.canSearch(query.release)
      ? inTurns(() => search({ query }, this.store))
      : this.offload.run(reply, 'search', { query }, true);
  }
}

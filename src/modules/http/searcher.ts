import { Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import type { Reader, RecommendRequest, SearchQuery } from '../../core/reading/reader';
import type { SubsetQuery } from '../../core/reading/replies';
import { inTurns } from '../../core/turns';
import type { Keyword } from '../../core/validation/keyword';
import { Store } from '../../store/store';
import { read, search, type SearchingRead } from '../../workers/tasks/reading';
import { Offload } from './offload';

// The longest texts that the request thread works on. Nearly all real ones are shorter, and take a few milliseconds.
const MOST_KEYWORD_LENGTH = 500;
const MOST_ABSTRACT_LENGTH = 4000;

export function isShortKeyword({ value = '', longName = '', levels }: Keyword): boolean {
  return value.length + longName.length + (levels ? Object.values(levels).join('').length : 0) <= MOST_KEYWORD_LENGTH;
}

/** Runs the reads that need search indexes. A worker takes those that are heavy, or whose indexes only workers keep. */
@Injectable()
export class Searcher {
  constructor(
    private readonly store: Store,
    private readonly offload: Offload,
  ) {}

  /** A page of results can be long, so it is given as JSON. */
  search(reply: FastifyReply, query: SearchQuery) {
    return this.offload.isQuick(query) && this.offload.canSearch(query.release)
      ? inTurns(() => search({ query }, this.store))
      : this.offload.run(reply, 'search', { query }, true);
  }

  recommend(reply: FastifyReply, request: RecommendRequest, query: SubsetQuery = {}) {
    const isLight = (request.abstract?.length ?? 0) <= MOST_ABSTRACT_LENGTH && !request.scheme?.includes(',');
    return this.read(reply, 'recommend', [request, query], isLight && this.offload.canSearch(query.release));
  }

  verdict(reply: FastifyReply, keyword: Keyword, query: SubsetQuery) {
    return this.read(
      reply,
      'verdict',
      [keyword, query],
      isShortKeyword(keyword) && this.offload.canSearch(query.release),
    );
  }

  private async read<M extends SearchingRead>(
    reply: FastifyReply,
    method: M,
    args: Parameters<Reader[M]>,
    isHere: boolean,
  ) {
    const input = { method, args };
    const { answer } = await (isHere
      ? inTurns(() => read(input, this.store))
      : this.offload.run(reply, 'read', input, true));
    return answer as ReturnType<Reader[M]>;
  }
}

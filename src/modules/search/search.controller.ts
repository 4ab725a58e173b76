import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { bodyOf } from '../http/offload';
import { API } from '../http/openapi';
import { Searcher } from '../http/searcher';
import { MissesService } from '../usage/misses.service';
import { SearchQueryDto, SearchResultsDto } from './search.dto';

@Controller(`${API}/search`)
export class SearchController {
  constructor(
    private readonly misses: MissesService,
    private readonly searcher: Searcher,
  ) {}

  @Get()
  @ApiOperation({ summary: 'Search for concepts, best match first' })
  @ApiOkResponse({ type: SearchResultsDto })
  async search(@Query() query: SearchQueryDto, @Res({ passthrough: true }) reply: FastifyReply) {
    const page = await this.searcher.search(reply, query);
    if (query.q && page.missed) this.misses.note('search', query.scheme, query.q);
    return bodyOf(reply, page);
  }
}

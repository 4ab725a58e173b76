import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Reader } from '../../core/reading/reader';
import { isMiss } from '../../core/search/explain';
import { bodyOf, Offload } from '../http/offload';
import { API } from '../http/openapi';
import { MissesService } from '../usage/misses.service';
import { SearchQueryDto, SearchResultsDto } from './search.dto';

@Controller(`${API}/search`)
export class SearchController {
  constructor(
    private readonly reader: Reader,
    private readonly misses: MissesService,
    private readonly offload: Offload,
  ) {}

  @Get()
  @ApiOperation({ summary: 'Search for concepts, best match first' })
  @ApiOkResponse({ type: SearchResultsDto })
  async search(@Query() query: SearchQueryDto, @Res({ passthrough: true }) reply: FastifyReply) {
    const page =
      this.offload.isQuick(query) && this.offload.canSearch(query.release)
        ? this.reader.search(query)
        : await this.offload.run(reply, 'search', { query }, true);
    if (query.q && ('body' in page ? page.missed : isMiss(page))) this.misses.note('search', query.scheme, query.q);
    return 'body' in page ? bodyOf(reply, page) : page;
  }
}

import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { Reader } from '../../core/reading/reader';
import { API } from '../http/openapi';
import { Misses } from '../usage/misses';
import { SearchQueryDto, SearchResultsDto } from './search.dto';

@Controller(`${API}/search`)
export class SearchController {
  constructor(
    private readonly reader: Reader,
    private readonly misses: Misses,
  ) {}

  @Get()
  @ApiOperation({ summary: 'Concepts for what a person types, best first' })
  @ApiOkResponse({ type: SearchResultsDto })
  search(@Query() query: SearchQueryDto): SearchResultsDto {
    const page = this.reader.search(query);
    if (page.total === 0) this.misses.note('search', query.scheme, query.q);
    return page;
  }
}

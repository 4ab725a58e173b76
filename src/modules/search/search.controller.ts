import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { Reader } from '../../core/reading/reader';
import { API } from '../http/openapi';
import { SearchQueryDto, SearchResultsDto } from './search.dto';

@Controller(`${API}/search`)
export class SearchController {
  constructor(private readonly reader: Reader) {}

  @Get()
  @ApiOperation({ summary: 'Concepts for what a person types, best first' })
  @ApiOkResponse({ type: SearchResultsDto })
  search(@Query() query: SearchQueryDto): SearchResultsDto {
    return this.reader.search(query);
  }
}

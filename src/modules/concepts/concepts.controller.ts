import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { Reader } from '../../core/reading/reader';
import { ListQueryDto, ReleaseQueryDto } from '../http/input';
import { API } from '../http/openapi';
import { HistoryDto } from './change.dto';
import { ConceptReplyDto } from './concept.dto';

@Controller(`${API}/concepts`)
export class ConceptsController {
  constructor(private readonly reader: Reader) {}

  @Get(':id')
  @ApiOperation({ summary: 'Everything about one concept, current or retired' })
  @ApiOkResponse({ type: ConceptReplyDto })
  concept(@Param('id') id: string, @Query() query: ReleaseQueryDto): ConceptReplyDto {
    return this.reader.concept(id, query);
  }

  @Get(':id/history')
  @ApiOperation({ summary: 'What happened to a concept, oldest first' })
  @ApiOkResponse({ type: HistoryDto })
  history(@Param('id') id: string, @Query() query: ListQueryDto): HistoryDto {
    return this.reader.history(id, query);
  }
}

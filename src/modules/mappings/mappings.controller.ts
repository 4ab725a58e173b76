import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { findMappings } from '../../core/reading/mappings';
import { Reader } from '../../core/reading/reader';
import { API } from '../http/openapi';
import { MappingListDto, MappingsQueryDto } from './mappings.dto';

@Controller(`${API}/mappings`)
export class MappingsController {
  constructor(private readonly reader: Reader) {}

  @Get()
  @ApiOperation({ summary: 'Mappings to other thesauri, from a concept or from the other side' })
  @ApiOkResponse({ type: MappingListDto })
  mappings(@Query() query: MappingsQueryDto): MappingListDto {
    return findMappings(this.reader.snapshot(query), query, this.reader.selection(query));
  }
}

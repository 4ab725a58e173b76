import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { findMappings } from '../../core/reading/mappings';
import { Reader } from '../../core/reading/reader';
import { Offload } from '../http/offload';
import { API } from '../http/openapi';
import { MappingListDto, MappingsQueryDto } from './mappings.dto';

@Controller(`${API}/mappings`)
export class MappingsController {
  constructor(
    private readonly reader: Reader,
    private readonly offload: Offload,
  ) {}

  @Get()
  @ApiOperation({ summary: 'Find mappings to other thesauri, by the concept or by the term that it maps to' })
  @ApiOkResponse({ type: MappingListDto })
  mappings(@Query() query: MappingsQueryDto, @Res({ passthrough: true }) reply: FastifyReply) {
    if (!this.offload.isQuick(query)) return this.offload.send(reply, 'mappings', { query }, true);
    return findMappings(this.reader.snapshot(query), query, this.reader.selection(query));
  }
}

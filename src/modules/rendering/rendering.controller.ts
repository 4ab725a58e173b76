import { Controller, Get, HttpCode, Post, Query, Res } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiExtraModels, ApiOkResponse, ApiOperation, getSchemaPath } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { MEDIA_TYPES } from '../../core/records/render';
import type { SourceFile } from '../../core/text/source-file';
import { Offload } from '../http/offload';
import { API, documentsIn } from '../http/openapi';
import { RecordBody } from '../records/record-body';
import { ConceptIdsDto, RenderIdsQueryDto, RenderQueryDto } from './rendering.dto';

const RENDERED = {
  headers: {
    'Valids-Missing': {
      description: 'The parts that the format requires around these keywords, which you have to add.',
      schema: { type: 'string', example: 'DataCenters/Roles, RelatedUrls/URL' },
    },
  },
  content: documentsIn(MEDIA_TYPES),
};

@Controller(`${API}/records/keywords`)
export class RenderingController {
  constructor(private readonly offload: Offload) {}

  @Post()
  @HttpCode(200)
  @ApiOperation({
    summary: 'Write the keywords of a record, or a list of concepts, in another record format',
    description:
      'Certain fixes are applied first. A keyword that is still not valid, or does not fit the format, becomes ' +
      'free text. Link types, roles, progress and data formats are left out instead, and so is text that the ' +
      'UMM-C schema forbids. UMM-C, FGDC and ACDD have no UUIDs, so two keywords with the same names cannot be ' +
      'told apart there. The header `Valids-Missing` lists the required parts that you must add.',
  })
  @ApiExtraModels(ConceptIdsDto)
  @ApiConsumes('application/xml', 'application/json', 'text/plain', 'application/octet-stream')
  @ApiBody({
    description: 'The record itself, or the ids of concepts.',
    schema: { oneOf: [{ type: 'string' }, { $ref: getSchemaPath(ConceptIdsDto) }] },
  })
  @ApiOkResponse(RENDERED)
  ofBody(
    @RecordBody() file: SourceFile,
    @Query() query: RenderQueryDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    return this.offload.send(reply, 'render', { query, files: [file] });
  }

  @Get()
  @ApiOperation({ summary: 'Write concepts as the keyword fields of a record' })
  @ApiOkResponse(RENDERED)
  ofIds(@Query() query: RenderIdsQueryDto, @Res({ passthrough: true }) reply: FastifyReply) {
    return this.offload.send(reply, 'render', { query, files: [], ids: query.ids.split(/[\s,]+/).filter(Boolean) });
  }
}

import { Controller, Get, Param, Query, Req, Res } from '@nestjs/common';
import {
  ApiExtraModels,
  ApiNotFoundResponse,
  ApiOkResponse,
  ApiOperation,
  ApiParam,
  getSchemaPath,
} from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { ConceptReplyDto } from '../concepts/concept.dto';
import { ReleaseQueryDto } from '../http/input';
import { documentsIn } from '../http/openapi';
import { ProblemDto } from '../http/problem';
import { REPRESENTATIONS } from './representations';
import { PermalinksService } from './permalinks.service';

const CONTENT = {
  ...documentsIn(REPRESENTATIONS.map(({ mediaType }) => mediaType)),
  'application/json': { schema: { $ref: getSchemaPath(ConceptReplyDto) } },
};

@Controller('id')
export class PermalinksController {
  constructor(private readonly permalinks: PermalinksService) {}

  @Get(':id')
  @ApiOperation({ summary: 'Get a concept at its permanent address, in the format that `Accept` asks for' })
  @ApiParam({ name: 'id', description: 'A UUID. An ending (.html, .json, .rdf, .ttl, .jsonld) overrides `Accept`.' })
  @ApiExtraModels(ConceptReplyDto)
  @ApiOkResponse({ content: CONTENT })
  @ApiNotFoundResponse({
    content: {
      ...documentsIn(['text/html']),
      'application/problem+json': { schema: { $ref: getSchemaPath(ProblemDto) } },
    },
  })
  concept(
    @Param('id') id: string,
    @Query() query: ReleaseQueryDto,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): string {
    return this.permalinks.answer(id, query, request, reply);
  }
}

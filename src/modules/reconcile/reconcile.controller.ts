import { applyDecorators, Body, Controller, Get, Header, HttpCode, Post, Query, Res } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { PreviewQueryDto, ReconcileQueryDto, SuggestQueryDto } from './reconcile.dto';
import { ReconcileService } from './reconcile.service';

const Route = (summary: string, description?: string) =>
  applyDecorators(
    ApiOperation({ summary, description }),
    ApiOkResponse({
      description: 'The reply that version 0.2 of the W3C reconciliation API defines.',
      schema: { type: 'object' },
    }),
  );

@Controller('reconcile')
export class ReconcileController {
  constructor(private readonly service: ReconcileService) {}

  @Get()
  @Route('Get the service manifest for OpenRefine, or answer queries')
  get(@Query() query: ReconcileQueryDto, @Res({ passthrough: true }) reply: FastifyReply): object {
    return this.service.get(query, reply);
  }

  @Post()
  @HttpCode(200)
  @Route(
    'Find candidates for a batch of cells, or fetch more columns for reconciled cells',
    'This follows version 0.2 of the W3C reconciliation API, without JSONP. A valid keyword or a certain fix ' +
      'scores 100, and is a match unless it is ambiguous or would lose part of the cell. A likely keyword scores ' +
      '90, and others 80 or less.',
  )
  @ApiConsumes('application/x-www-form-urlencoded')
  @ApiBody({ type: ReconcileQueryDto })
  post(
    // The form can be large, so a worker parses and checks it instead of the validation pipe.
    @Body() body: Buffer | undefined,
    @Query() query: ReconcileQueryDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    return this.service.answer(body, query, reply);
  }

  @Get('suggest/entity')
  @Route('Suggest concepts for the typed text')
  entities(@Query() query: SuggestQueryDto, @Res({ passthrough: true }) reply: FastifyReply): Promise<object> {
    return this.service.entities(query, reply);
  }

  @Get('suggest/type')
  @Route('Suggest schemes for the typed text')
  types(@Query() query: SuggestQueryDto): object {
    return this.service.types(query);
  }

  @Get('suggest/property')
  @Route('Suggest properties for the typed text')
  properties(@Query() query: SuggestQueryDto): object {
    return this.service.properties(query);
  }

  @Get('properties')
  @Route('List the columns that can be added to reconciled cells')
  columns(@Query() query: SuggestQueryDto): object {
    return this.service.columns(query.type);
  }

  @Get('preview')
  @Header('content-type', 'text/html; charset=utf-8')
  @Header('content-security-policy', "default-src 'none'; style-src 'unsafe-inline'")
  @ApiOperation({ summary: 'Get an HTML preview of a concept' })
  @ApiOkResponse({ content: { 'text/html': { schema: { type: 'string' } } } })
  preview(@Query() query: PreviewQueryDto): string {
    return this.service.preview(query.id);
  }
}

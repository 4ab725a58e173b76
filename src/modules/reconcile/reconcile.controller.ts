import { applyDecorators, Body, Controller, Get, Header, HttpCode, Post, Query, Res } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { PreviewQueryDto, ReconcileQueryDto, SuggestQueryDto } from './reconcile.dto';
import { ReconcileService } from './reconcile.service';

const Route = (summary: string, description?: string) =>
  applyDecorators(
    ApiOperation({ summary, description }),
    ApiOkResponse({ description: 'As the W3C reconciliation API 0.2 defines it.', schema: { type: 'object' } }),
  );

@Controller('reconcile')
export class ReconcileController {
  constructor(private readonly service: ReconcileService) {}

  @Get()
  @Route('The manifest for OpenRefine, or the answers to queries')
  get(@Query() query: ReconcileQueryDto, @Res({ passthrough: true }) reply: FastifyReply): object {
    return this.service.get(query, reply);
  }

  @Post()
  @HttpCode(200)
  @Route(
    'Candidates for a batch of cells, or columns for reconciled ones',
    'This follows version 0.2 of the W3C reconciliation API, without JSONP. A valid keyword or a certain fix ' +
      'scores 100, and is a match unless it is ambiguous or would lose part of the cell. A likely keyword scores ' +
      '90, and others 80 or less.',
  )
  @ApiConsumes('application/x-www-form-urlencoded')
  @ApiBody({ type: ReconcileQueryDto })
  post(
    @Body() body: Buffer | undefined,
    @Query() query: ReconcileQueryDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    return this.service.answer(body, query, reply);
  }

  @Get('suggest/entity')
  @Route('Concepts for what is typed')
  entities(@Query() query: SuggestQueryDto): object {
    return this.service.entities(query);
  }

  @Get('suggest/type')
  @Route('Schemes for what is typed')
  types(@Query() query: SuggestQueryDto): object {
    return this.service.types(query);
  }

  @Get('suggest/property')
  @Route('Properties for what is typed')
  properties(@Query() query: SuggestQueryDto): object {
    return this.service.properties(query);
  }

  @Get('properties')
  @Route('The columns that can be added')
  columns(@Query() query: SuggestQueryDto): object {
    return this.service.columns(query.type);
  }

  @Get('preview')
  @Header('content-type', 'text/html; charset=utf-8')
  @Header('content-security-policy', "default-src 'none'; style-src 'unsafe-inline'")
  @ApiOperation({ summary: 'A card about one concept' })
  @ApiOkResponse({ content: { 'text/html': { schema: { type: 'string' } } } })
  preview(@Query() query: PreviewQueryDto): string {
    return this.service.preview(query.id);
  }
}

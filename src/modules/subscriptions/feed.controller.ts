import { Controller, Get, Query, Req, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { FEED_PATH } from '../../core/protocols/atom';
import { baseUrl } from '../http/base-url';
import { Offload } from '../http/offload';
import { API } from '../http/openapi';
import { FeedQueryDto } from './subscriptions.dto';

@Controller(API)
@ApiTags('Releases')
export class FeedController {
  constructor(private readonly offload: Offload) {}

  @Get(FEED_PATH)
  @ApiOperation({ summary: 'Get the latest releases as an Atom feed' })
  @ApiOkResponse({ content: { 'application/atom+xml': { schema: { type: 'string' } } } })
  feed(
    @Req() request: FastifyRequest,
    @Query() { scheme }: FeedQueryDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    return this.offload.send(reply, 'feed', { base: baseUrl(request), scheme });
  }
}

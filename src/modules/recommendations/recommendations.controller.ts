import { Body, Controller, HttpCode, Post, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { SubsetQueryDto } from '../http/input';
import { API } from '../http/openapi';
import { Offload } from '../http/offload';
import { RecommendationsDto, RecommendDto } from './recommendations.dto';

@Controller(`${API}/recommend`)
export class RecommendationsController {
  constructor(private readonly offload: Offload) {}

  @Post()
  @HttpCode(200)
  @ApiOperation({
    summary: 'Recommend keywords for a title and an abstract',
    description: 'The first 1,200 words are read. A score orders the results and is not a probability.',
  })
  @ApiOkResponse({ type: RecommendationsDto })
  recommend(
    @Body() request: RecommendDto,
    @Query() query: SubsetQueryDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    return this.offload.run(reply, 'recommend', { request, query }, true);
  }
}

import { randomUUID } from 'node:crypto';
import { Body, Controller, HttpCode, Param, Post, Put, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Offload } from '../http/offload';
import { GkrReceiptDto, GkrReplyDto, GkrRequestDto } from './gkr.dto';

/** MMT puts every recommendation into its form, so only a few are returned. */
const LIMIT = 5;

/** Stands in for NASA's GCMD Keyword Recommender, which MMT calls. */
@Controller('gkr/api/requests')
export class GkrController {
  constructor(private readonly offload: Offload) {}

  @Post()
  @HttpCode(200)
  @ApiOperation({ summary: "Recommend science keywords for an abstract, in the format of NASA's keyword recommender" })
  @ApiOkResponse({ type: GkrReplyDto })
  async request(
    @Body() { description }: GkrRequestDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<GkrReplyDto> {
    const request = { abstract: description, limit: LIMIT };
    const { results } = await this.offload.run(reply, 'recommend', { request }, true);
    const recommendations = results.map(({ id, path, score }) => ({
      uuid: id,
      keyword: path.join(' > '),
      score,
      yes_count: 0,
      no_count: 0,
    }));
    return { uuid: randomUUID(), description, recommendations };
  }

  @Put(':uuid')
  @ApiOperation({ summary: 'Accept feedback on recommendations; it is not stored, because anyone can send it' })
  @ApiOkResponse({ type: GkrReceiptDto })
  feedback(@Param('uuid') uuid: string): GkrReceiptDto {
    return { uuid };
  }
}

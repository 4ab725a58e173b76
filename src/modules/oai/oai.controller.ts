import { Controller, Get, HttpCode, Post, Req, Res } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiOkResponse, ApiOperation, ApiQuery } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { readSettings } from '../../config/settings';
import { SMALL_BYTES } from '../../workers/workers';
import { baseUrl } from '../http/base-url';
import { Offload } from '../http/offload';
import { documentsIn } from '../http/openapi';
import { HarvestClock } from './harvest-clock';
import { OaiArgumentsDto } from './oai.dto';

const REPLY = {
  description: "An OAI-PMH reply, which may hold one of the protocol's errors.",
  content: documentsIn(['text/xml']),
};

/** These routes read the raw request instead of a checked DTO. `OaiArgumentsDto` gives the reason. */
@Controller('oai')
export class OaiController {
  private readonly adminEmail = readSettings().adminEmail;

  constructor(
    private readonly offload: Offload,
    private readonly clock: HarvestClock,
  ) {}

  @Get()
  @ApiOperation({
    summary: 'Harvest the concepts through OAI-PMH 2.0',
    description:
      'The formats are `oai_dc`, `skos` and `marcxml`. A retired concept is a deleted record. A set is a scheme ' +
      'or a branch, so renaming a branch renames its set. A resumption token stays on its release and never ' +
      'expires. A datestamp says when the item changed on this server, not at NASA, and it is the same on every ' +
      'replica and after a restore.',
  })
  @ApiQuery({ type: OaiArgumentsDto })
  @ApiOkResponse(REPLY)
  byQuery(@Req() request: FastifyRequest, @Res({ passthrough: true }) reply: FastifyReply): Promise<Buffer> {
    return this.answer(request, reply, '');
  }

  @Post()
  @HttpCode(200)
  @ApiOperation({ summary: 'Harvest the concepts through OAI-PMH 2.0, with the arguments in a form' })
  @ApiConsumes('application/x-www-form-urlencoded')
  @ApiBody({ type: OaiArgumentsDto })
  @ApiOkResponse(REPLY)
  byForm(@Req() request: FastifyRequest, @Res({ passthrough: true }) reply: FastifyReply): Promise<Buffer> {
    return this.answer(request, reply, Buffer.isBuffer(request.body) ? request.body.toString().trim() : '');
  }

  private async answer(request: FastifyRequest, reply: FastifyReply, body: string): Promise<Buffer> {
    const form = body || request.url.replace(/^[^?]*\??/, '');
    const input = { form, base: baseUrl(request), adminEmail: this.adminEmail, now: await this.clock.now() };
    // A page has a fixed size, so only a large form makes the task large.
    return this.offload.send(reply, 'oai', input, form.length <= SMALL_BYTES);
  }
}

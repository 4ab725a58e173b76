import { Controller, Get, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Offload } from '../http/offload';
import { API } from '../http/openapi';

@Controller(`${API}/archive`)
export class ArchiveController {
  constructor(private readonly offload: Offload) {}

  @Get()
  @ApiOperation({ summary: 'Download all releases, so that the library can validate and search without the server' })
  @ApiOkResponse({ description: "The library's `ArchiveJson`.", schema: { type: 'object' } })
  archive(@Res({ passthrough: true }) reply: FastifyReply): Promise<Buffer> {
    return this.offload.send(reply, 'archive', {});
  }
}

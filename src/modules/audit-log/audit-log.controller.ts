import type { Readable } from 'node:stream';
import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Requires } from '../accounts/access';
import { API } from '../http/openapi';
import { AuditListDto, AuditQueryDto } from './audit-log.dto';
import { AuditLogService } from './audit-log.service';

@Controller(`${API}/audit`)
export class AuditLogController {
  constructor(private readonly log: AuditLogService) {}

  @Get()
  @Requires('admin')
  @ApiOperation({ summary: 'List the entries of the audit log, newest first' })
  @ApiOkResponse({ type: AuditListDto })
  list(@Query() query: AuditQueryDto, @Res({ passthrough: true }) reply: FastifyReply): Promise<Buffer | Readable> {
    void reply.type('application/json; charset=utf-8');
    return this.log.list(query);
  }
}

import { Controller, Get, HttpCode, Post, Query, Req, Res } from '@nestjs/common';
import { ApiBody, ApiExtraModels, ApiOkResponse, ApiOperation, getSchemaPath } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { LIMITS } from '../../core/limits';
import { FORMAT_LIST } from '../../core/records';
import type { SourceFile } from '../../core/text/source-file';
import { UnparsedJson } from '../http/body-limit';
import { ReleaseQueryDto } from '../http/input';
import { jsonFile, Offload } from '../http/offload';
import { API } from '../http/openapi';
import { ApiFixOperation, readFixBody } from './fix-body';
import { ApiRecordBody, RecordBody } from './record-body';
import { CheckQueryDto, FixQueryDto, FixReportDto, RecordFormatsDto, RecordReportDto } from './records.dto';
import { WorksheetDto } from './worksheet.dto';

const AS_SENT = { schema: { type: 'string' } };

@Controller(`${API}/records`)
export class RecordsController {
  constructor(private readonly offload: Offload) {}

  @Get('formats')
  @ApiOperation({ summary: 'List the record formats that Valids reads' })
  @ApiOkResponse({ type: RecordFormatsDto })
  formats(): RecordFormatsDto {
    return { total: FORMAT_LIST.length, results: FORMAT_LIST };
  }

  @Post('check')
  @HttpCode(200)
  @ApiOperation({ summary: 'Check the keywords of a metadata record' })
  @ApiRecordBody()
  @ApiOkResponse({ type: RecordReportDto })
  check(
    @RecordBody() file: SourceFile,
    @Query() query: CheckQueryDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    return this.offload.send(reply, 'check', { query, files: [file] });
  }

  @Post('fix')
  @HttpCode(200)
  @ApiFixOperation('Mend the keywords of a record, and leave every other byte as it was')
  @ApiExtraModels(FixReportDto)
  @ApiOkResponse({
    description:
      'The record in its own format and encoding or, with `report`, a report. For a binary netCDF file, the `ncatted` command that mends it.',
    headers: {
      'Valids-Changes': { description: 'How many values were mended or filled in.', schema: { type: 'integer' } },
      'Valids-Valid': { description: 'Whether the record is now valid.', schema: { type: 'boolean' } },
    },
    content: {
      'application/xml': AS_SENT,
      'text/plain': AS_SENT,
      'application/json': { schema: { anyOf: [{ $ref: getSchemaPath(FixReportDto) }, { type: 'object' }] } },
    },
  })
  async fix(
    @Req() request: FastifyRequest,
    @Query() query: FixQueryDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    return this.offload.send(reply, 'fix', { query, files: await readFixBody(request) });
  }

  @Post('worksheet')
  @UnparsedJson(LIMITS.listBytes)
  @HttpCode(200)
  @ApiOperation({ summary: 'Write faults and their answers as a CSV worksheet' })
  @ApiBody({ type: WorksheetDto })
  @ApiOkResponse({ description: 'The CSV, commonest fault first.', content: { 'text/csv': AS_SENT } })
  worksheet(@Query() query: ReleaseQueryDto, @Res({ passthrough: true }) reply: FastifyReply) {
    return this.offload.send(reply, 'worksheet', { query, files: [jsonFile(reply.request)] });
  }
}

import { Controller, HttpCode, Post, Query, Res } from '@nestjs/common';
import { ApiExtraModels, ApiOkResponse, ApiOperation, getSchemaPath } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { SourceFile } from '../../core/vocabulary/incoming';
import { API } from '../http/openapi';
import { ApiRecordBody, RecordBody } from './record-body';
import { CheckQueryDto, FixQueryDto, FixReportDto, RecordReportDto } from './records.dto';
import { RecordsService } from './records.service';

const AS_SENT = { schema: { type: 'string' } };

@Controller(`${API}/records`)
export class RecordsController {
  constructor(private readonly records: RecordsService) {}

  @Post('check')
  @HttpCode(200)
  @ApiOperation({ summary: 'Verdicts on the keywords of a metadata record' })
  @ApiRecordBody()
  @ApiOkResponse({ type: RecordReportDto })
  check(@RecordBody() file: SourceFile, @Query() query: CheckQueryDto): Promise<RecordReportDto> {
    return this.records.check(file, query);
  }

  @Post('fix')
  @HttpCode(200)
  @ApiOperation({ summary: 'The record with its certain fixes applied, and every other byte as it was' })
  @ApiRecordBody()
  @ApiExtraModels(FixReportDto)
  @ApiOkResponse({
    description: 'The record in its own format and encoding or, with `report`, a report.',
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
  fix(@RecordBody() file: SourceFile, @Query() query: FixQueryDto, @Res({ passthrough: true }) reply: FastifyReply) {
    return this.records.fix(file, query, reply);
  }
}

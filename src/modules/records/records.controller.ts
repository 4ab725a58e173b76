import { Controller, HttpCode, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { Reader } from '../../core/reading/reader';
import { checkRecord } from '../../core/records';
import type { SourceFile } from '../../core/vocabulary/incoming';
import { ReleaseQueryDto } from '../http/input';
import { API } from '../http/openapi';
import { ApiRecordBody, RecordBody } from './record-body';
import { RecordReportDto } from './records.dto';

@Controller(`${API}/records`)
export class RecordsController {
  constructor(private readonly reader: Reader) {}

  @Post('check')
  @HttpCode(200)
  @ApiOperation({ summary: 'Verdicts on the keywords of a metadata record' })
  @ApiRecordBody()
  @ApiOkResponse({ type: RecordReportDto })
  check(@RecordBody() file: SourceFile, @Query() query: ReleaseQueryDto): RecordReportDto {
    return checkRecord(this.reader.snapshot(query), file);
  }
}

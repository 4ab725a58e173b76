import { Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { Reader } from '../../core/reading/reader';
import { checkRecordPaced, fixRecord, type RecordFormat, type RecordReport } from '../../core/records';
import { inspector } from '../../core/records/profiles';
import type { SourceFile } from '../../core/vocabulary/incoming';
import { builtInProfile } from '../../sources/profiles';
import type { CheckQueryDto, FixQueryDto, FixReportDto } from './records.dto';

const MEDIA_TYPES: Partial<Record<RecordFormat, string>> = { 'umm-c': 'application/json', cdl: 'text/plain' };

@Injectable()
export class RecordsService {
  constructor(private readonly reader: Reader) {}

  check(file: SourceFile, query: CheckQueryDto): Promise<RecordReport> {
    const inspect = query.profile ? inspector(builtInProfile(query.profile)) : undefined;
    return checkRecordPaced(this.reader.snapshot(query), file, { inspect });
  }

  async fix(file: SourceFile, query: FixQueryDto, reply: FastifyReply): Promise<Buffer | FixReportDto> {
    const { bytes, changes, remaining } = await fixRecord(this.reader.snapshot(query), file, query);
    const record = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    if (query.report) return { record: record.toString('base64'), changes, remaining };
    void reply.headers({
      // No charset: the record keeps its own.
      'content-type': MEDIA_TYPES[remaining.format] ?? 'application/xml',
      // The reply is the sender's own markup, which a browser must not run.
      'content-security-policy': "sandbox; default-src 'none'",
      'valids-release': encodeURIComponent(remaining.release),
      'valids-changes': changes.length,
      'valids-valid': String(remaining.valid),
    });
    return record;
  }
}

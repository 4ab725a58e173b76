import type { SourceFile } from '../text/source-file';
import type { Snapshot } from '../vocabulary/snapshot';
import { assessKeyword, type AssessedKeyword } from './checking/assess';
import { resolveKeywords } from './checking/resolve';
import { type CheckOptions, reportOf } from './checking/summarise';
import { type ReadOptions, parseRecordFile } from './read';
import type { MetadataRecord } from './record';
import type { RecordReport } from './report';
import { joinReports } from './several';

export type { CheckOptions };

/** The verdicts on the keywords of a file, or of a record that has been read already. */
export function checkRecord(
  snapshot: Snapshot,
  file: SourceFile | MetadataRecord,
  options: CheckOptions & ReadOptions = {},
): RecordReport {
  const read = 'bytes' in file ? parseRecordFile(file, options) : { records: [file], unreadLines: [] };
  const reports = read.records.map((record) => reportOf(snapshot, record, assessAll(snapshot, record), options));
  return joinReports(read, reports);
}

export function assessAll(snapshot: Snapshot, record: MetadataRecord): AssessedKeyword[] {
  return resolveKeywords(snapshot, record.keywords).map((stated) => assessKeyword(snapshot, record, stated));
}

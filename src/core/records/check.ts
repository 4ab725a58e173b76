import { mapPaced } from '../pacing';
import type { SourceFile } from '../vocabulary/incoming';
import type { Snapshot } from '../vocabulary/snapshot';
import { assess, type Assessed } from './checking/assess';
import { settle, settler } from './checking/settle';
import { type CheckOptions, summarise } from './checking/summarise';
import { readRecord, readRecordPaced } from './read';
import type { MetadataRecord } from './record';
import type { RecordReport } from './report';

export type { CheckOptions };

/** The verdicts on the keywords of a file, or of a record that has been read already. */
export function checkRecord(
  snapshot: Snapshot,
  file: SourceFile | MetadataRecord,
  options: CheckOptions = {},
): RecordReport {
  const record = 'bytes' in file ? readRecord(file) : file;
  const assessed = settle(snapshot, record.keywords).map((stated) => assess(snapshot, record, stated));
  return summarise(snapshot.name, record, assessed, options);
}

/** The same for a server, which must not stall on a record with thousands of faults. */
export async function checkRecordPaced(
  snapshot: Snapshot,
  file: SourceFile,
  options: CheckOptions = {},
): Promise<RecordReport> {
  const record = await readRecordPaced(file);
  return summarise(snapshot.name, record, await assessAll(snapshot, record), options);
}

export async function assessAll(snapshot: Snapshot, record: MetadataRecord): Promise<Assessed[]> {
  const settled = await mapPaced(record.keywords, settler(snapshot));
  return mapPaced(
    settled.filter((it) => it !== undefined),
    (stated) => assess(snapshot, record, stated),
  );
}

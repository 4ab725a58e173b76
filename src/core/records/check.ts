import { unique } from '../collections';
import { pathOf } from '../formats/xml';
import type { SourceFile } from '../vocabulary/incoming';
import type { Snapshot } from '../vocabulary/snapshot';
import { judge } from './checking/judge';
import { readRecord } from './read';
import type { MetadataRecord, StatedKeyword } from './record';
import { type CheckedKeyword, KEYWORD_STATUSES, type RecordFinding, type RecordReport } from './report';

export interface CheckOptions {
  /** Further demands on the record, such as those of a profile. */
  inspect?: (record: MetadataRecord, keywords: readonly CheckedKeyword[]) => RecordFinding[];
}

/** The verdicts on the keywords of a file, or of a record that has been read already. */
export function checkRecord(
  snapshot: Snapshot,
  file: SourceFile | MetadataRecord,
  options: CheckOptions = {},
): RecordReport {
  const record = 'bytes' in file ? readRecord(file) : file;
  const keywords = record.keywords.flatMap((stated) => checkKeyword(snapshot, stated) ?? []);
  const findings = options.inspect?.(record, keywords) ?? [];
  const counts = Object.fromEntries(KEYWORD_STATUSES.map((status) => [status, 0])) as RecordReport['counts'];
  for (const { status } of keywords) counts[status]++;
  const notChecked = unique(keywords.filter(({ status }) => status === 'unchecked').map(({ scheme }) => scheme));
  const valid = keywords.every((it) => it.valid !== false) && findings.every((it) => it.severity !== 'error');
  return {
    release: snapshot.name,
    format: record.format,
    id: record.id,
    valid,
    counts,
    notChecked,
    keywords,
    findings,
  };
}

function checkKeyword(snapshot: Snapshot, stated: StatedKeyword): CheckedKeyword | undefined {
  const judgement = judge(snapshot, stated);
  const { scheme, value, longName, detail, id: uuid, line, element } = stated;
  return judgement && { scheme, value, longName, detail, uuid, line, field: pathOf(element), ...judgement };
}

// A file of several records has one report, in which each keyword and finding names its record.
import { groupBy, unique } from '../collections';
import type { MetadataRecord, RecordFile } from './record';
import { type CheckedKeyword, KEYWORD_STATUSES, type RecordFinding, type RecordReport } from './report';

export function countsOf(keywords: readonly CheckedKeyword[]): Pick<RecordReport, 'counts' | 'notChecked'> {
  const counts = Object.fromEntries(KEYWORD_STATUSES.map((status) => [status, 0])) as RecordReport['counts'];
  for (const { status } of keywords) counts[status]++;
  const notChecked = unique(keywords.filter(({ status }) => status === 'unchecked').map(({ scheme }) => scheme));
  return { counts, notChecked };
}

/** The report of a file, from that of each of its records. */
export function joinReports({ records, unreadLines }: RecordFile, reports: readonly RecordReport[]): RecordReport {
  const report = joined(records, reports);
  const message = 'The record that starts here is in an unknown format, so it was not checked.';
  const unread = unreadLines.map((line): RecordFinding => ({
    rule: 'unread-record',
    severity: 'error',
    message,
    line,
  }));
  return unread.length > 0 ? { ...report, valid: false, findings: [...report.findings, ...unread] } : report;
}

function joined(records: readonly MetadataRecord[], reports: readonly RecordReport[]): RecordReport {
  const first = reports[0]!;
  if (reports.length === 1) return first;
  const parts = records.map(({ name, root }, index) => ({ ...reports[index]!, record: name!, line: root.line }));
  const keywords = parts.flatMap(({ record, keywords }) => keywords.map((it) => ({ record, ...it })));
  return {
    release: first.release,
    format: first.format,
    id: null,
    valid: reports.every(({ valid }) => valid),
    ...countsOf(keywords),
    records: parts.map(({ record, format, id, line, valid, counts }) => ({ record, format, id, line, valid, counts })),
    keywords,
    findings: parts.flatMap(({ record, line, findings }) =>
      findings.map((it) => ({ record, ...it, line: it.line ?? line })),
    ),
  };
}

/** The report of each record of a file. `record` is set if the file holds several. */
export function splitReport(report: RecordReport): (RecordReport & { record?: string })[] {
  const { release, records } = report;
  if (!records) return [report];
  const keywordsOf = groupBy(report.keywords, ({ record }) => record!);
  const findingsOf = groupBy(report.findings, ({ record }) => record!);
  return records.map(({ record, format, id, valid, counts }) => {
    const [keywords, findings] = [keywordsOf.get(record) ?? [], findingsOf.get(record) ?? []];
    const { notChecked } = countsOf(keywords);
    return { record, release, format, id, valid, counts, notChecked, keywords, findings };
  });
}

/** A file's name or a message, followed by the record that it is about if the file holds several. */
export const inRecord = (text: string, record: string | undefined): string =>
  record === undefined ? text : `${text} (record ${record})`;

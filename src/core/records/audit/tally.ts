import { keyOf } from '../../text/normalise';
import { STATUSES } from '../../validation/verdict';
import { type CheckedKeyword, KEYWORD_STATUSES, type RecordFinding, type RecordReport } from '../report';
import { adviceOf } from './advice';
import type {
  AuditReport,
  Example,
  CountedFault,
  KeywordTotals,
  CountedFinding,
  StatusCounts,
  CountedUse,
} from './report';
import { excerpt } from '../../text/excerpt';
import { type FixCounts, fixCategoryOf } from './next-steps';
import type { UseCounts } from './sources';
import { TopCounts } from './top-counts';
import { conceptUsed } from './used';

const KEPT = { faults: 10_000, findings: 1_000, examples: 3, unreadable: 100, unknown: 2_000 };
const short = (text: string) => excerpt(text, 600);
const noCounts = () => Object.fromEntries(KEYWORD_STATUSES.map((status) => [status, 0])) as StatusCounts;

/** Adds up the reports of any number of records and keeps none of them. A record counts once for each keyword. */
export class AuditTotals {
  readonly records = { total: 0, valid: 0, withoutKeywords: 0, unreadable: 0, deleted: 0 };
  private readonly outlook: FixCounts = { fixable: 0, likely: 0, open: 0 };
  private readonly formats: Record<string, number> = {};
  private readonly all = noCounts();
  private readonly schemes = new Map<string, StatusCounts>();
  private readonly samples = new Set<string>();
  private readonly faults = new TopCounts<CountedFault>(KEPT.faults);
  private readonly findings = new TopCounts<CountedFinding>(KEPT.findings);
  private readonly uses = new TopCounts<CountedUse>(Infinity);
  private readonly unreadable: AuditReport['unreadable'] = [];

  constructor(private readonly release: string) {}

  add(record: string, report: RecordReport): void {
    this.records.total++;
    if (report.valid) this.records.valid++;
    if (report.keywords.length === 0) this.records.withoutKeywords++;
    this.formats[report.format] = (this.formats[report.format] ?? 0) + 1;
    const seen = new Set<string>();
    const isNew = (key: string) => seen.size < seen.add(key).size;
    for (const keyword of report.keywords) {
      this.count(keyword);
      this.addUse(keyword, isNew);
      if (keyword.valid === false) this.addFault(record, keyword, isNew);
    }
    for (const finding of report.findings) this.addFinding(record, finding, isNew);
  }

  addUnreadable(record: string, message: string, line?: number): void {
    if (this.records.unreadable++ >= KEPT.unreadable) return;
    this.unreadable.push({ record: short(record), line, message: short(message) });
  }

  report(source: string, stoppedBy?: string): AuditReport {
    const schemes = [...this.schemes].map(([scheme, counts]) => ({ scheme, ...totals(counts) }));
    return {
      source,
      release: this.release,
      date: new Date().toISOString(),
      stoppedBy,
      records: this.records,
      formats: this.formats,
      keywords: { ...totals(this.all), ...this.outlook },
      schemes: schemes.sort((a, b) => b.total - a.total),
      notChecked: schemes.filter(({ counts }) => counts.unchecked > 0).map(({ scheme }) => scheme),
      samples: [...this.samples],
      faults: this.faults.list(),
      faultsPruned: this.faults.pruned,
      findings: this.findings.list(),
      uses: this.uses.list(),
      unreadable: this.unreadable,
    };
  }

  private count(keyword: CheckedKeyword): void {
    const { scheme, status, valid, sample } = keyword;
    if (!this.schemes.has(scheme)) this.schemes.set(scheme, noCounts());
    this.schemes.get(scheme)![status]++;
    this.all[status]++;
    if (valid === false) this.outlook[fixCategoryOf(keyword)]++;
    if (sample) this.samples.add(scheme);
  }

  private addUse(keyword: CheckedKeyword, isNew: (key: string) => boolean): void {
    const used = conceptUsed(keyword);
    if (!used || !isNew(used.id)) return;
    this.uses.add(used.id, () => ({ id: used.id, scheme: used.scheme, value: used.value, records: 0 }));
  }

  private addFault(record: string, keyword: CheckedKeyword, isNew: (key: string) => boolean): void {
    const { scheme, status, value, line } = keyword;
    // Formats write one keyword in different ways but get the same message, so faults are grouped by message.
    const key = short(keyOf(`${scheme} ${keyword.message}`));
    if (!isNew(key)) return;
    const fault = this.faults.add(key, () => ({
      scheme,
      value: short(value),
      longName: keyword.longName && short(keyword.longName),
      status,
      message: short(keyword.message),
      ...adviceOf(keyword),
      because: keyword.because && short(keyword.because),
      records: 0,
      examples: [],
    }));
    addExample(fault, record, line);
  }

  /** Findings that differ only in a number or a quoted value are one fault. */
  private addFinding(record: string, finding: RecordFinding, isNew: (key: string) => boolean): void {
    const { rule, severity, message, line } = finding;
    const key = short(`${rule} ${message.replace(/".*"|\d+/g, '')}`);
    if (!isNew(key)) return;
    const first = () => ({ rule, severity, message: short(message), records: 0, examples: [] });
    addExample(this.findings.add(key, first), record, line);
  }
}

function addExample(counted: { examples: Example[] }, record: string, line?: number): void {
  // `push` would leave room for sixteen more in each of thousands of lists.
  if (counted.examples.length < KEPT.examples)
    counted.examples = counted.examples.concat({ record: short(record), line });
}

function totals(counts: StatusCounts): KeywordTotals {
  const checked = STATUSES.reduce((sum, status) => sum + counts[status], 0);
  const total = checked + counts.placeholder + counts.unchecked;
  return { total, checked, valid: counts.valid, share: checked > 0 ? counts.valid / checked : null, counts };
}

/** What is stored of an audit. Unknown keywords of a sample scheme may well exist, so they are left out. */
export function useCountsOf({ source, release, records, uses, faults, samples }: AuditReport): UseCounts {
  const unknown = faults.filter(
    ({ status, scheme, value }) => status === 'unknown' && value && !samples.includes(scheme),
  );
  return {
    source,
    release,
    records: records.total,
    uses: uses.map(({ id, records }) => ({ id, records })),
    unknown: unknown.slice(0, KEPT.unknown).map(({ scheme, value, records }) => ({ scheme, value, records })),
  };
}

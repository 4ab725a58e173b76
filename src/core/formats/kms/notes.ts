import type { Change } from '../../vocabulary/diff';
import { type HistoryEvent, historyOf } from '../../vocabulary/history';
import type { Snapshot } from '../../vocabulary/snapshot';
import type { Tree } from '../../vocabulary/tree';
import { neutralise } from '../csv/formulas';
import { quotedLines } from '../csv/write';
import type { SkosNode } from '../skos/write';
import { badRequest, csvReply, type KmsQuery, type KmsReply } from './wire';

/** A change between two releases, in the parts of a KMS change note. Releases do not record who made it. */
export interface ChangeNote {
  date: string;
  entity: string;
  operation: string;
  systemNote: string;
  field?: string;
  oldValue?: string;
  newValue?: string;
}

interface ReportPeriod {
  version: string;
  start: string;
  end: string;
}

const OPERATIONS: Partial<Record<Change['kind'], string>> = { added: 'INSERT', removed: 'DELETE' };
const REPORT_HEADER = 'Date,User Id,Entity,Operation,System Note,Field,User Note,Old Value,New Value'.split(',');

/** Newest first. Being in the first release of a scheme that is held here is no change. */
export function changeNotesOf(snapshot: Snapshot, { tree, entry }: SkosNode): ChangeNote[] {
  if (!entry) return [];
  const first = snapshot.archive.lineage(tree.scheme.name).editions[0]!.release;
  return historyOf(snapshot, entry.id)
    .filter(({ release, inherited }) => !inherited && release !== first)
    .map(noteOf)
    .reverse();
}

/** `Key=value` parts, as RDF holds a note. */
export function noteText(note: ChangeNote): string {
  const name = (key: string) => key.replace(/[A-Z]/g, ' $&').replace(/^./, (letter) => letter.toUpperCase());
  return Object.entries(note)
    .flatMap(([key, value]) => (value ? `${name(key)}=${value}` : []))
    .join('\n');
}

/** The date of the release that last changed a concept or its place. */
export function modifiedOf({ archive }: Snapshot, { tree, entry }: SkosNode): string {
  const edition = entry ? archive.lineage(tree.scheme.name).editions[entry.from]! : tree.edition;
  return archive.release(edition.release).date;
}

function noteOf({ date, release, kind, id, fields, before, after }: HistoryEvent): ChangeNote {
  return {
    date: date.slice(0, 10),
    entity: 'Concept',
    operation: OPERATIONS[kind] ?? 'UPDATE',
    systemNote: `${id} ${kind} in release ${release}`,
    field: fields.join(', ') || undefined,
    oldValue: before?.path.join(' > '),
    newValue: after?.path.join(' > '),
  };
}

export function reportPeriod({ version, startDate, endDate }: KmsQuery): ReportPeriod {
  if (!version || !startDate || !endDate) throw badRequest('Missing required parameters: version, startDate, endDate');
  const isDay = (text: string) => /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);
  if (!isDay(startDate) || !isDay(endDate)) throw badRequest('Invalid date format. Dates must be yyyy-mm-dd.');
  return { version, start: startDate, end: endDate };
}

export function updateReport(
  snapshot: Snapshot,
  trees: readonly Tree[],
  { version, start, end }: ReportPeriod,
): KmsReply {
  const rows = trees
    .flatMap((tree) =>
      [...tree.entries, ...tree.retired()].flatMap((entry) => changeNotesOf(snapshot, { tree, entry })),
    )
    .filter(({ date }) => start <= date && date <= end)
    .sort((a, b) => b.date.localeCompare(a.date))
    .map((it) => [it.date, '', it.entity, it.operation, it.systemNote, it.field, '', it.oldValue, it.newValue]);
  const title = `Keyword Change Report\nKeyword Version: ${version}, From: ${start}, To: ${end}\n`;
  // This one is saved and opened by people.
  const lines = quotedLines([REPORT_HEADER, ...rows.map((row) => row.map((cell) => neutralise(cell ?? '')))]);
  return csvReply(title + lines.slice(0, -1), `KeywordUpdateReport-${start}-${end}`);
}

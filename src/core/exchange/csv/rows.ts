import { fileError } from '../../errors';
import { LIMITS } from '../../limits';
import { pathKey, tidy } from '../../text/normalise';
import { isUuid, type Link } from '../../vocabulary/concept';
import { hasShortNames, type Scheme } from '../../vocabulary/scheme';
import type { Columns } from './columns';
import { checkCells } from './damaged-cells';
import { isBlank, type Row } from './records';
import type { Table } from './parsed-table';

/** One row of a table, read as a keyword. */
export interface KeywordRow {
  line: number;
  id?: string;
  /** The path by level, down to its own label; a skipped level is empty. */
  cells: string[];
  /** The number of path cells, padding included. */
  width: number;
  details: { longName?: string; links?: Link[]; definition?: string };
  synonyms?: Set<string>;
}

/** Typed text, without the invisible characters and line breaks that come with pasting. */
function clean(cell: string): string {
  if (!/[^ -~]/.test(cell)) return cell.trim();
  return cell
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/\s+/g, (run) => (/^ +$/.test(run) ? run : ' '))
    .trim();
}

const TAKEN: Row = { line: 0, cells: [] };

/** Empties the table as it goes, because the cells of a large one take much memory. */
export function keywordRows(table: Table, scheme: Scheme, columns: Columns): KeywordRow[] {
  checkCells(table, columns);
  const rows = table.rows.map((row, at) => {
    // The row above is kept for now, since it helps to tell whether the last row was cut short.
    if (at > 1) table.rows[at - 2] = TAKEN;
    return keywordRow(table, scheme, columns, row);
  });
  table.rows = [];
  if (columns.path !== undefined && hasShortNames(scheme) && columns.levels.at(-1) === -1)
    placeShortNames(rows, scheme);
  return rows;
}

function keywordRow(table: Table, scheme: Scheme, columns: Columns, row: Row): KeywordRow {
  const refuse = (cause: string) => fileError(table.file, row.line, cause);
  const lastLevel = Math.max(...columns.levels);
  const shift = shiftOf(row, columns, scheme);
  const raw = (at = -1) => row.cells[at > lastLevel ? at + shift : at] ?? '';
  const id = raw(columns.id).trim().toLowerCase();
  const fault = idFault(table, row, id) ?? widthFault(table, row, shift);
  if (fault) throw refuse(fault);

  const exact = table.banner !== undefined && id !== '';
  const text = exact ? (cell: string) => cell : clean;
  let cells = columns.levels.map((at) => raw(at));
  if (shift > 0) cells = cells.concat(row.cells.slice(lastLevel + 1, lastLevel + 1 + shift));
  else if (shift < 0) cells = cells.slice(0, shift);
  const width = cells.length;
  if (columns.path !== undefined) cells = withPath(raw(columns.path), cells, scheme);
  cells = cells.map((cell) => (isBlank(cell) ? '' : text(cell)));
  cells = cells.slice(0, cells.findLastIndex(Boolean) + 1);

  const longName = text(raw(columns.longName));
  const url = text(raw(columns.links));
  const synonyms = splitSynonyms(raw(columns.altLabels));
  if (cells.length === 0) throw refuse('The row has no label: all its level cells are empty.');
  if (cells.length > LIMITS.nesting)
    throw refuse(`The path has ${cells.length} levels; the limit is ${LIMITS.nesting}.`);
  const long = [...cells, longName, ...synonyms].find(({ length }) => length > LIMITS.textLength);
  if (long) throw refuse(`"${long.slice(0, 40)}…" has ${long.length} characters; the limit is ${LIMITS.textLength}.`);

  const details = {
    longName,
    links: url ? [{ type: 'provider', url }] : undefined,
    definition: raw(columns.definition).trim(),
  };
  return {
    line: row.line,
    id: id || undefined,
    cells,
    width,
    details,
    synonyms: synonyms.length > 0 ? new Set(synonyms) : undefined,
  };
}

/** How far a path that is deeper than the header (or, unpadded, shorter) has moved the cells after it. */
function shiftOf({ cells }: Row, { id, levels }: Columns, scheme: Scheme): number {
  if (id === undefined || isUuid(cells[id]?.trim() ?? '') || levels.some((at, level) => at !== level)) return 0;
  const found = cells.findLastIndex((cell) => isUuid(cell.trim()));
  const shift = found - id;
  return found >= 0 && (shift > 0 || (scheme.unpadded && shift > -levels.length)) ? shift : 0;
}

function idFault({ banner, rows, header, endsWithNewline }: Table, row: Row, id: string): string | undefined {
  if (isUuid(id)) return undefined;
  const isLast = row === rows.at(-1);
  const fromNasa = banner?.version !== undefined;
  if (id) {
    const cut = isLast && id.length < 36 && /^[\da-f-]+$/.test(id);
    return `"${id.slice(0, 60)}" is not a UUID${cut ? ': the file seems truncated.' : '.'}`;
  }
  const short = row.cells.length < header.cells.length;
  const hadIds = rows.at(-2)?.cells.some(isUuid);
  if (isLast && (short ? fromNasa || (hadIds && !endsWithNewline) : fromNasa && !endsWithNewline)) {
    return 'The file is truncated: its last row ends before the UUID.';
  }
  if (!fromNasa) return undefined;
  return short
    ? `The row has ${row.cells.length} cells where the header has ${header.cells.length}.`
    : "The row has no UUID, as every row of NASA's has. If you added it, remove the banner line to import the file as your own.";
}

function widthFault({ header }: Table, { cells }: Row, shift: number): string | undefined {
  const width = cells.findLastIndex((cell) => !isBlank(cell)) + 1;
  if (width - shift <= header.cells.length) return undefined;
  return `The row has ${width} cells where the header has ${header.cells.length}. Put quotes around a cell that holds the separator.`;
}

/** The levels of an `A > B > C` cell, followed by the short name if that has a column of its own. */
function withPath(path: string, cells: readonly string[], scheme: Scheme): string[] {
  // A label may begin with the sign, as `> 1 km` does.
  const labels = path.trim().startsWith('>') && scheme.levels.length === 1 ? [path] : path.split('>');
  const shortName = cells.at(-1)!;
  if (isBlank(shortName)) return labels;
  if (clean(labels.at(-1)!) === clean(shortName)) labels.pop();
  return asShortName([...labels, shortName], scheme);
}

function asShortName(cells: readonly string[], { levels }: Scheme): string[] {
  const skipped = Array<string>(Math.max(0, levels.length - cells.length)).fill('');
  return [...cells.slice(0, -1), ...skipped, cells.at(-1)!];
}

/** In a list of paths, the short names are those with nothing below them. */
function placeShortNames(rows: KeywordRow[], scheme: Scheme): void {
  const groups = new Set(rows.flatMap(({ cells }) => cells.map((_, depth) => pathKey(cells.slice(0, depth)))));
  for (const row of rows) if (!groups.has(pathKey(row.cells))) row.cells = asShortName(row.cells, scheme);
}

/** A synonym may contain a comma, so commas separate synonyms only in a cell with no other separator. */
function splitSynonyms(cell: string): string[] {
  return cell
    ? cell
        .split(/[;|\n]/.test(cell) ? /[;|\n]/ : /,(?!\d)/)
        .map(tidy)
        .filter(Boolean)
    : [];
}

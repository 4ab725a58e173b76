import { fileError } from '../../errors';
import { LIMITS } from '../../limits';
import { nameKey } from '../../text/normalise';
import { readSheets } from '../../text/sheets';
import { isUuid } from '../../vocabulary/concept';
import type { SourceFile } from '../../text/source-file';
import type { IncomingScheme } from '../../vocabulary/incoming';
import {
  findScheme,
  levelName,
  resolveScheme,
  type Scheme,
  type SchemeDefinition,
  type SchemeState,
  SHORT_NAME,
} from '../../vocabulary/scheme';
import { type Columns, isColumnName, levelsIn, mapColumns, roleOf, unreadColumnWarning } from './columns';
import { toConcepts } from './concepts';
import { identifyScheme } from './identify';
import { readParentColumn } from './parent-column';
import { firstRowsFilling } from './records';
import { type KeywordRow, keywordRows } from './rows';
import { readTable, tablesAmong, toTable } from './table';
import type { Table } from './parsed-table';

export interface CsvOptions {
  definitions: readonly SchemeDefinition[];
  /** The scheme that the file holds, known or new. */
  scheme?: string;
}

const FIELDS = ['longName', 'altLabels', 'definition', 'links'] as const;

/** Reads one scheme from a KMS export of any year, an export of ours or a curator's own sheet. */
export function readCsv(file: SourceFile, options: CsvOptions): IncomingScheme {
  const { definitions, scheme = '' } = options;
  const nameOf = (text: string) => findScheme(definitions, text)?.name ?? nameKey(text);
  const isWanted = (tab: string) => nameOf(tab) === nameOf(scheme);
  return schemeOf(
    readTable(file, (cell) => isColumnName(definitions, cell), isWanted),
    options,
  );
}

/** Like `readCsv`, but reads every sheet of a workbook as a scheme, unless one scheme is asked for. */
export function readSchemes(file: SourceFile, options: CsvOptions): IncomingScheme[] {
  if (options.scheme !== undefined) return [readCsv(file, options)];
  const isColumn = (cell: string) => isColumnName(options.definitions, cell);
  const sheets = readSheets(file, (all) => {
    const tables = tablesAmong(all, isColumn);
    return all.filter((sheet) => tables.includes(sheet) || findScheme(options.definitions, sheet.tab!));
  });
  file.discard?.();
  // Each sheet leaves the list when its table is made, so that its text is not held beside the rows.
  const nextTable = () => toTable(sheets.shift()!, isColumn);
  return Array.from({ length: sheets.length }, () => schemeOf(nextTable(), options));
}

function schemeOf(table: Table, { definitions, scheme: asked }: CsvOptions): IncomingScheme {
  const { file, banner, header, warnings } = table;
  if (banner?.version !== undefined) checkNasaHead(table);
  readParentColumn(table, definitions);
  const definition = identifyScheme(table, definitions, asked);
  const state: SchemeState = { name: definition.name, levels: [...levelsIn(table, definition)] };
  if (!definitions.includes(definition)) state.definition = definition;
  if (state.levels.length > LIMITS.nesting) {
    throw fileError(file, header.line, `The header has ${state.levels.length} levels; the limit is ${LIMITS.nesting}.`);
  }
  const columns = mapColumns(table, definition, state.levels);
  if (table.rows.length === 0) throw fileError(file, header.line, 'The file has a header but no keywords.');

  const scheme = resolveScheme(definitions, state);
  const unread = unreadColumns(table, columns);
  const shortfall = countFault(table);
  const rows = keywordRows(table, scheme, columns);
  // A fault in a row is the more exact message, so it goes first.
  if (shortfall) throw shortfall;
  const { concepts, derivedIds } = toConcepts(table, scheme, rows);
  const rowWidth = rows.reduce((least, { width }) => Math.min(least, width), Infinity);
  if (rowWidth > state.levels.length) state.rowWidth = rowWidth;
  if (state.definition && columns.path !== undefined && !state.levels.includes(SHORT_NAME)) {
    // Paths name no levels, so a new scheme gets as many as they need.
    const depth = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
    state.levels = definition.levels = Array.from({ length: depth }, (_, index) => levelName(scheme, index));
  }
  warnings.push(...unread, ...rootlessRows(table, scheme, columns, rows));

  const fields = FIELDS.filter((field) => columns[field] !== undefined);
  const incoming: IncomingScheme = { file, scheme: state, concepts, fields };
  if (fields.includes('links')) incoming.firstLinkOnly = true;
  if (derivedIds.size > 0) incoming.derivedIds = derivedIds;
  if (banner?.version) incoming.banner = { version: banner.version, ...(banner.date && { date: banner.date }) };
  if (warnings.length > 0) incoming.warnings = warnings;
  return incoming;
}

function checkNasaHead({ file, banner, header, rows, warnings }: Table): void {
  if (!header.cells.some((name) => roleOf(name) === 'id')) {
    const cause = rows.length
      ? "The header has no UUID column, as each of NASA's has. To import the file as your own, remove the banner line."
      : 'The file is truncated: it ends within the header.';
    throw fileError(file, header.line, cause);
  }
  if (!banner?.version) warnings.push('The banner names no version.');
  if (!banner?.date) warnings.push("The banner's Revision is not a date, so the release has none of NASA's.");
}

function countFault({ file, banner = {}, rows }: Table): Error | undefined {
  const { hits = 0, page = 1, pageSize = Infinity } = banner;
  // Hits counts the root, which has no row.
  if (hits === 0 || new Set(rows.map(({ cells }) => cells.at(-1))).size >= hits - 1) return undefined;
  // A row that is repeated must not hide one that is missing.
  const { size } = new Set(rows.map(({ cells }) => cells.join('\0')));
  if (size >= hits - 1) return undefined;
  const count = `it has ${size} of the ${hits - 1} keywords that its banner announces`;
  const cause =
    page > 1 || hits > pageSize
      ? `The file is only page ${page} of several: ${count}. Download the whole scheme.`
      : `The file is truncated: ${count}.`;
  return fileError(file, rows.at(-1)!.line, cause);
}

function unreadColumns({ header, rows }: Table, { unknown, id }: Columns): string[] {
  if (unknown.length === 0) return [];
  // Rows that are wider than the header run on into columns without a name.
  const filling = firstRowsFilling(rows, ({ cells }) => {
    const lastId = cells.findLastIndex(isUuid);
    return (at) => id === undefined || at <= id || at > lastId;
  });
  return unknown.flatMap((at) => {
    if (header.cells[at]) return unreadColumnWarning(header.cells[at]);
    const used = filling.get(at);
    return used
      ? `A column without a name was left out; line ${used.line} has "${used.cells[at]!.slice(0, 40)}" in it.`
      : [];
  });
}

/**
 * Warns of rows whose top level is empty, which usually comes from merged cells or from blanks that mean "as above".
 */
function rootlessRows({ banner }: Table, scheme: Scheme, columns: Columns, rows: readonly KeywordRow[]): string[] {
  const top = columns.levels.findIndex((at) => at >= 0);
  const [first, ...others] = banner ? [] : rows.filter(({ cells }) => top >= 0 && cells[top] === '');
  if (!first) return [];
  const lines = others.length > 0 ? `Line ${first.line} and ${others.length} more leave` : `Line ${first.line} leaves`;
  return [`${lines} ${scheme.levels[top]} empty. An empty cell skips its level; it does not repeat the cell above.`];
}

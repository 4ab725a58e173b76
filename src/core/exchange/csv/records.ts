import { CsvError, type Options, parse } from 'csv-parse/sync';
import { fileError } from '../../errors';
import { detached } from '../../text/detach';
import { isUuid } from '../../vocabulary/concept';
import { unescapeFormula } from './formulas';

export interface Row {
  /** The physical line on which it starts. */
  line: number;
  cells: string[];
}

export const isBlank = (cell: string | undefined): boolean => !cell?.trim();

export const isBlankLine = (line: string): boolean => /^[",;|\s]*$/.test(line);

export const hasUuid = ({ cells }: Row): boolean => cells.findLast((cell) => isUuid(cell.trim())) !== undefined;

/** For each column, the first row that has text in it. `counts` can leave some cells of a row out. */
export function firstRowsFilling(
  rows: readonly Row[],
  counts?: (row: Row) => (at: number) => boolean,
): Map<number, Row> {
  const found = new Map<number, Row>();
  for (const row of rows) {
    const isCounted = counts?.(row);
    row.cells.forEach((cell, at) => {
      if (!found.has(at) && !isBlank(cell) && (isCounted?.(at) ?? true)) found.set(at, row);
    });
  }
  return found;
}

/** The cells of one line, however badly it is quoted. */
export function splitLine(line: string, delimiter: string): string[] {
  try {
    return (parse(line, { delimiter, relax_quotes: true, ltrim: true })[0] ?? []).map(unescapeFormula);
  } catch {
    return detached(line.split(delimiter));
  }
}

/** How a file separates its cells. */
export interface CsvDialect {
  delimiter: string;
  /** A space follows every delimiter. */
  spaced?: boolean;
}

/** The rows, blank ones aside, that follow the first `above` lines of a file. */
export function splitRows(file: string, lines: readonly string[], above: number, dialect: CsvDialect): Row[] {
  const body = lines.slice(above, lines.findLastIndex(Boolean) + 1);
  const options: Options = {
    delimiter: dialect.delimiter,
    ltrim: dialect.spaced,
    record_delimiter: '\n',
    relax_column_count: true,
    skip_empty_lines: true,
  };
  const rows =
    (dialect.spaced ? undefined : rowPerLine(body, dialect.delimiter)) ??
    trackedRows(Buffer.from(body.join('\n')), options, (line, cause) => {
      return fileError(file, above + body.findIndex((text, index) => index >= line && text !== '') + 1, cause);
    });
  for (const row of rows) row.line += above;
  return rows.filter(({ cells }) => !cells.every(isBlank));
}

/**
 * Returns a function that gives each row's cells as they are kept. Rows repeat the upper levels of the row above, and
 * sharing those strings saves much of a table's memory.
 */
function cellKeeper(): (cells: readonly string[]) => string[] {
  let previous: readonly string[] = [];
  return (cells) =>
    (previous = cells.map((cell, at) =>
      cell === previous[at] && !cell.startsWith("'") ? previous[at] : unescapeFormula(cell),
    ));
}

/** A fast path for the usual file, with one row on each line. Most lines need no CSV parser, which halves the time. */
function rowPerLine(lines: readonly string[], delimiter: string): Row[] | undefined {
  const keep = cellKeeper();
  try {
    return lines.map((text, index) => ({
      line: index + 1,
      cells: keep(detached(plainCells(text, delimiter) ?? parse(text, { delimiter })[0]!)),
    }));
  } catch {
    return undefined;
  }
}

/** The cells of a line that has no quotes, or only those around every cell. */
function plainCells(line: string, delimiter: string): string[] | undefined {
  if (!line.includes('"')) return line.split(delimiter);
  if (line.length < 2 || !line.startsWith('"') || !line.endsWith('"')) return undefined;
  const cells = line.slice(1, -1).split(`"${delimiter}"`);
  return cells.some((cell) => cell.includes('"')) ? undefined : cells;
}

function trackedRows(bytes: Buffer, options: Options, faultAfter: (line: number, cause: string) => Error): Row[] {
  const rows: Row[] = [];
  const keep = cellKeeper();
  let lastLine = 0;
  try {
    parse(bytes, {
      ...options,
      on_record: (cells, { lines }) => {
        const breaks = lines - lastLine > 1 ? cells.join('').split('\n').length - 1 : 0;
        rows.push({ line: lines - breaks, cells: keep(cells) });
        lastLine = lines;
        return null;
      },
    });
    return rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // Typed files have spaces around quoted cells, and quotes inside bare ones. Leniency comes last because it
    // would lose the spaces of exact labels, and let a stray quote swallow the rows after it.
    if (error.code !== 'CSV_QUOTE_NOT_CLOSED' && !options.trim) {
      return trackedRows(bytes, { ...options, ltrim: true, trim: true }, faultAfter);
    }
    if (error.code === 'INVALID_OPENING_QUOTE' && !options.relax_quotes) {
      return trackedRows(bytes, { ...options, relax_quotes: true }, faultAfter);
    }
    throw faultAfter(lastLine, quoteFault(error));
  }
}

function quoteFault({ code }: CsvError): string {
  return code === 'CSV_QUOTE_NOT_CLOSED'
    ? 'A quoted cell never ends: the file is truncated, or a closing quote is missing.'
    : 'A quote is missing or out of place. Inside a quoted cell, write a quote twice ("").';
}

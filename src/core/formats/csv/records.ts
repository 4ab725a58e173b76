import { CsvError, type Options, parse } from 'csv-parse/sync';
import { fileError } from '../../errors';
import { restore } from './formulas';

export interface Row {
  /** The physical line on which it starts. */
  line: number;
  cells: string[];
}

export const isBlank = (cell: string | undefined): boolean => !cell?.trim();

/** The cells of one line, however badly it is quoted. */
export function splitLine(line: string, delimiter: string): string[] {
  try {
    return (parse(line, { delimiter, relax_quotes: true, ltrim: true })[0] ?? []).map(restore);
  } catch {
    return line.split(delimiter);
  }
}

/** The rows, blank ones aside, of a text with `\n` line ends that follows `linesAbove` lines of its file. */
export function splitRows(file: string, text: string, delimiter: string, linesAbove: number): Row[] {
  const bytes = Buffer.from(text);
  let leniency: Options = {};
  for (;;) {
    const rows: Row[] = [];
    let lastLine = 0;
    try {
      parse(bytes, {
        delimiter,
        record_delimiter: '\n',
        relax_column_count: true,
        skip_empty_lines: true,
        ...leniency,
        on_record: (cells, { lines }) => {
          const breaks = lines - lastLine > 1 ? cells.join('').split('\n').length - 1 : 0;
          if (!cells.every(isBlank)) rows.push({ line: linesAbove + lines - breaks, cells: cells.map(restore) });
          lastLine = lines;
          return null;
        },
      });
      return rows;
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      // Typed files have spaces around quoted cells, and quotes inside bare ones. Leniency comes last because it
      // would lose the spaces of exact labels, and let a stray quote swallow the rows after it.
      if (error.code !== 'CSV_QUOTE_NOT_CLOSED' && !leniency.trim) leniency = { trim: true };
      else if (error.code === 'INVALID_OPENING_QUOTE' && !leniency.relax_quotes) leniency.relax_quotes = true;
      else {
        const blankLines = text.split('\n').slice(lastLine).findIndex(Boolean);
        throw fileError(file, linesAbove + lastLine + blankLines + 1, quoteFault(error));
      }
    }
  }
}

function quoteFault({ code }: CsvError): string {
  return code === 'CSV_QUOTE_NOT_CLOSED'
    ? 'A quoted cell never ends: the file is truncated, or a closing quote is missing.'
    : 'A quote is missing or out of place. Inside a quoted cell, write a quote twice ("").';
}

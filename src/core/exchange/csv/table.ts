import { fileError } from '../../errors';
import { tidy } from '../../text/normalise';
import { isUuid } from '../../vocabulary/concept';
import type { SourceFile } from '../../text/source-file';
import { readSheets, type TextSheet } from '../../text/sheets';
import { parseBanner } from './banner';
import type { Table } from './parsed-table';
import { type CsvDialect, firstRowsFilling, isBlank, isBlankLine, type Row, splitLine, splitRows } from './records';
import { checkSplitting } from './splitting';
import { dropStrayRows } from './stray-rows';

const DELIMITERS = [',', ';', '\t', '|'];
/**
 * The delimiter for a file with one column, whose labels may contain any of the usual ones. No accepted text contains
 * this character.
 */
const NO_DELIMITER = '\x1f';
/** How far the header is searched for: in this many non-blank lines, and this many characters of each. */
const HEAD = { lines: 20, width: 20_000 };

/** How many characters are looked at to tell that a text is not CSV. */
const OPENING = 1000;

/** A line near the top, split in the way that suits it best. */
interface Line extends Row, CsvDialect {
  filled: number;
  /** How many of its cells name a known column. */
  known: number;
}

type ColumnTest = (cell: string) => boolean;

/** The sheets whose header names known columns. One such name counts only if no sheet has more. */
export function tablesAmong(sheets: readonly TextSheet[], isColumnName: ColumnTest): TextSheet[] {
  const known = sheets.map((sheet) => Math.max(0, ...headOf(sheet, isColumnName).map((line) => line.known)));
  const enough = Math.min(2, Math.max(1, ...known));
  return sheets.filter((_, at) => known[at]! >= enough);
}

/**
 * Reads the table of a text file. From a workbook it reads the first sheet whose tab is wanted, or else the first that
 * has a table.
 */
export function readTable(file: SourceFile, isColumnName: ColumnTest, isWanted: (tab: string) => boolean): Table {
  const [sheet] = readSheets(file, (sheets) =>
    [...sheets.filter(({ tab }) => isWanted(tab!)), ...tablesAmong(sheets, isColumnName)].slice(0, 1),
  );
  file.discard?.();
  return toTable(sheet!, isColumnName);
}

export function toTable(sheet: TextSheet, isColumnName: ColumnTest): Table {
  const { file, tab, conversions } = sheet;
  const lines = tab === undefined ? plainLines(file, sheet.lines) : sheet.lines;
  refuseControls(file, lines);
  const head = headOf({ ...sheet, lines }, isColumnName);
  if (head.length === 0) throw fileError(file, 1, 'The file is empty.');

  const banners = head.map(({ cells }) => parseBanner(cells));
  const bannerIndex = banners.findIndex(Boolean);
  const banner = banners[bannerIndex];
  const below = head.slice(bannerIndex + 1);
  if (below.length === 0 || (head.length === 1 && /^\W*(Keyword Version|Hits):/.test(lines[head[0]!.line - 1]!))) {
    throw fileError(file, head.at(-1)!.line, 'The file is truncated: it has a banner but no header and no keywords.');
  }

  const bare = banner ? undefined : startOfBarePaths(below, lines);
  const found: Row & CsvDialect = bare
    ? { line: bare, cells: ['Path'], delimiter: sheet.delimiter ?? NO_DELIMITER }
    : headerAmong(below);
  const header = { line: found.line, cells: found.cells.map(tidy) };
  const rows = splitRows(file, lines, bare ? bare - 1 : header.line, found);
  dropBlankColumns(header, rows);

  const skipped = head.filter(({ line }, index) => line < header.line && index !== bannerIndex);
  const above = skipped.map(({ cells }) => tidy(cells.join(' ')));
  const titles = tab ? [tab, ...above] : above;
  const warnings = [...skipped.map(({ line }) => `Line ${line} was skipped as a title.`), ...sheet.warnings];
  const endsWithNewline = tab !== undefined || lines.at(-1) === '';
  const table = { file, banner, titles, header, rows, endsWithNewline, conversions, warnings };
  dropStrayRows(table, lines, above);
  // A workbook's cells are not split from text, and a file with a banner was written by a program.
  if (tab === undefined && !banner) checkSplitting(table, found);
  return table;
}

/** Removes the column `at` from the table and returns its cells by line number. A negative `at` removes nothing. */
export function takeColumn({ header, rows }: Table, at: number): Map<number, string> {
  if (at < 0) return new Map();
  header.cells.splice(at, 1);
  return new Map(rows.map(({ line, cells }) => [line, cells.splice(at, 1)[0]?.trim() ?? '']));
}

/** Strips what other tools put around CSV text. Throws if the text is HTML, XML or JSON. */
function plainLines(file: string, decoded: readonly string[]): readonly string[] {
  // Text copied from a chat or a wiki keeps its code fence.
  let lines = decoded[0]?.startsWith('```') ? decoded.map((line) => line.replace(/^```\w*$/gm, '')) : decoded;
  // DOS tools end a file with Ctrl-Z.
  const end = lines.findLastIndex((line) => !isBlank(line));
  const last = lines[end]?.trimEnd();
  if (last?.endsWith('\x1a')) lines = [...lines.slice(0, end), last.slice(0, -1)];

  const start = lines.findIndex((line) => !isBlank(line));
  let opening = lines[start]?.trimStart() ?? '';
  for (let at = start + 1; at < lines.length && opening.length < OPENING; at++) opening += `\n${lines[at]}`;
  opening = opening.slice(0, OPENING);
  const kind = /^<[!?a-z]/i.test(opening)
    ? /<(!doctype )?html|<body/i.test(opening)
      ? 'HTML'
      : 'XML'
    : /^(\{|\[\s*[{"\]])/.test(opening) && 'JSON';
  if (kind) {
    const cause = `This is ${kind}, not CSV; a download may have saved an error reply. It begins: ${tidy(opening).slice(0, 100)}`;
    throw fileError(file, start + 1, cause);
  }
  return lines;
}

function refuseControls(file: string, lines: readonly string[]): void {
  // Control characters above ASCII are allowed, because NASA's own files contain one.
  const control = /[^\t\n\x20-\x7e\x80-\uffff]/;
  const index = lines.findIndex((line) => control.test(line));
  if (index < 0) return;
  const code = control.exec(lines[index]!)![0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  const what = code === '0000' ? 'a NUL character' : `the control character U+${code}`;
  throw fileError(file, index + 1, `The line holds ${what}. Remove it, or get a sound copy of the file.`);
}

function headOf({ lines, delimiter: given }: TextSheet, isColumnName: ColumnTest): Line[] {
  const head: Line[] = [];
  let delimiters = given ? [given] : DELIMITERS;
  for (let index = 0; index < lines.length && head.length < HEAD.lines; index++) {
    const text = lines[index]!.slice(0, HEAD.width);
    const declared = head.length === 0 && /^"?sep=([^"])[",;\s]*$/i.exec(text)?.[1];
    if (declared && !given) delimiters = [declared];
    if (declared || isBlankLine(text)) continue;
    const present = delimiters.filter((delimiter) => text.includes(delimiter));
    const splits = (present.length ? present : [given ?? NO_DELIMITER]).map((delimiter) => {
      const cells = splitLine(text, delimiter);
      const named = cells.filter((cell) => !isBlank(cell));
      const spaced =
        !given && cells.length > 1 && text.split(delimiter).every((cell, at) => at === 0 || cell.startsWith(' '));
      const known = named.filter(isColumnName).length;
      return { line: index + 1, cells, delimiter, spaced, filled: named.length, known };
    });
    const best = splits.sort((a, b) => b.known - a.known || b.filled - a.filled)[0]!;
    // A UUID means that the keyword rows have begun, so no later line can be the header.
    if (head.some(({ known }) => known > 1) && best.cells.some(isUuid)) break;
    head.push(best);
  }
  return head;
}

/** The line that names the most columns. A lone cell above wider lines is a title, unless nothing else is known. */
function headerAmong(lines: readonly Line[]): Line {
  const most = Math.max(...lines.map(({ known }) => known));
  if (most > 1) return lines.find(({ known }) => known === most)!;
  const wide = lines.filter(({ filled }) => filled > 1);
  const top = lines.slice(0, 3);
  const named = top.find(({ known }) => known === 1);
  if (wide[0] && (wide[0].known === 1 || wide.length * 2 > lines.length)) return wide[0];
  const [first, second, third] = top;
  const setApart = first && second && third && second.line > first.line + 1 && third.line === second.line + 1;
  return named ?? (setApart ? second : first!);
}

/** The first line of a list of `A > B > C` paths that has no header. */
function startOfBarePaths(head: readonly Line[], lines: readonly string[]): number | undefined {
  const texts = head.map(({ line }) => lines[line - 1]!.replaceAll('"', '').trim());
  const paths = texts.filter((text) => text.indexOf('>') > 0);
  if (head.some(({ known }) => known > 0) || paths.length * 2 < texts.length) return undefined;
  return head[texts.findIndex((text) => paths.some((path) => path.startsWith(text)))]!.line;
}

/**
 * Removes empty columns that lie within the header. Those to its right stay, since rows wider than the header use them.
 */
function dropBlankColumns(header: Row, rows: readonly Row[]): void {
  const last = header.cells.findLastIndex(Boolean);
  if (header.cells.slice(0, last).every(Boolean)) return;
  const used = firstRowsFilling(rows);
  const blank = header.cells.map((name, at) => at < last && !name && !used.has(at));
  if (!blank.includes(true)) return;
  for (const row of [header, ...rows]) row.cells = row.cells.filter((_, at) => !blank[at]);
}

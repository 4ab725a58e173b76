import { fileError } from '../../errors';
import { tidy } from '../../matching/normalise';
import { isUuid } from '../../vocabulary/concept';
import type { SourceFile } from '../../vocabulary/incoming';
import { decodeText, lineAt } from '../text';
import { type Banner, parseBanner } from './banner';
import { isBlank, type Row, splitLine, splitRows } from './records';

/** A file as a header and rows, without what spreadsheets add around them. */
export interface Table {
  file: string;
  banner?: Banner;
  /** Its cells are tidy; a column without a name has an empty one. */
  header: Row;
  rows: Row[];
  endsWithNewline: boolean;
  /** Readers add to them. */
  warnings: string[];
}

const DELIMITERS = [',', ';', '\t', '|'];
/** For a single column, whose labels may hold any of the delimiters. No accepted text holds this one. */
const NO_DELIMITER = '\x1f';
/** The header is among this many first lines that are not blank, and within this many characters of its line. */
const HEAD = { lines: 20, width: 20_000 };

/** A line near the top, split in the way that suits it best. */
interface Line extends Row {
  delimiter: string;
  filled: number;
  /** How many of its cells name a known column. */
  known: number;
}

export function readTable(source: SourceFile, isColumnName: (cell: string) => boolean): Table {
  const file = source.name;
  const text = plainText(source);
  const lines = text.split('\n');
  const head = headOf(lines, isColumnName);
  if (head.length === 0) throw fileError(file, 1, 'The file is empty.');

  const banners = head.map(({ cells }) => parseBanner(cells));
  const bannerIndex = banners.findIndex(Boolean);
  const banner = banners[bannerIndex];
  const below = head.slice(bannerIndex + 1);
  if (below.length === 0 || (head.length === 1 && /^\W*(Keyword Version|Hits):/.test(text))) {
    throw fileError(file, head.at(-1)!.line, 'The file is truncated: it has a banner but no header and no keywords.');
  }

  const bare = banner ? undefined : startOfBarePaths(below, lines);
  const header = bare ? { line: bare, cells: ['Path'], delimiter: NO_DELIMITER } : headerAmong(below);
  const above = bare ? bare - 1 : header.line;
  const rows = splitRows(file, lines.slice(above).join('\n'), header.delimiter, above);
  const warnings = head
    .filter(({ line }, index) => line < header.line && index !== bannerIndex)
    .map(({ line }) => `Line ${line} was skipped as a title.`);
  const table = { file, banner, header: { line: header.line, cells: header.cells.map(tidy) }, rows, warnings };
  dropBlankColumns(table.header, rows);
  return { ...table, endsWithNewline: text.endsWith('\n') };
}

/** The text with `\n` line ends, unless it cannot be CSV. */
function plainText(source: SourceFile): string {
  let text = decodeText(source).text.replace(/\r\n?/g, '\n');
  // DOS tools end a file with Ctrl-Z.
  if (text.trimEnd().endsWith('\x1a')) text = text.trimEnd().slice(0, -1);

  const start = text.search(/\S/);
  const opening = text.slice(start, start + 1000);
  const kind = /^<[!?a-z]/i.test(opening)
    ? /<(!doctype )?html|<body/i.test(opening)
      ? 'HTML'
      : 'XML'
    : /^(\{|\[\s*[{"\]])/.test(opening) && 'JSON';
  if (kind) {
    const cause = `This is ${kind}, not CSV; a download may have saved an error reply. It begins: ${tidy(opening).slice(0, 100)}`;
    throw fileError(source.name, lineAt(text, start), cause);
  }
  // Controls above ASCII pass, because NASA's own files hold one.
  const control = /[^\t\n\x20-\x7e\x80-\uffff]/.exec(text);
  if (control) {
    const code = control[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    const what = code === '0000' ? 'a NUL character' : `the control character U+${code}`;
    throw fileError(
      source.name,
      lineAt(text, control.index),
      `The line holds ${what}. Remove it, or get a sound copy of the file.`,
    );
  }
  return text;
}

function headOf(lines: readonly string[], isColumnName: (cell: string) => boolean): Line[] {
  const head: Line[] = [];
  let delimiters = DELIMITERS;
  for (let index = 0; index < lines.length && head.length < HEAD.lines; index++) {
    const text = lines[index]!.slice(0, HEAD.width);
    const declared = head.length === 0 && /^"?sep=([^"])[",;\s]*$/i.exec(text)?.[1];
    if (declared) delimiters = [declared];
    if (declared || /^[",;|\s]*$/.test(text)) continue;
    const present = delimiters.filter((delimiter) => text.includes(delimiter));
    const splits = (present.length ? present : [NO_DELIMITER]).map((delimiter) => {
      const cells = splitLine(text, delimiter);
      const named = cells.filter((cell) => !isBlank(cell));
      return { line: index + 1, cells, delimiter, filled: named.length, known: named.filter(isColumnName).length };
    });
    const best = splits.sort((a, b) => b.known - a.known || b.filled - a.filled)[0]!;
    // Keywords have begun, so the header is behind us.
    if (head.some(({ known }) => known > 1) && best.cells.some(isUuid)) break;
    head.push(best);
  }
  return head;
}

/** The line that names the most columns. A lone cell above wider lines is a title, unless nothing else is known. */
function headerAmong(lines: readonly Line[]): Line {
  const wide = lines.find(({ filled }) => filled > 1);
  const [best] = lines.toSorted((a, b) => b.known - a.known || Math.min(b.filled, 2) - Math.min(a.filled, 2));
  if (best!.known > 1 || (best!.known === 1 && (best!.filled === 1 || best === wide))) return best!;
  const mostlyWide = lines.filter(({ filled }) => filled > 1).length * 2 > lines.length;
  return mostlyWide ? wide! : lines[0]!;
}

/** The first line of a list of `A > B > C` paths that has no header. */
function startOfBarePaths(head: readonly Line[], lines: readonly string[]): number | undefined {
  const texts = head.map(({ line }) => lines[line - 1]!.replaceAll('"', '').trim());
  const paths = texts.filter((text) => text.indexOf('>') > 0);
  if (head.some(({ known }) => known > 0) || paths.length * 2 < texts.length) return undefined;
  return head[texts.findIndex((text) => paths.some((path) => path.startsWith(text)))]!.line;
}

/** Only those within the header: to its right, rows that are wider than it have cells. */
function dropBlankColumns(header: Row, rows: readonly Row[]): void {
  const last = header.cells.findLastIndex(Boolean);
  const blank = header.cells.map((name, at) => at < last && !name && rows.every(({ cells }) => isBlank(cells[at])));
  if (!blank.includes(true)) return;
  for (const row of [header, ...rows]) row.cells = row.cells.filter((_, at) => !blank[at]);
}

// Reads the lines of a table, from a text file or a workbook alike.
import { isUtf8 } from 'node:buffer';
import type { SourceFile } from './source-file';
import { decodeText, encodingWarnings } from './decode';
import { isWorkbook, readWorkbook, type TextSheet } from './workbook/read';

const LINE_END = /\r\n?|\n/;
/** In bytes. */
const [LARGE, PIECE] = [2 ** 20, 2 ** 10];

export { isWorkbook, type TextSheet };

export const unpackedSize = (file: SourceFile): number =>
  isWorkbook(file) ? readWorkbook(file).size : file.bytes.length;

/**
 * The sheets of a file that `choose` takes, or else the first. A text file is one sheet. Hidden sheets are not offered,
 * and a warning names all that are left out.
 */
export function readSheets(file: SourceFile, choose: (sheets: TextSheet[]) => TextSheet[]): TextSheet[] {
  if (!isWorkbook(file)) {
    const lines = linesOfLargeUtf8(file);
    if (lines) return [{ file: file.name, lines, warnings: [] }];
    const decoded = decodeText(file);
    return [{ file: file.name, lines: decoded.text.split(LINE_END), warnings: encodingWarnings(decoded) }];
  }
  const { sheets } = readWorkbook(file);
  const visible = sheets.filter(({ hidden }) => !hidden);
  const [first = visible[0] ?? { file: file.name, lines: [], warnings: [] }, ...others] =
    visible.length > 1 ? choose(visible) : [];
  const chosen = [first, ...others];
  for (const { fault } of chosen) if (fault) throw fault;
  const unread = sheets
    .filter((sheet) => !chosen.includes(sheet))
    .map(({ tab, hidden }) => `The ${hidden ? 'hidden ' : ''}sheet "${tab}" was not read.`);
  return [{ ...first, warnings: [...first.warnings, ...unread] }, ...others];
}

/**
 * Decodes a large UTF-8 file in pieces. As one text it would take two bytes a character if any character did, and all
 * of it would stay in memory with any line.
 */
function linesOfLargeUtf8({ name, bytes }: SourceFile): string[] | undefined {
  if (bytes.length < LARGE || !isUtf8(bytes)) return undefined;
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const endOfPiece = (from: number, size: number) => buffer.indexOf('\n', from + size) + 1 || buffer.length;
  // The opening tells whether this is text at all, and loses its byte-order mark.
  let end = endOfPiece(0, LARGE / 16);
  const { text, encoding } = decodeText({ name, bytes: buffer.subarray(0, end) });
  if (encoding !== 'utf-8') return undefined;
  const lines = text.split(LINE_END);
  while (end < buffer.length) {
    const start = end;
    end = endOfPiece(start, PIECE);
    // A piece ends with a line end, so the last line so far is the empty start of this piece's first.
    lines.pop();
    for (const line of buffer.toString('utf8', start, end).split(LINE_END)) lines.push(line);
  }
  return lines;
}

export const hasSheet = (workbook: SourceFile, suits: (sheet: TextSheet) => boolean): boolean =>
  readWorkbook(workbook).sheets.some((sheet) => !sheet.hidden && suits(sheet));

/** The first sheet for which `suits` is true, or else the first sheet. */
export function readOneSheet(file: SourceFile, suits: (sheet: TextSheet) => boolean = () => true): TextSheet {
  return readSheets(file, (sheets) => sheets.filter(suits).slice(0, 1))[0]!;
}

import { fileError, ValidsError } from '../errors';
import { decodeXml, type Element } from '../text/xml';
import { lineCounter } from '../text/xml/lines';
import { parseXml } from '../text/xml/parse';
import { LIMITS } from '../limits';
import type { SourceFile } from '../text/source-file';
import { uniqueRecordNames, recordsIn, unknownRecordsIn, whyNoRecords } from './envelopes';
import { FORMATS, RECORD_FORMATS } from './formats';
import type { MetadataRecord, RecordDocument, RecordFile } from './record';
import { isCdl, parseCdl } from './syntax/cdl';
import { isDas, parseDas } from './syntax/das';
import { jsonLdScripts, parseScripts } from './syntax/html';
import { parseJsonTree } from './syntax/json';
import { sourceOffset } from './syntax/runs';
import { scanFields } from './readers/strays';

export function checkRecordSize(name: string, size: number): void {
  if (size <= LIMITS.recordBytes) return;
  const message = `${name} is larger than the limit of ${LIMITS.recordBytes / 2 ** 20} MB a record.`;
  throw new ValidsError('too-large', message, { file: name });
}

export interface ReadOptions {
  /** The most keywords that the records of a file may have together; by default, as many as one record. */
  keywordLimit?: number;
}

/** Tells the format from the content and finds the keywords of each record. No release is needed yet. */
export function parseRecordFile(file: SourceFile, options: ReadOptions = {}): RecordFile {
  const { keywordLimit = LIMITS.keywordsPerRequest } = options;
  checkRecordSize(file.name, file.bytes.length);
  const document = parse(file);
  const found = recordsIn(document);
  if (found.length === 0) {
    const { syntax, root } = document;
    const cause = whyNoRecords(document);
    if (cause) throw fileError(file.name, root.line, cause);
    const what = syntax === 'json' ? 'This JSON' : `XML with the root element <${root.name}>`;
    throw unknownFormat(file.name, root.line, what);
  }
  const lineOf = lineCounter(document.text);
  let total = 0;
  const records = found.map(({ root, format }): MetadataRecord => {
    const { id, keywords: read, overridden } = format.read(root);
    const { strays, lists } = scanFields(document.text, root, read, overridden);
    const keywords = [...read, ...strays];
    const refuseExcess = (what: string, limit: number, before: number) => {
      const excess = keywords[limit - before];
      if (excess) throw fileError(file.name, excess.line, `The ${what} has more than the limit of ${limit} keywords.`);
    };
    refuseExcess('record', LIMITS.keywordsPerRequest, 0);
    refuseExcess('file', keywordLimit, total);
    total += keywords.length;
    keywords.sort((a, b) => a.element.start - b.element.start);
    for (const keyword of keywords) {
      // A list can run over many lines, so the line of each item is worked out from its offset.
      const { layout } = keyword;
      if (layout.kind === 'text' && layout.reach) keyword.line = lineOf(sourceOffset(document, layout, layout.from));
    }
    return { ...document, root, format: format.name, id, keywords, lists };
  });
  if (records.length > 1) for (const [index, name] of uniqueRecordNames(records).entries()) records[index]!.name = name;
  return { records, unreadLines: unknownRecordsIn(found, document).map(({ line }) => line) };
}

/** The records of a file that are in a known format. */
export const readRecords = (file: SourceFile, options?: ReadOptions): MetadataRecord[] =>
  parseRecordFile(file, options).records;

/** Reads a file that must hold exactly one record. */
export function readRecord(file: SourceFile): MetadataRecord {
  const records = readRecords(file);
  const [first, second] = records;
  if (!second) return first!;
  throw fileError(file.name, second.root.line, `This holds ${records.length} records. Save each in a file of its own.`);
}

const isRootless = (first: Element) => FORMATS.some((format) => format.rootless && format.startsAt(first));

function parse(file: SourceFile): RecordDocument {
  const decoded = decodeXml(file);
  const { text } = decoded;
  const first = /\S/.exec(text)?.[0];
  if (!first) throw fileError(file.name, 1, 'It is empty.');
  const scripts = jsonLdScripts(text);
  if (scripts.length > 0) return { ...decoded, syntax: 'json', root: parseScripts(text, scripts, file.name) };
  if (first === '<') return { ...decoded, syntax: 'xml', root: parseXml(text, file.name, isRootless) };
  if (first === '{' || first === '[') return { ...decoded, syntax: 'json', root: parseJsonTree(text, file.name) };
  if (isCdl(text)) return { ...decoded, syntax: 'cdl', root: parseCdl(text, file.name) };
  if (isDas(text)) return { ...decoded, syntax: 'cdl', root: parseDas(text, file.name) };
  throw unknownFormat(file.name, 1, 'This text');
}

function unknownFormat(file: string, line: number, what: string): ValidsError {
  const formats = Object.values(RECORD_FORMATS).join(', ');
  return fileError(file, line, `${what} is in an unknown format. The record formats are: ${formats}.`);
}

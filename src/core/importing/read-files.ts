import { ValidsError } from '../errors';
import { readSchemes } from '../exchange/csv/read';
import { syntaxOf } from '../exchange/skos/parse';
import { readSkos, type SkosContent } from '../exchange/skos/read';
import { isSssom, readSssom } from '../exchange/sssom/read';
import { decodeText } from '../text/decode';
import { hasSheet, isWorkbook, readOneSheet, type TextSheet, unpackedSize } from '../text/sheets';
import { LIMITS } from '../limits';
import type { Archive } from '../vocabulary/archive';
import type { SourceFile } from '../text/source-file';
import { conceptAt } from './apply-mappings';

/** The endings of the files that an import takes from a folder. */
export const KEYWORD_FILE = /\.(csv|tsv|xlsx|rdf|skos|ttl|nt|jsonld)$/i;

export function checkImportSize(bytes: number): void {
  if (bytes <= LIMITS.importBytes) return;
  throw new ValidsError('too-large', `An import may hold at most ${LIMITS.importBytes / 2 ** 20} MB.`, {
    field: 'files',
  });
}

const OPENING = 2 ** 21;

/**
 * Decodes enough of a file to tell what it holds, without copying a large one. Zero bytes mean UTF-16 or UTF-32, which
 * is decoded whole.
 */
function openingOf(file: SourceFile): string {
  const start = file.bytes.subarray(0, OPENING);
  return file.bytes.length > OPENING && !start.includes(0) ? new TextDecoder().decode(start) : decodeText(file).text;
}

const holdsMappings = ({ lines }: TextSheet) => isSssom(lines.join('\n'));

/** Reads the files of one import, each by what it holds. `scheme` names the scheme of a file that does not say. */
export async function readImport(
  archive: Archive,
  files: readonly SourceFile[],
  scheme?: string,
): Promise<SkosContent> {
  const { definitions } = archive;
  const own = [...(archive.current?.editions.values() ?? [])].flatMap((edition) => edition.scheme.definition ?? []);
  const { schemes, mappings }: SkosContent = { schemes: [], mappings: [] };
  const rdf: SourceFile[] = [];
  let size = 0;
  const read = (file: SourceFile) => {
    checkImportSize((size += unpackedSize(file)));
    const text = isWorkbook(file) ? undefined : openingOf(file);
    if (text !== undefined && syntaxOf(file.name, text)) return void rdf.push(file);
    if (text === undefined ? hasSheet(file, holdsMappings) : isSssom(text))
      mappings.push(readSssom(readOneSheet(file, holdsMappings)));
    else schemes.push(...readSchemes(file, { definitions: [...definitions, ...own], scheme }));
    file.discard?.();
  };
  const passedOver: string[] = [];
  for (const file of files) {
    try {
      read(file);
    } catch (error) {
      if (!file.incidental || !(error instanceof ValidsError)) throw error;
      passedOver.push(`A workbook was passed over. ${error.message}`);
    }
  }
  const skos = await readSkos(rdf, {
    definitions,
    own,
    scheme,
    schemeAt: (uri) => conceptAt(archive, uri)?.tree.scheme.name,
  });
  for (const file of rdf) file.discard?.();
  schemes.push(...skos.schemes);
  if (schemes[0]) schemes[0].warnings = [...(schemes[0].warnings ?? []), ...passedOver];
  return { schemes, mappings: [...mappings, ...skos.mappings] };
}

import { ValidsError } from '../errors';
import { readCsv } from '../formats/csv/read';
import { LIMITS } from '../limits';
import { breathe } from '../pacing';
import type { Archive } from '../vocabulary/archive';
import type { IncomingScheme, SourceFile } from '../vocabulary/incoming';

/** The endings of the files that an import takes from a folder. */
export const KEYWORD_FILE = /\.(csv|tsv)$/i;

export function checkImportSize(bytes: number): void {
  if (bytes <= LIMITS.importBytes) return;
  throw new ValidsError('too-large', `An import may hold at most ${LIMITS.importBytes / 2 ** 20} MB.`, {
    field: 'files',
  });
}

/** Reads the files of one import. `scheme` names the scheme of a file that does not say. */
export async function readKeywordFiles(
  archive: Archive,
  files: readonly SourceFile[],
  scheme?: string,
): Promise<IncomingScheme[]> {
  checkImportSize(files.reduce((sum, file) => sum + file.bytes.length, 0));
  const own = [...(archive.current?.editions.values() ?? [])].flatMap((edition) => edition.scheme.definition ?? []);
  const definitions = [...archive.definitions, ...own];
  const schemes: IncomingScheme[] = [];
  for (const file of files) {
    schemes.push(readCsv(file, { definitions, scheme }));
    await breathe();
  }
  return schemes;
}

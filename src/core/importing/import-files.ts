import type { Archive } from '../vocabulary/archive';
import type { SourceFile } from '../vocabulary/incoming';
import { type ImportOptions, type ImportReport, planImport } from './plan';
import { readKeywordFiles } from './read-files';

export interface FileImportOptions extends ImportOptions {
  /** The scheme of files that do not say; a new name defines a scheme. */
  scheme?: string;
}

/** Plans one release from each list of files, in turn. */
export async function importFiles(
  archive: Archive,
  releases: readonly (readonly SourceFile[])[],
  options: FileImportOptions = {},
): Promise<{ archive: Archive; reports: ImportReport[] }> {
  const reports: ImportReport[] = [];
  for (const files of releases) {
    const plan = planImport(archive, await readKeywordFiles(archive, files, options.scheme), options);
    archive = plan.archive;
    reports.push(plan.report);
  }
  return { archive, reports };
}

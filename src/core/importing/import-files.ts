import type { Archive } from '../vocabulary/archive';
import type { SourceFile } from '../vocabulary/incoming';
import { applyMappings } from './apply-mappings';
import { type ImportOptions, type ImportPlan, type ImportReport, planImport } from './plan';
import { readImport } from './read-files';

export interface FileImportOptions extends ImportOptions {
  /** The scheme of files that do not say; a new name defines a scheme. */
  scheme?: string;
}

/** Plans one release from each list of files, in turn. Mappings are local, so they make a release of their own. */
export async function importFiles(
  archive: Archive,
  releases: readonly (readonly SourceFile[])[],
  options: FileImportOptions = {},
): Promise<{ archive: Archive; reports: ImportReport[] }> {
  const reports: ImportReport[] = [];
  const follow = (plan: ImportPlan) => {
    archive = plan.archive;
    reports.push(plan.report);
  };
  for (const files of releases) {
    const { schemes, mappings } = await readImport(archive, files, options.scheme);
    if (schemes.length > 0 || mappings.length === 0) follow(planImport(archive, schemes, options));
    if (mappings.length > 0)
      follow(planImport(archive, applyMappings(archive, mappings), schemes.length > 0 ? {} : options));
  }
  return { archive, reports };
}

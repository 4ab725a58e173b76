import { type FileImportOptions, importFiles } from '../core/importing/import-files';
import type { ImportReport } from '../core/importing/plan';
import type { SourceFile } from '../core/vocabulary/incoming';
import type { Store } from './store';

/** Stores one release for each list of files: all of them, or none. */
export function storeImport(
  store: Store,
  releases: readonly (readonly SourceFile[])[],
  options: FileImportOptions & { dryRun?: boolean },
): Promise<ImportReport[]> {
  return store.write(async (transaction) => {
    const { archive, reports } = await importFiles(transaction.archive, releases, options);
    if (!options.dryRun) await transaction.save(archive);
    return reports;
  });
}

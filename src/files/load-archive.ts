import { withLists } from '../core/importing/built-in-lists';
import { importFiles } from '../core/importing/import-files';
import { Archive } from '../core/vocabulary/archive';
import { readReleaseFiles } from './release-files';
import { builtInSchemes } from '../config/seeds/read';
import { builtInLists } from '../config/seeds/starter';

/** An archive straight from keyword files, with no database. Each path is a release, or a folder of releases. */
export async function loadArchive(paths: readonly string[]): Promise<Archive> {
  const releases = [];
  for (const path of paths) releases.push(...(await readReleaseFiles([path])));
  // Nothing is stored, so the guard against removing most of a scheme is not needed.
  const { archive } = await importFiles(withLists(new Archive(builtInSchemes()), builtInLists), releases, {
    force: true,
  });
  return archive;
}

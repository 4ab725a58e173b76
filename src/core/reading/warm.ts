import { setImmediate } from 'node:timers/promises';
import { warmSearch } from '../search/search';
import type { Archive } from '../vocabulary/archive';

/**
 * Five times NASA's largest scheme. A search index takes more memory than its concepts, so while the server runs, that
 * of a larger scheme is left to the first request that needs it.
 */
const MOST_TO_SEARCH = 20_000;

/** Builds the current release's indexes one at a time, so that no request has to wait for them all. */
export async function warm(archive: Archive, mostToSearch = MOST_TO_SEARCH): Promise<void> {
  for (const edition of archive.current?.editions.values() ?? []) {
    await setImmediate();
    const tree = archive.treeOf(edition);
    tree.spelled('');
    await setImmediate();
    if (tree.entries.length <= mostToSearch) warmSearch(tree);
  }
}

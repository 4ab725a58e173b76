import type { EntityManager } from 'typeorm';
import type { Holdings } from '../core/reading/reader';
import type { Archive } from '../core/vocabulary/archive';
import { loadDraft } from './draft';
import { StateRow } from './entities/release.entities';
import { SubsetRow } from './entities/subset.entities';
import { loadReleases } from './release-tables';
import { loadUsage } from './usage';

/** All that reads need, as of one version of the store. */
export interface State extends Required<Holdings> {
  version: number;
}

export async function storedVersion(manager: EntityManager): Promise<number> {
  return (await manager.findOneByOrFail(StateRow, { id: 1 })).version;
}

/** The releases that `known` holds are kept, with their indexes. */
export async function loadState(manager: EntityManager, known: Archive): Promise<State> {
  const published = known.with(await loadReleases(manager, known.releases));
  return {
    version: await storedVersion(manager),
    archive: published.with(published.releases, await loadDraft(manager, published)),
    usage: await loadUsage(manager),
    subsets: await manager.find(SubsetRow, { order: { name: 'ASC' } }),
  };
}

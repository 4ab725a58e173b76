import { setFlagsFromString } from 'node:v8';
import { heldSince } from '../core/governance/on-hold';
import { warm } from '../core/reading/warm';
import type { Archive } from '../core/vocabulary/archive';
import { isLargeImport } from '../store/releases/import-plan';
import { IN_PROCESS, type Planner } from '../store/releases/planner';
import type { Workers } from './workers';

/** Proposals of up to this many bytes in all, which is about 200 changes, are small work. */
const SMALL_PROPOSAL_BYTES = 48 * 1024;

export const areSmallProposals = (...sizes: (number | undefined)[]): boolean =>
  sizes.reduce<number>((sum, size = 0) => sum + size, 0) <= SMALL_PROPOSAL_BYTES;

/** Plans writes in workers. These tasks hold the store's lock, so they go ahead of the queue. */
export function plannerOn(workers: Workers): Planner {
  return {
    imports(archive, job) {
      // By default V8 lets garbage grow to four times the memory in use, which suits only a small heap.
      if (isLargeImport(job.files) && !job.options.dryRun) setFlagsFromString('--heap-growing-percent=15');
      return workers.run('import', job, { archive, urgent: true });
    },
    async undone(archive, from) {
      return (await workers.run('undoCounts', { from }, { archive, urgent: true })).schemes;
    },
    index: warm,
    async withDraft(archive, approved) {
      // A small draft is quicker to build here than to send to a worker.
      if (areSmallProposals(approved.length)) return IN_PROCESS.withDraft(archive, approved);
      return (await workers.run('draft', { approved }, { archive, urgent: true })).archive;
    },
    async newlyHeld(before, after, approved) {
      if (areSmallProposals(approved.length)) return IN_PROCESS.newlyHeld(before, after, approved);
      const heldIn = async (archive: Archive) =>
        (await workers.run('heldProposals', { approved }, { archive, urgent: true })).held;
      return heldSince(await heldIn(before), await heldIn(after));
    },
  };
}

import { type HeldProposal, newlyHeld } from '../../core/governance/on-hold';
import { withDraft } from '../../core/governance/with-draft';
import { countUndone } from '../../core/importing/undone';
import type { Archive } from '../../core/vocabulary/archive';
import { decodeProposals, type EncodedProposals } from '../proposals/json';
import { type ImportJob, planImports, type PlannedImports } from './import-plan';

/** The parts of a write whose cost grows with its input. A server gives them to its workers. */
export interface Planner {
  imports(archive: Archive, job: ImportJob): Promise<PlannedImports>;
  undone(archive: Archive, from: string): Promise<ReturnType<typeof countUndone>>;
  withDraft(archive: Archive, approved: EncodedProposals): Promise<Archive>;
  /** Builds the indexes that reads will need, before any read sees the archive. */
  index(archive: Archive): Promise<void>;
  newlyHeld(before: Archive, after: Archive, approved: EncodedProposals): Promise<HeldProposal[]>;
}

/** Does the work on the calling thread. This suits a command, which has no other requests to hold up. */
export const IN_PROCESS: Planner = {
  imports: planImports,
  undone: (archive, from) => Promise.resolve(countUndone(archive, from)),
  withDraft: (archive, approved) => Promise.resolve(withDraft(archive, decodeProposals(approved))),
  index: () => Promise.resolve(),
  newlyHeld: (before, after, approved) => Promise.resolve(newlyHeld(before, after, decodeProposals(approved))),
};

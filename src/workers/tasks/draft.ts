import { heldIn } from '../../core/governance/on-hold';
import { releaseOf } from '../../core/governance/publish';
import { withDraft } from '../../core/governance/with-draft';
import { decodeProposals, type EncodedProposals, encodeStep } from '../../store/proposals/json';
import type { WorkerData } from '../task';
import { examinerOf } from './examiner';

/** The proposals of the draft as a write has left them, which the worker does not hold yet. */
export interface Approved {
  approved: EncodedProposals;
}

export const draft = ({ approved }: Approved, { archive }: WorkerData) => ({
  archive: withDraft(archive, decodeProposals(approved)),
});

export const heldProposals = ({ approved }: Approved, { archive }: WorkerData) => ({
  held: heldIn(archive, decodeProposals(approved)),
});

export function publish({ name, preface }: { name: string; preface: string }, held: WorkerData) {
  const { draft } = examinerOf(held);
  const step = { move: { kind: 'publish', release: name }, details: { release: name } } as const;
  return {
    archive: held.archive.with([...held.archive.releases, releaseOf(draft, name, preface)]),
    steps: [...draft.included.keys()].map((proposal) => encodeStep(proposal, step)),
  };
}

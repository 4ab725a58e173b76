import type { Actor } from '../accounts/user';
import { trackOf } from './footprint';
import type { StoredProposal } from './transition';
import { ACTIONS, approvalsNeeded, commentPeriodEnd, type Policy, refusalOf } from './workflow';

/** A proposal without the parts that a list does not need. */
export interface ProposalHeading extends Omit<StoredProposal, 'rationale' | 'changes' | 'assessment'> {
  changeCount: number;
  /** The published proposal that it was drafted to undo. */
  reverts: string | null;
  createdAt: Date;
}

/** A proposal as a list shows it to one reader. */
export function summaryOf(proposal: ProposalHeading, held: boolean, viewer: Actor | null, policy: Policy) {
  const { id, number, title, state, revision, author, schemes, approvals, release, reverts, changeCount } = proposal;
  const refusals = viewer
    ? ACTIONS.map((action) => [action, refusalOf(action, proposal, viewer, policy)] as const)
    : [];
  return {
    ...{ id, number, title, state, revision, author, schemes, approvals, release, held, reverts, changeCount },
    track: trackOf(proposal.footprint),
    approvalsNeeded: approvalsNeeded(proposal.footprint, policy),
    commentsUntil: commentPeriodEnd(proposal, policy)?.toISOString() ?? null,
    createdAt: proposal.createdAt.toISOString(),
    updatedAt: proposal.updatedAt.toISOString(),
    may: refusals.flatMap(([action, refusal]) => (refusal ? [] : action)),
    whyNotApprove: (state === 'submitted' && refusals.find(([action]) => action === 'approve')?.[1]?.message) || null,
  };
}

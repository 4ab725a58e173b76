import { type Actor, mayActAs } from '../accounts/user';
import { ValidsError } from '../errors';
import { type Footprint, trackOf } from './footprint';
import type { Proposal, ProposalState } from './proposal';

export interface Policy {
  /** How many approvals the full track needs. The fast track needs one. */
  approvals: number;
  /** How long a proposal on the full track waits for comments before it can be approved. */
  commentPeriodMs: number;
  selfApproval: boolean;
  /** The schemes in which a new keyword needs a definition. */
  needDefinition: readonly string[];
}

/** What the rules of the workflow read of a proposal. */
type Standing = Omit<Proposal, 'rationale' | 'changes'>;

export const DECISIONS = ['approve', 'reject', 'request-changes'] as const;
export type Decision = (typeof DECISIONS)[number];

export const ACTIONS = ['edit', 'submit', ...DECISIONS, 'withdraw', 'comment', 'strike', 'revert'] as const;
export type Action = (typeof ACTIONS)[number];

export const EVENT_KINDS = [
  'create',
  'edit',
  'submit',
  ...DECISIONS,
  'withdraw',
  'comment',
  'strike',
  'reinstate',
  'publish',
] as const;
export type EventKind = (typeof EVENT_KINDS)[number];

export const OPEN: readonly ProposalState[] = ['draft', 'submitted', 'changes-requested', 'approved'];

const MOVES: Record<Exclude<Action, 'comment'>, { from: readonly ProposalState[]; done: string }> = {
  edit: { from: OPEN, done: 'edited' },
  submit: { from: ['draft', 'changes-requested'], done: 'submitted' },
  approve: { from: ['submitted'], done: 'approved' },
  reject: { from: ['submitted', 'approved', 'changes-requested'], done: 'rejected' },
  'request-changes': { from: ['submitted', 'approved'], done: 'sent back for changes' },
  withdraw: { from: OPEN, done: 'withdrawn' },
  strike: { from: OPEN, done: 'struck out in part' },
  revert: { from: ['published'], done: 'reverted' },
};

const STATE_WORDS: Record<ProposalState, string> = {
  draft: 'a draft',
  submitted: 'submitted',
  'changes-requested': 'back with its author',
  approved: 'approved',
  published: 'published',
  rejected: 'rejected',
  withdrawn: 'withdrawn',
};
const either = new Intl.ListFormat('en-GB', { type: 'disjunction' });

export function approvalsNeeded(footprint: Footprint, policy: Policy): number {
  return trackOf(footprint) === 'full' ? policy.approvals : 1;
}

export function commentPeriodEnd({ state, submittedAt, footprint }: Standing, policy: Policy): Date | null {
  const waits = state === 'submitted' && policy.commentPeriodMs > 0 && trackOf(footprint) === 'full';
  return waits && submittedAt ? new Date(submittedAt.getTime() + policy.commentPeriodMs) : null;
}

export const WAITING_REASONS = ['review', 'revise', 'submit', 'held', 'publish'] as const;
export type WaitingReason = (typeof WAITING_REASONS)[number];

/** What a proposal waits for this person to do, if anything. */
export function waitingReason(
  proposal: Standing,
  held: boolean,
  actor: Actor,
  policy: Policy,
): WaitingReason | undefined {
  const [own, curates] = [proposal.author.id === actor.id, mayActAs(actor.role, 'curator')];
  switch (proposal.state) {
    case 'draft':
      return own ? 'submit' : undefined;
    case 'changes-requested':
      return own ? 'revise' : undefined;
    case 'submitted':
      return refusalOf('approve', proposal, actor, policy) ? undefined : 'review';
    case 'approved':
      if (held) return own || curates ? 'held' : undefined;
      return curates ? 'publish' : undefined;
    default:
      return undefined;
  }
}

/** The error that keeps this user from taking the action now, if there is one. */
export function refusalOf(
  action: Action,
  proposal: Standing,
  actor: Actor,
  policy: Policy,
  now = new Date(),
): ValidsError | undefined {
  if (action === 'comment') return undefined;
  const denial = denialOf(action, proposal, actor, policy);
  if (denial) return new ValidsError('forbidden', denial);

  const { number, state, approvals } = proposal;
  const conflict = (message: string) => new ValidsError('conflict', message, { state });
  const { from, done } = MOVES[action];
  if (!from.includes(state)) {
    return conflict(
      `Proposal ${number} is ${STATE_WORDS[state]}; it can be ${done} only while it is ${either.format(from.map((it) => STATE_WORDS[it]))}.`,
    );
  }
  if (action !== 'approve') return undefined;
  // The number needed may have been lowered since; then approving again completes it.
  if (approvals.some(({ id }) => id === actor.id) && approvals.length < approvalsNeeded(proposal.footprint, policy)) {
    return conflict(`You have approved proposal ${number} already. It needs the approval of another curator.`);
  }
  const end = commentPeriodEnd(proposal, policy);
  if (end && now < end)
    return conflict(`Proposal ${number} is open for comments until ${end.toUTCString()}. Approve it then.`);
  return undefined;
}

function denialOf(
  action: Exclude<Action, 'comment'>,
  { author, state }: Standing,
  actor: Actor,
  policy: Policy,
): string | undefined {
  const own = author.id === actor.id;
  if (action === 'revert' || (action === 'strike' && own)) return undefined;
  if (action === 'strike' && (state === 'draft' || state === 'changes-requested')) {
    return `Only its author, ${author.name}, may strike out a change until it is submitted.`;
  }
  // Only the author may edit, or a curator could rewrite another's proposal and then approve their own words.
  if (action === 'edit' || action === 'submit')
    return own ? undefined : `Only its author, ${author.name}, may ${action} it.`;
  if (action === 'withdraw') {
    return own || mayActAs(actor.role, 'admin')
      ? undefined
      : `Only its author, ${author.name}, or an admin may withdraw it.`;
  }
  if (!mayActAs(actor.role, 'curator')) return 'Only a curator may review it.';
  if (action !== 'approve' || !own || policy.selfApproval) return undefined;
  return 'Nobody approves their own proposal. Ask another curator. If there is none, the operator of this server can allow it.';
}

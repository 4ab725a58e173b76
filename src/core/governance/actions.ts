import type { Actor } from '../accounts/user';
import { unique } from '../collections';
import { ValidsError } from '../errors';
import { sameValue } from '../vocabulary/concept';
import { withoutBases } from './bases';
import type { ProposalContent } from './change';
import type { Rival } from './draft';
import type { Examiner } from './examiner';
import { wholeContent } from './parse';
import type { ProposalFinding } from './proposal-error';
import { leftOutChanges } from './striking';
import { type StoredProposal, type Transition, withApproval } from './transition';
import { approvalsNeeded, type Decision, type Policy, refusalOf } from './workflow';

/** What a user asks to do to a proposal. */
export interface ActionRequest {
  kind: 'edit' | 'submit' | Decision | 'strike' | 'reinstate' | 'withdraw' | 'comment';
  /** For an edit, the fields to replace. */
  content?: Partial<ProposalContent>;
  comment?: string;
  /** The positions of the changes that it is about. */
  about?: number[];
  /** The revision that the user read. */
  revision?: number;
}

export interface ActionContext {
  proposal: StoredProposal;
  actor: Actor;
  policy: Policy;
  examiner: Examiner;
  /** The proposals that were published since this one was submitted. */
  published: readonly Rival[];
  /** Its place in the draft, if it is approved now. */
  nextPosition: number;
}

/** A transition, with what the discussion and the audit log say about it. */
export interface Step extends Pick<ActionRequest, 'comment' | 'about'> {
  move: Transition;
  /** For the audit log. */
  details?: object;
}

/** The step that an action takes, or undefined if it changes nothing. It throws if the action is not allowed. */
export function stepFor(request: ActionRequest, context: ActionContext): Step | undefined {
  const { kind, content = {}, comment, about = [] } = request;
  const { proposal, actor, policy } = context;
  const refusal = refusalOf(kind === 'reinstate' ? 'strike' : kind, proposal, actor, policy);
  if (refusal) throw refusal;
  checkRevision(proposal, request.revision);
  switch (kind) {
    case 'edit':
      return edit(content, context);
    case 'submit':
      return submit(context);
    case 'approve':
      return { ...approve(context), comment };
    case 'strike':
    case 'reinstate':
      return strike(kind, positionsIn(proposal, about, 'changes'), comment, context);
    default:
      return { move: { kind }, comment, about: positionsIn(proposal, about, 'change') };
  }
}

function edit(given: Partial<ProposalContent>, { proposal, policy, examiner }: ActionContext): Step | undefined {
  const old: ProposalContent = { title: proposal.title, rationale: proposal.rationale, changes: proposal.changes };
  // An empty edit saves the same changes with new bases, which resolves their clashes.
  const again = Object.keys(given).length === 0 && { changes: withoutBases(old.changes) };
  const written = wholeContent({ ...old, ...given, ...again });
  const examined = examiner.written(written, policy, proposal);
  const content = { ...written, changes: examined.changes };
  if (sameValue(content, old) && sameValue(examined.footprint, proposal.footprint)) return undefined;
  return { move: { kind: 'edit', content, examined, hasErrors: examined.errors.length > 0 } };
}

function submit({ proposal, policy, examiner }: ActionContext): Step {
  const examined = examiner.written(proposal, policy);
  const { errors } = examined;
  if (errors.length === 0) return { move: { kind: 'submit', examined } };
  const isClash = errors.every((it) => it.proposal ?? it.clash);
  throw blocked(proposal, 'submitted', errors, isClash);
}

function approve({ proposal, actor: by, policy, examiner, published, nextPosition: position }: ActionContext): Step {
  const examined = examiner.stored(proposal, policy, published);
  const { errors, footprint } = examined;
  // It had no error when it was submitted, so any error now is a clash with what came since.
  if (errors.length > 0) throw blocked(proposal, 'approved', errors, true);
  const assessment = examined.assess();
  const details = { acknowledged: unique(assessment.findings.map(({ rule }) => rule)) };
  const isFinal = withApproval(proposal.approvals, by).length >= approvalsNeeded(footprint, policy);
  return { move: { kind: 'approve', by, ...(isFinal && { entry: { position, footprint, assessment } }) }, details };
}

function strike(
  kind: 'strike' | 'reinstate',
  positions: number[],
  comment: string | undefined,
  { proposal, policy, examiner }: ActionContext,
): Step | undefined {
  const struck = kind === 'strike';
  const causes = leftOutChanges(proposal.changes);
  // A change that is left out because it needs a struck one can only come back by reinstating that one.
  const meant = positions.map((it) => (struck ? it : (causes.get(it) ?? it)));
  const about = unique(meant).filter((it) => !!proposal.changes[it]!.struck !== struck);
  if (about.length === 0) return undefined;
  const chosen = new Set(about);
  const changes = proposal.changes.map((it, index) => (chosen.has(index) ? { ...it, struck } : it));
  const examined = examiner.written({ ...proposal, changes }, policy, proposal);
  return { move: { kind, examined }, comment, about, details: { changes: about } };
}

function checkRevision({ number, revision }: StoredProposal, read?: number): void {
  if ((read ?? revision) === revision) return;
  const message = `Proposal ${number} was edited after you read it. Read revision ${revision} first.`;
  throw new ValidsError('conflict', message, { field: 'revision' });
}

function positionsIn({ number, changes }: StoredProposal, positions: number[], field: string): number[] {
  const stray = positions.find((it) => !changes[it]);
  if (stray === undefined) return positions;
  const message = `Proposal ${number} has no change at position ${stray}; they run from 0 to ${changes.length - 1}.`;
  throw new ValidsError('unprocessable', message, { field });
}

function blocked({ number }: StoredProposal, done: string, findings: ProposalFinding[], isClash: boolean): ValidsError {
  const first = findings.toSorted((a, b) => Number(!a.proposal) - Number(!b.proposal)).slice(0, 3);
  const more = findings.length > first.length ? ` There are ${findings.length} errors in all.` : '';
  const message = `Proposal ${number} cannot be ${done}. ${first.map((it) => it.message).join(' ')}${more}`;
  const proposals = unique(findings.flatMap((it) => it.proposal ?? []));
  return new ValidsError(isClash ? 'conflict' : 'unprocessable', message, { findings, proposals });
}

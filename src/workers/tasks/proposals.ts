// The tasks that write proposals. What can be large comes and goes as encoded JSON.
import { randomUUID } from 'node:crypto';
import type { Actor } from '../../core/accounts/user';
import { parseBody } from '../../core/exchange/json';
import { type ActionRequest, stepFor } from '../../core/governance/actions';
import type { ProposalContent } from '../../core/governance/change';
import { parseContent, wholeContent } from '../../core/governance/parse';
import { reversalOf } from '../../core/governance/reversal';
import { readSheet } from '../../core/governance/sheet';
import type { StoredProposal } from '../../core/governance/transition';
import { type Policy, refusalOf } from '../../core/governance/workflow';
import { decodeJson, type Encoded, encodeJson } from '../../core/text/encoded-json';
import type { SourceFile } from '../../core/text/source-file';
import { DRAFT } from '../../core/vocabulary/release';
import { decodeProposals, type EncodedProposals, encodeStep, proposalFrom } from '../../store/proposals/json';
import type { ProposalToChange } from '../../store/proposals/read';
import type { WorkerData } from '../task';
import { examinerOf } from './examiner';

export type EncodedContent = Encoded<Partial<ProposalContent>>;

export interface Acting {
  actor: Actor;
  policy: Policy;
}

export const readProposal = ({ files: [file] }: { files: [SourceFile] }, { archive }: WorkerData) => ({
  content: encodeJson(parseContent(archive.snapshot(), parseBody(file.bytes))),
});

export interface Sheet {
  files: [SourceFile];
  query: { scheme?: string; title?: string; rationale?: string };
}

export function readSpreadsheet({ files: [file], query }: Sheet, { archive }: WorkerData) {
  const { title, changes, rationale, warnings } = readSheet(archive.snapshot(DRAFT), file, query.scheme);
  const given = {
    title: query.title || title,
    rationale: [query.rationale, rationale].filter(Boolean).join('\n\n'),
    changes,
  };
  return { content: encodeJson(parseContent(archive.snapshot(), given)), warnings };
}

export function createProposal(
  { content: given, reverts, actor, policy }: Acting & { content: EncodedContent; reverts?: string },
  held: WorkerData,
) {
  const content = wholeContent(decodeJson(given));
  const { changes, footprint, schemes } = examinerOf(held).written(content, policy);
  const fresh = { id: randomUUID(), revision: 1, approvals: [], createdAt: new Date() };
  const author = { id: actor.id, name: actor.name };
  // The database gives it a number.
  const proposal: Partial<StoredProposal> = {
    ...fresh,
    ...content,
    ...{ changes, footprint, schemes, reverts, author },
    state: 'draft',
  };
  return { step: encodeStep(proposal as StoredProposal, { move: { kind: 'create' } }) };
}

export interface Change extends Acting {
  request: Omit<ActionRequest, 'content'>;
  content?: EncodedContent;
  stored: Encoded<ProposalToChange>;
}

export function changeProposal({ request, content, stored, actor, policy }: Change, held: WorkerData) {
  const { published, nextPosition, ...json } = decodeJson(stored);
  const proposal = proposalFrom(json);
  const context = { proposal, actor, policy, published, nextPosition, examiner: examinerOf(held) };
  const step = stepFor({ ...request, content: content && decodeJson(content) }, context);
  return { step: step && encodeStep(proposal, step) };
}

/** `together` are the proposals of the release that published the one to undo. */
export function reverseProposal(
  { id, together, actor, policy }: Acting & { id: string; together: EncodedProposals },
  held: WorkerData,
) {
  const proposals = decodeProposals(together);
  const proposal = proposals.find((it) => it.id === id)!;
  const refusal = refusalOf('revert', proposal, actor, policy);
  if (refusal) throw refusal;
  const { warnings, ...content } = reversalOf(proposal, proposals, examinerOf(held).draft);
  return { content: encodeJson(content), warnings };
}

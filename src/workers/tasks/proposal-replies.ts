// The tasks that show proposals. Each writes a whole reply.
import { type Actor, mayActAs } from '../../core/accounts/user';
import { memoize } from '../../core/collections';
import type { Assessment } from '../../core/governance/assess';
import { discussionOf } from '../../core/governance/discussion';
import type { Rival } from '../../core/governance/draft';
import { upgradeAssessment } from '../../core/governance/earlier-assessments';
import type { Examiner } from '../../core/governance/examiner';
import { trackOf } from '../../core/governance/footprint';
import { releaseNotes } from '../../core/governance/notes';
import { wholeContent } from '../../core/governance/parse';
import { publishRefusal } from '../../core/governance/publish';
import { summaryOf } from '../../core/governance/summary';
import { approvalsNeeded, type Policy, waitingReason } from '../../core/governance/workflow';
import { freeReleaseName } from '../../core/importing/identity';
import { Reader } from '../../core/reading/reader';
import { decodeJson, type Encoded, encodeJson } from '../../core/text/encoded-json';
import { DRAFT } from '../../core/vocabulary/release';
import type { CheckDto } from '../../modules/proposals/assessment.dto';
import type { DraftDto, ProposalDto, ProposalListDto, WaitingListDto } from '../../modules/proposals/proposal.dto';
import { headingFrom, type HeadingJson, proposalFrom, type WholeProposal } from '../../store/proposals/json';
import type { ProposalToChange, ProposalToShow } from '../../store/proposals/read';
import { jsonReply, type WorkerData } from '../task';
import { examinerOf } from './examiner';
import type { EncodedContent } from './proposals';

export interface Viewing {
  viewer: Actor | null;
  policy: Policy;
}

export interface Listing extends Viewing {
  headings: Encoded<HeadingJson[]>;
}

export interface Check {
  content: EncodedContent;
  /** The proposal that it is an edit of. */
  replacing?: Encoded<ProposalToChange>;
  policy: Policy;
  /** The warnings of a spreadsheet, whose reply also has the title and rationale that were read. */
  warnings?: string[];
}

export function checkProposal({ content: given, replacing, policy, warnings }: Check, data: WorkerData) {
  const content = wholeContent(decodeJson(given), { titled: false });
  const examined = examinerOf(data).written(content, policy, replacing && proposalFrom(decodeJson(replacing)));
  const { changes, footprint } = examined;
  const needs = { track: trackOf(footprint), approvalsNeeded: approvalsNeeded(footprint, policy) };
  const check: CheckDto = { changes, ...needs, ...examined.assess() };
  return jsonReply(warnings ? { ...content, ...check, warnings } : check);
}

export function showProposal(
  { stored, viewer, policy, warnings }: Viewing & { stored: Encoded<ProposalToShow>; warnings?: string[] },
  data: WorkerData,
) {
  const { published, events, reviewed, ...json } = decodeJson(stored);
  const [proposal, examiner] = [proposalFrom(json), examinerOf(data)];
  const { rationale, changes } = proposal;
  const isHeld = examiner.isHeld(proposal);
  const assessment = (!isHeld && proposal.assessment) || assessed(examiner, proposal, policy, published);
  const shown: ProposalDto = {
    ...summaryOf(proposal, isHeld, viewer, policy),
    ...{ rationale, changes },
    ...upgradeAssessment(assessment, changes, data.archive.snapshot(DRAFT)),
    ...discussionOf(proposal, events, reviewed),
  };
  return jsonReply({ ...shown, warnings });
}

const CACHED_BYTES = 64 * 2 ** 20;
const assessmentsOf = memoize<Examiner, Map<string, Encoded<Assessment>>>(() => new Map());

/** The assessment is cached, since anyone may read a proposal and each read would build its trees again. */
function assessed(examiner: Examiner, proposal: WholeProposal, policy: Policy, published: Rival[]): Assessment {
  const cache = assessmentsOf(examiner);
  const key = [proposal.id, proposal.revision, proposal.state, proposal.submittedAt?.getTime()].join();
  if (cache.has(key)) return decodeJson(cache.get(key)!);
  const assessment = examiner.stored(proposal, policy, published).assess();
  if ([...cache.values()].reduce((sum, { length }) => sum + length, 0) > CACHED_BYTES) cache.clear();
  cache.set(key, encodeJson(assessment));
  return assessment;
}

export function listProposals(
  { headings, viewer, policy, release, total }: Listing & { release: string; total: number },
  data: WorkerData,
) {
  const examiner = examinerOf(data);
  const results = decodeJson(headings).map((it) => summaryOf(headingFrom(it), examiner.isHeld(it), viewer, policy));
  return jsonReply({ release, total, results } satisfies ProposalListDto);
}

export function listWaiting({ headings, viewer, policy }: Listing & { viewer: Actor }, data: WorkerData) {
  const examiner = examinerOf(data);
  const oldestFirst = decodeJson(headings).map(headingFrom).reverse();
  const results = oldestFirst.flatMap((proposal) => {
    const isHeld = examiner.isHeld(proposal);
    const reason = waitingReason(proposal, isHeld, viewer, policy);
    return reason ? { ...summaryOf(proposal, isHeld, viewer, policy), reason } : [];
  });
  return jsonReply({ release: data.archive.release().name, total: results.length, results } satisfies WaitingListDto);
}

/** The summaries come from `headings`, since a comment changes a proposal's time but not the draft. */
export function describeDraft({ headings, viewer, policy }: Listing, data: WorkerData) {
  const { archive } = data;
  const { draft } = examinerOf(data);
  const byId = new Map(decodeJson(headings).map((it) => [it.id, headingFrom(it)]));
  const summaries = (proposals: Iterable<WholeProposal>, isHeld: boolean) =>
    [...proposals].map((it) => summaryOf(byId.get(it.id) ?? it, isHeld, viewer, policy));
  const obstacle = publishRefusal(draft)?.message ?? null;
  return jsonReply({
    release: archive.release().name,
    suggestedName: freeReleaseName(archive, `local-${new Date().toISOString().slice(0, 10)}`),
    notes: releaseNotes(draft),
    counts: new Reader({ archive }).changes(DRAFT, { limit: 0 }).counts,
    proposals: summaries(draft.included.keys(), false),
    held: summaries(draft.held.keys(), true),
    obstacle,
    mayPublish: obstacle === null && viewer !== null && mayActAs(viewer.role, 'curator'),
  } satisfies DraftDto);
}

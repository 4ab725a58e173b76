// Proposals as JSON, which is how they pass through the request thread. Workers use this file, so it opens no database.
import type { Step } from '../../core/governance/actions';
import type { Assessment } from '../../core/governance/assess';
import { withFootprintBases } from '../../core/governance/bases';
import type { ProposedChange } from '../../core/governance/change';
import type { Footprint } from '../../core/governance/footprint';
import { changeKeys } from '../../core/governance/striking';
import type { ProposalHeading } from '../../core/governance/summary';
import { applyTransition, type StoredProposal } from '../../core/governance/transition';
import type { EventKind } from '../../core/governance/workflow';
import { decodeJson, type Encoded, encodeJson } from '../../core/text/encoded-json';

export type WholeProposal = StoredProposal & ProposalHeading;

type Times = { createdAt: string; updatedAt: string; submittedAt: string | null };
export type HeadingJson = Omit<ProposalHeading, keyof Times> & Times;
export type ProposalJson = Omit<WholeProposal, keyof Times> & Times;
export type EncodedProposals = Encoded<ProposalJson[]>;

export function headingFrom({ createdAt, updatedAt, submittedAt, ...rest }: HeadingJson): ProposalHeading {
  const submitted = submittedAt === null ? null : new Date(submittedAt);
  return { ...rest, createdAt: new Date(createdAt), updatedAt: new Date(updatedAt), submittedAt: submitted };
}

export function proposalFrom(json: ProposalJson): WholeProposal {
  return { ...json, ...headingFrom(json), changes: withFootprintBases(json.changes, json.footprint) };
}

export const decodeProposals = (proposals: EncodedProposals) => decodeJson(proposals).map(proposalFrom);

/** A step, ready to be stored. It has only the fields of the proposal that the step sets. */
export interface EncodedStep {
  id: string;
  kind: EventKind;
  comment: string;
  /** The keys of the changes that it is about. */
  about: Encoded<string[]>;
  details?: object;
  fields: Partial<Omit<StoredProposal, 'changes' | 'footprint'>> & { updatedAt: Date };
  examined?: { changes: Encoded<ProposedChange[]>; footprint: Encoded<Footprint> };
  assessment?: Encoded<Assessment>;
  /** Whether the proposal enters or leaves the draft. */
  changesDraft: boolean;
}

export function encodeStep(proposal: StoredProposal, { move, comment = '', about = [], details }: Step): EncodedStep {
  const next = applyTransition(proposal, move, new Date());
  const isSet = ([field, value]: [string, unknown]) =>
    move.kind === 'create' || value !== proposal[field as keyof StoredProposal];
  const set = Object.fromEntries(Object.entries(next).filter(isSet)) as Partial<StoredProposal>;
  const { changes, footprint, assessment, ...fields } = set;
  const keys = about.length > 0 ? changeKeys(next.changes) : [];
  return {
    ...{ id: proposal.id, kind: move.kind, comment, details },
    about: encodeJson(about.map((position) => keys[position]!)),
    fields: { ...fields, updatedAt: next.updatedAt, ...(assessment === null && { assessment }) },
    // They are stored together, because old changes take their bases from the footprint that they were stored with.
    examined: (changes ?? footprint) && { changes: encodeJson(next.changes), footprint: encodeJson(next.footprint) },
    assessment: assessment ? encodeJson(assessment) : undefined,
    changesDraft: (proposal.state === 'approved') !== (next.state === 'approved'),
  };
}

import type { ProposalContent } from './change';
import type { Person } from './proposal';
import { differenceBetween } from './since-review';
import { changeKeys } from './striking';
import type { EventKind } from './workflow';

/** A comment, a review or a change of state. */
export interface ProposalEvent {
  id: number;
  at: string;
  actor: Person;
  kind: EventKind;
  revision: number;
  comment: string;
  /** The keys of the changes that it is about; see `changeKeys`. */
  changes: string[];
}

/** A proposal as it was reviewed. */
export interface ReviewedRevision {
  revision: number;
  content: ProposalContent | null;
}

/** The events of a proposal, and what changed since a review. */
export function discussionOf(proposal: ProposalContent, events: ProposalEvent[], reviewed: ReviewedRevision | null) {
  const positions = new Map(changeKeys(proposal.changes).map((key, index) => [key, index]));
  return {
    discussion: events.map((event) => ({
      ...event,
      at: new Date(event.at).toISOString(),
      changes: event.changes.flatMap((key) => positions.get(key) ?? []),
    })),
    sinceReview: reviewed?.content
      ? { revision: reviewed.revision, ...differenceBetween(reviewed.content, proposal) }
      : null,
  };
}

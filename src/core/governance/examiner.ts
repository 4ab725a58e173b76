import { unique } from '../collections';
import { DRAFT } from '../vocabulary/release';
import { assess, type Assessment, type AssessmentContext, missingTextErrors } from './assess';
import { withBases } from './bases';
import type { ProposalContent, ProposedChange } from './change';
import { Draft, type Rival } from './draft';
import { type Footprint, footprintOf } from './footprint';
import type { Proposal } from './proposal';
import type { ProposalFinding } from './proposal-error';
import { keepStrikes } from './striking';
import type { Policy } from './workflow';

/** The outcome of trying a proposal on the draft. */
export interface Examination {
  /** The changes with their bases filled in. */
  changes: ProposedChange[];
  errors: ProposalFinding[];
  footprint: Footprint;
  schemes: string[];
  /** Works out the findings and the impact, which builds trees and costs far more than the rest. */
  assess(): Assessment;
}

interface Trial {
  /** The changes that this content replaces. */
  previous?: ProposedChange[];
  /** The stored proposal. If it is approved, it is left out of the draft. */
  stored?: Proposal;
  /** The state that the proposal was written against. It must not overwrite anything that has changed since. */
  seen?: Footprint;
  /** The proposals that were published since then. */
  published?: readonly Rival[];
}

/** Tries proposals on one draft, which it builds only once. */
export class Examiner<P extends Proposal = Proposal> {
  private whole?: Draft<P>;

  constructor(
    private readonly context: AssessmentContext,
    private readonly approved: readonly P[],
  ) {}

  get draft(): Draft<P> {
    return (this.whole ??= new Draft(this.context.archive.snapshot(), this.approved));
  }

  /** Whether a proposal is approved but no longer applies. */
  isHeld({ id, state }: Pick<Proposal, 'id' | 'state'>): boolean {
    return state === 'approved' && [...this.draft.held.keys()].some((it) => it.id === id);
  }

  /** Examines content that its author has just written. `replacing` is the proposal that it is an edit of. */
  written(content: ProposalContent, policy: Policy, replacing?: Proposal): Examination {
    return this.examine(content, policy, { previous: replacing?.changes, stored: replacing });
  }

  /** Examines a stored proposal. Once submitted, it must not overwrite what has changed since. */
  stored(proposal: Proposal, policy: Policy, published: readonly Rival[]): Examination {
    const inReview = proposal.state === 'submitted' || proposal.state === 'approved';
    return this.examine(proposal, policy, {
      stored: proposal,
      ...(inReview && { seen: proposal.footprint, published }),
    });
  }

  private examine(content: ProposalContent, policy: Policy, { previous, stored, seen, published }: Trial): Examination {
    const { archive } = this.context;
    const own = this.approved.find(({ id }) => id === stored?.id);
    const others = own && this.approved.filter((it) => it !== own);
    const draft = others ? new Draft(archive.snapshot(), others) : this.draft;
    const changes = withBases(keepStrikes(content.changes, previous), draft.workspace, previous);
    const applied = draft.attempt(changes, seen);
    const errors = [...draft.explain(applied, changes, published), ...missingTextErrors(applied, content, policy)];
    const schemes = changes.flatMap((it) =>
      it.op === 'add' || it.op === 'redirect' ? it.scheme : (applied.after.schemeOf(it.id)?.scheme.name ?? []),
    );
    const drafted = () => (others ? archive.with(archive.releases, draft.workspace.editions(DRAFT)) : archive);
    return {
      changes,
      errors,
      footprint: footprintOf(applied.effects, applied.redirects),
      schemes: unique(schemes).sort(),
      assess: () => assess(applied, errors, { ...this.context, archive: drafted() }),
    };
  }
}

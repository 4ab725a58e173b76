import type { Snapshot } from '../vocabulary/snapshot';
import { type AppliedChanges, applyChanges } from './apply';
import type { ProposedChange } from './change';
import type { ProposalError, ProposalFinding } from './proposal-error';
import { type Footprint, outdatedErrors, overlapErrors, changesPlaceOf } from './footprint';
import { describeProposal, type Proposal } from './proposal';
import { Workspace } from './workspace';

/** What a finding needs of a proposal that causes a clash. */
export type Rival = Pick<Proposal, 'id' | 'number' | 'title' | 'release' | 'footprint'>;

/**
 * The current release with the approved proposals applied in the order of their approval. It never has a structural
 * error.
 */
export class Draft<P extends Proposal = Proposal> {
  workspace: Workspace;
  readonly included = new Map<P, AppliedChanges>();
  /**
   * The proposals that no longer apply, for example after an import, with their errors. Each is left out entirely until
   * it applies again.
   */
  readonly held = new Map<P, ProposalError[]>();

  constructor(current: Snapshot, approved: readonly P[]) {
    this.workspace = new Workspace(current);
    for (const proposal of approved) {
      let progress = this.take(proposal);
      // This proposal may supply what a held one needs. The held ones are retried at once, so that a later approval
      // cannot change the order.
      while (progress) progress = [...this.held.keys()].some((it) => this.take(it));
    }
  }

  /**
   * Tries changes on the draft without keeping them. With `seen`, overwriting a value that has changed since then is an
   * error.
   */
  attempt(changes: readonly ProposedChange[], seen?: Footprint): AppliedChanges {
    const applied = applyChanges(this.workspace, changes);
    const overlaps = [...this.included.keys()].flatMap(({ id, footprint }) =>
      overlapErrors(applied, footprint).map((it) => ({ ...it, proposal: id })),
    );
    const faults = [...applied.faults];
    // Each keyword gets only one clash. The most informative kinds come first.
    for (const more of [overlaps, seen ? outdatedErrors(applied, seen) : []]) {
      const told = new Set(faults.filter(({ rule }) => rule === 'clash').map(({ involves: [subject] }) => subject));
      faults.push(...more.filter(({ involves: [subject] }) => !told.has(subject)));
    }
    return { ...applied, faults };
  }

  /**
   * Turns the errors into findings. Where another proposal, in the draft or in `published`, causes an error, the
   * finding names it.
   */
  explain(
    { faults }: AppliedChanges,
    changes: readonly ProposedChange[],
    published: readonly Rival[] = [],
  ): ProposalFinding[] {
    const rivals = [...published, ...this.included.keys()].reverse();
    const keyOf = ({ rule, id }: ProposalError) => `${rule} ${id}`;
    // An error that also occurs without the draft is not caused by an approved proposal, so only published ones are
    // suspected.
    const suspected = faults.length > 0 && this.included.size > 0;
    const own = new Set(suspected ? applyChanges(new Workspace(this.workspace.base), changes).faults.map(keyOf) : []);
    return faults.map((found) => {
      const { involves, ...finding } = found;
      const settled = found.rule === 'clash' && !found.clash ? !found.proposal : own.has(keyOf(found));
      const suspects = settled ? published.toReversed() : rivals;
      const rival =
        suspects.find(({ id }) => id === found.proposal) ??
        suspects.find(({ footprint }) => found.clash && footprint[found.id!]?.[found.clash.field]) ??
        suspects.find(({ footprint }) => involves.some((id) => changesPlaceOf(footprint, id))) ??
        suspects.find(({ footprint }) => involves.some((id) => id in footprint));
      if (!rival) return finding;
      const where = rival.release === null ? 'which is approved' : `published in release ${rival.release}`;
      const message = `${finding.message} This clashes with ${describeProposal(rival)}, ${where}.`;
      return { ...finding, message, proposal: rival.id };
    });
  }

  private take(proposal: P): boolean {
    const applied = this.attempt(proposal.changes, proposal.footprint);
    if (applied.faults.length > 0) {
      this.held.set(proposal, applied.faults);
      return false;
    }
    this.held.delete(proposal);
    this.included.set(proposal, applied);
    this.workspace = applied.after;
    return true;
  }
}

import { ValidsError } from '../errors';
import { type ProposalContent, PROPOSAL_LIMITS } from './change';
import type { Draft } from './draft';
import type { Proposal } from './proposal';
import { replayProposal, undoingChanges } from './revert';

/** The rationale quotes this many of the warnings. */
const WARNINGS_QUOTED = 20;

/**
 * The proposal that undoes a published one in the draft. `together` are all the proposals of its release. The warnings
 * say what it keeps.
 */
export function reversalOf(
  { id, number, title, release }: Proposal,
  together: readonly Proposal[],
  { workspace }: Draft,
): ProposalContent & { warnings: string[] } {
  const { archive } = workspace.base;
  const start = archive.snapshot(archive.before(archive.release(release!))!.name);
  const { changes, warnings } = undoingChanges(replayProposal(start, together, id), workspace);
  if (changes.length === 0) {
    throw new ValidsError(
      'conflict',
      [`Nothing of proposal ${number} is left to undo.`, ...warnings.slice(0, 3)].join(' '),
    );
  }
  const purpose = `This undoes proposal ${number}, which was published in release ${release}.`;
  return {
    title: [...`Revert proposal ${number}: ${title}`].slice(0, PROPOSAL_LIMITS.title).join(''),
    rationale: [purpose, ...warnings.slice(0, WARNINGS_QUOTED)].join('\n\n'),
    changes,
    warnings,
  };
}

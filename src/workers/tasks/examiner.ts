import { builtInRulebook } from '../../config/seeds/rulebook';
import { memoize } from '../../core/collections';
import { Examiner } from '../../core/governance/examiner';
import type { Archive } from '../../core/vocabulary/archive';
import { decodeProposals, type WholeProposal } from '../../store/proposals/json';
import type { WorkerData } from '../task';

const examiners = memoize<Archive, { examiner?: Examiner<WholeProposal> }>(() => ({}));

/** Tasks share one examiner until the archive is replaced, as it is whenever a release, the draft or a use count changes. */
export function examinerOf({ archive, usage, approved }: WorkerData): Examiner<WholeProposal> {
  const context = { archive, usage, rulebook: builtInRulebook() };
  return (examiners(archive).examiner ??= new Examiner(context, decodeProposals(approved)));
}

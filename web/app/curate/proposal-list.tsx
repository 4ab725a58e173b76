import type { Dto } from '../../shared/types';
import { useSchemeTitle } from '../api/reads';
import { KIND_TONES, type KindCounts, KINDS } from '../components/changes';
import { Link } from '../components/links';
import { Badge, type Tone } from '../components/states';
import { count, number, words } from '../format';
import { Time } from './time';

type Summary = Dto['ProposalSummaryDto'];

export const OPEN_STATES: Summary['state'][] = ['draft', 'submitted', 'changes-requested', 'approved'];

export const STATE_TONES: Record<Summary['state'], Tone> = {
  draft: 'neutral',
  submitted: 'info',
  'changes-requested': 'warning',
  approved: 'good',
  published: 'other',
  rejected: 'bad',
  withdrawn: 'neutral',
};

export function StateBadge({ proposal: { state, held } }: { proposal: Summary }) {
  return held ? (
    <Badge tone="warning">Approved, no longer applies</Badge>
  ) : (
    <Badge tone={STATE_TONES[state]}>{words(state)}</Badge>
  );
}

export function Counts({ counts }: { counts: KindCounts }) {
  const kinds = KINDS.filter((kind) => counts[kind]);
  return (
    <span className="row">
      {kinds.length === 0 && <span className="muted">No change</span>}
      {kinds.map((kind) => (
        <Badge key={kind} tone={KIND_TONES[kind]}>
          {number(counts[kind]!)} {kind === 'removed' ? 'retired or merged' : kind}
        </Badge>
      ))}
    </span>
  );
}

export function ProposalList({ label, proposals }: { label: string; proposals: Summary[] }) {
  const title = useSchemeTitle();
  return (
    <ul className="entries" aria-label={label}>
      {proposals.map((it) => (
        <li key={it.id}>
          <div>
            <Link to={`/proposals/${it.number}`}>
              <strong>{it.title}</strong>
            </Link>
            <small>
              No. {it.number} by {it.author.name} · {count(it.changeCount, 'change')}
              {it.schemes.length > 0 && ` to ${it.schemes.map(title).join(', ')}`} · <Time at={it.updatedAt} />
              {it.state === 'submitted' && ` · ${it.approvals.length} of ${count(it.approvalsNeeded, 'approval')}`}
            </small>
          </div>
          <StateBadge proposal={it} />
        </li>
      ))}
    </ul>
  );
}

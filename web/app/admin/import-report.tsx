import type { Dto } from '../../shared/types';
import { address } from '../address';
import { useSchemeTitle } from '../api/reads';
import { withoutInternalDetails } from '../api/wording';
import { Link } from '../components/links';
import { Notice } from '../components/states';
import { Counts } from '../curate/proposal-list';
import { count } from '../format';

type Report = Dto['ImportReportDto'];

function headline({ release, outcome, dryRun, current }: Report): string {
  if (outcome === 'unchanged') return `Release ${release} already holds these files. Nothing changes.`;
  const deed = outcome === 'back-filled' ? 'added to the history' : 'imported';
  return dryRun
    ? `Nothing is stored yet. Release ${release} would be ${deed}, and ${current} would be current.`
    : `Release ${release} is ${deed}, and ${current} is current.`;
}

export function ImportReport({ report }: { report: Report }) {
  const title = useSchemeTitle();
  const stored = !report.dryRun && report.outcome !== 'unchanged';
  return (
    <>
      <Notice tone={stored ? 'good' : 'info'}>
        {headline(report)} {stored && <Link to={address('/releases', { to: report.release })}>See what changed</Link>}
      </Notice>
      {report.warnings.map((warning, i) => (
        <Notice key={i} tone="warning">
          {warning}
        </Notice>
      ))}
      {report.mappingRelease && <Notice tone="info">Its mappings go in release {report.mappingRelease}.</Notice>}
      {report.held.map(({ id, number, title: name, message }) => (
        <Notice key={id} tone="warning">
          This puts the approved proposal <Link to={`/proposals/${number}`}>{name}</Link> on hold.{' '}
          {withoutInternalDetails(message)}
        </Notice>
      ))}
      <ul className="entries" aria-label="Schemes">
        {report.schemes.map(({ counts, restored = 0, ...scheme }) => (
          <li key={scheme.name}>
            <div>
              <strong>{title(scheme.name)}</strong>
              <small>
                {scheme.file} · {count(scheme.count, 'keyword')}
              </small>
            </div>
            <Counts counts={{ ...counts, added: counts.added - restored, restored }} />
          </li>
        ))}
      </ul>
      {report.conflicts.length > 0 && (
        <>
          <h3>{count(report.conflicts.length, 'conflict')} settled</h3>
          <Conflicts conflicts={report.conflicts} />
        </>
      )}
    </>
  );
}

export function Conflicts({ conflicts }: Pick<Report, 'conflicts'>) {
  const title = useSchemeTitle();
  return (
    <ul className="entries" aria-label="Conflicts">
      {conflicts.map(({ scheme, label, message }, i) => (
        <li key={i}>
          <div>
            <strong>{label}</strong> in {title(scheme)}
            <small>{message}</small>
          </div>
        </li>
      ))}
    </ul>
  );
}

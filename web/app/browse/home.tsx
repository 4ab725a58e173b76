import { address } from '../address';
import { useReleases, useSchemes } from '../api/reads';
import { Link } from '../components/links';
import { Page, Table } from '../components/page';
import { Badge, Empty, Loaded, Notice } from '../components/states';
import { count, day, levelName, number } from '../format';

export function Home() {
  const schemes = useSchemes();
  const release = useReleases().data?.results.find((it) => it.name === schemes.data?.release);
  const total = schemes.data?.results.reduce((sum, it) => sum + it.count, 0) ?? 0;
  const lead = release && (
    <>
      Release {release.name} of {day(release.date)} holds {count(total, 'keyword')}.{' '}
      <Link to={address('/releases', { to: release.name })}>See what changed</Link>
    </>
  );
  return (
    <Page title="Keyword schemes" lead={lead}>
      {release?.kind === 'starter' && release.notes && (
        <Notice>{release.notes.split('`').map((part, i) => (i % 2 ? <code key={i}>{part}</code> : part))}</Notice>
      )}
      <Loaded query={schemes}>
        {({ results }) =>
          results.length === 0 ? (
            <Empty title="This release has no schemes." />
          ) : (
            <Table label="Schemes">
              <thead>
                <tr>
                  <th>Scheme</th>
                  <th className="number">Keywords</th>
                  <th className="wide-only">Levels</th>
                  <th className="number">Release</th>
                </tr>
              </thead>
              <tbody>
                {results.map((scheme) => (
                  <tr key={scheme.name}>
                    <th scope="row">
                      <Link to={`/schemes/${encodeURIComponent(scheme.name)}`}>{scheme.title}</Link>{' '}
                      {scheme.sample && <Badge tone="warning">Sample</Badge>}
                    </th>
                    <td className="number">{number(scheme.count)}</td>
                    <td className="wide-only muted">
                      <small>{scheme.levels.map(levelName).join(' › ')}</small>
                    </td>
                    <td className="number">{scheme.suppliedBy}</td>
                  </tr>
                ))}
              </tbody>
            </Table>
          )
        }
      </Loaded>
      <p className="muted">
        <small>GCMD keywords are by the Global Change Master Directory, NASA Goddard Space Flight Center.</small>
      </p>
    </Page>
  );
}

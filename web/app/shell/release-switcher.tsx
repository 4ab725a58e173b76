import { setParameters, useRelease } from '../address';
import { useReleases } from '../api/reads';

export function ReleaseSwitcher() {
  const chosen = useRelease();
  const releases = useReleases().data?.results ?? [];
  const current = releases.find((it) => it.current)?.name;
  const others = new Set([...releases.map((it) => it.name), 'draft', ...(chosen ? [chosen] : [])]);
  if (current) others.delete(current);

  return (
    <label className="release-switcher">
      <span className="wide-only">Release</span>
      <select
        aria-label="Release"
        value={chosen === current ? '' : (chosen ?? '')}
        onChange={(event) => setParameters({ release: event.target.value, offset: undefined })}
      >
        <option value="">{current ? `${current} (current)` : 'Current'}</option>
        {[...others].map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
    </label>
  );
}

/** Shows a notice whenever the page is not about the current release. */
export function ReleaseNotice() {
  const chosen = useRelease();
  const current = useReleases().data?.results.find((it) => it.current)?.name;
  if (!chosen || !current || chosen === current) return null;
  return (
    <p className="release-notice">
      {chosen === 'draft'
        ? 'This is the draft: approved changes that are not yet published.'
        : `You are looking at release ${chosen}.`}{' '}
      <button className="link" onClick={() => setParameters({ release: undefined, offset: undefined })}>
        Back to {current}
      </button>
    </p>
  );
}

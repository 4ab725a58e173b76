import { v5 } from 'uuid';
import { groupBy, memoize } from '../collections';
import { element, textElement, XML_DECLARATION } from '../text/markup';
import type { Archive } from '../vocabulary/archive';
import { countChanges } from '../vocabulary/diff';
import { withRetiredSchemes } from '../vocabulary/retired-schemes';
import { changesPath } from '../notifications/event';
import { changesFor, summarise } from '../notifications/interest';
import { isJoin, schemesOf, type ReleaseStep, stepsOf } from '../notifications/steps';

export const FEED_PATH = 'releases.atom';
const MOST_ENTRIES = 20;

/** Summaries are cached, because they never change and each has to index two trees for every scheme. */
const summariesOf = memoize<ReleaseStep, { byScheme?: Map<string, string> }>(() => ({}));

function summaries(archive: Archive, step: ReleaseStep): Map<string, string> {
  return (summariesOf(step).byScheme ??= new Map(
    [...groupBy(changesFor(archive, step, { scheme: null, branch: null }), (change) => change.scheme)].map(
      ([scheme, changes]) => [scheme, `${scheme}: ${summarise(countChanges(changes))}`],
    ),
  ));
}

/** The latest releases as an Atom feed (RFC 4287); if a scheme is asked for, only those that set it. */
export function writeFeed(
  archive: Archive,
  base: string,
  asked?: string,
  all: readonly ReleaseStep[] = stepsOf(archive),
): string {
  const scheme = asked ? withRetiredSchemes(archive.snapshot()).tree(asked).scheme.name : null;
  const steps = all
    .filter((step) => scheme === null || schemesOf(step).includes(scheme))
    .slice(-MOST_ENTRIES)
    .reverse();
  const entries = steps.map((step) => {
    const { name, date, notes } = step.to;
    const lines = [...summaries(archive, step)].flatMap(([it, line]) => (scheme === null || it === scheme ? line : []));
    const href = base + changesPath(name, step.previous, scheme);
    const joined = isJoin(step) && schemesOf(step).join(', ');
    const key = `valids:release:${name}:${date}${joined ? `:${all.indexOf(step)}` : ''}`;
    return element(
      'entry',
      {},
      // It stays the same under whatever address the service is reached.
      textElement('id', `urn:uuid:${v5(Buffer.from(key), v5.URL)}`),
      textElement('title', `Release ${name}${joined ? ` gains ${joined}` : ''}`),
      textElement('updated', date),
      element('link', { rel: 'alternate', type: 'application/json', href }),
      textElement('summary', lines.join('; ') || 'No changes.'),
      textElement('content', notes),
    );
  });
  const self = `${base}/api/v1/${FEED_PATH}${scheme === null ? '' : `?scheme=${encodeURIComponent(scheme)}`}`;
  const dates = steps.map(({ to }) => to.date).sort();
  const feed = element(
    'feed',
    { xmlns: 'http://www.w3.org/2005/Atom' },
    textElement('id', self),
    textElement('title', scheme === null ? 'Keyword releases' : `Keyword releases of ${scheme}`),
    textElement('updated', dates.at(-1) ?? archive.release().date),
    element('author', {}, textElement('name', 'Valids')),
    element('link', { rel: 'self', type: 'application/atom+xml', href: self }),
    element('link', { rel: 'alternate', type: 'text/html', href: `${base}/` }),
    entries,
  );
  return `${XML_DECLARATION}${feed.source}\n`;
}

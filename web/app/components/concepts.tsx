import { Fragment } from 'react';
import { highlight } from '../../shared/highlight';
import { reasonFor } from '../../shared/hits';
import type { Concept, Hit } from '../../shared/types';
import { useSchemeTitle } from '../api/reads';
import { Link } from './links';

export function Highlight({ text, query }: { text: string; query: string }) {
  return highlight(text, query).map((it, i) => (it.matched ? <mark key={i}>{it.text}</mark> : it.text));
}

/** With `against`, the steps that the other path lacks stand out. */
export function Path({ path, against }: { path: readonly string[]; against?: readonly string[] }) {
  return path.map((step, i) => (
    <Fragment key={i}>
      {i > 0 && <span className="step"> › </span>}
      {against && !against.includes(step) ? <mark>{step}</mark> : step}
    </Fragment>
  ));
}

/** Shows the concept's label, or with `full` what a record should write. */
export function ConceptLink({ concept, full }: { concept: Concept; full?: boolean }) {
  return (
    <Link to={`/concepts/${concept.id}`} title={concept.longName ?? concept.path.join(' > ')}>
      {full ? concept.value : concept.label}
    </Link>
  );
}

export function ConceptLinks({ concepts, full }: { concepts: readonly Concept[]; full?: boolean }) {
  return concepts.map((concept, i) => (
    <Fragment key={concept.id}>
      {i > 0 && ', '}
      <ConceptLink concept={concept} full={full} />
    </Fragment>
  ));
}

/** A search result: what matched, and where it is. */
export function HitLines({ hit, query }: { hit: Hit; query: string }) {
  const title = useSchemeTitle();
  const reason = reasonFor(hit);
  const above = [title(hit.scheme), ...hit.path.slice(0, -1)].join(' › ');
  return (
    <>
      <span className="hit-name">
        <strong>
          <Highlight text={hit.label} query={query} />
        </strong>{' '}
        {hit.longName && <Highlight text={hit.longName} query={query} />}
      </span>
      <span className="hit-path">{hit.match.field === 'path' ? <Highlight text={above} query={query} /> : above}</span>
      {reason && (
        <span className="hit-reason">
          <Highlight text={reason} query={query} />
        </span>
      )}
    </>
  );
}

import { useState } from 'react';
import type { Dto } from '../../shared/types';
import { address } from '../address';
import { useSchemes } from '../api/reads';
import { ConceptLink } from '../components/concepts';
import { Link } from '../components/links';
import { Badge, type Tone } from '../components/states';
import { count, number, words } from '../format';

/** A verdict and where its keyword was. */
export type Line = Omit<Dto['CheckedKeywordDto'], 'field'>;

const TONES: Record<Line['status'], Tone> = {
  valid: 'good',
  outdated: 'warning',
  incomplete: 'warning',
  mismatch: 'bad',
  unknown: 'bad',
  placeholder: 'neutral',
  unchecked: 'neutral',
};
const SUGGESTIONS = 3;
const STEP = 100;

export function Tally({ lines }: { lines: Line[] }) {
  const statuses = Object.keys(TONES) as Line['status'][];
  return (
    <span className="row" role="status">
      {lines.length === 0 && <Badge>No controlled keywords</Badge>}
      {statuses.map((status) => {
        const { length } = lines.filter((it) => it.status === status);
        return length > 0 && <Badge key={status} tone={TONES[status]}>{`${number(length)} ${status}`}</Badge>;
      })}
    </span>
  );
}

/** The faults, with the other keywords folded away below them. */
export function Verdicts({ lines }: { lines: Line[] }) {
  return (
    <>
      <Lines lines={lines.filter((it) => !it.valid && it.status !== 'unchecked')} />
      <Folded name="unchecked keyword" lines={lines.filter((it) => it.status === 'unchecked')} />
      <Folded name="valid keyword" lines={lines.filter((it) => it.valid)} />
    </>
  );
}

function Folded({ name, lines }: { name: string; lines: Line[] }) {
  if (lines.length === 0) return null;
  return (
    <details>
      <summary className="muted">{count(lines.length, name)}</summary>
      <Lines lines={lines} />
    </details>
  );
}

function Lines({ lines }: { lines: Line[] }) {
  const [shown, setShown] = useState(STEP);
  if (lines.length === 0) return null;
  return (
    <ul className="lines">
      {lines.slice(0, shown).map((line, i) => (
        <li key={i}>
          <span className="muted">Line {line.line}</span>
          <Badge tone={TONES[line.status]}>{words(line.status)}</Badge>
          <div>
            <code>{[line.value, line.longName].filter(Boolean).join(' > ')}</code>
            {!line.valid && <Advice line={line} />}
          </div>
        </li>
      ))}
      {lines.length > shown && (
        <li>
          <button className="small" onClick={() => setShown(shown + STEP)}>
            Show more
          </button>
        </li>
      )}
    </ul>
  );
}

function Advice({ line }: { line: Line }) {
  const { scheme, message, fix, suggestions, status } = line;
  const levels = useSchemes().data?.results.find((it) => it.name === scheme)?.levels ?? [];
  return (
    <>
      <p className="muted">{message}</p>
      {fix && (
        <p className="fix">
          Fix: <ConceptLink concept={fix} full />
        </p>
      )}
      {suggestions.slice(0, fix ? 0 : SUGGESTIONS).map((concept) => (
        <p key={concept.id}>
          Perhaps: <ConceptLink concept={concept} full />
        </p>
      ))}
      {status === 'unknown' && (
        <Link className="button small" to={address('/proposals/new', { scheme, label: labelOf(line, levels) })}>
          Propose this
        </Link>
      )}
    </>
  );
}

/** The name in a path, or in `SHORT > Long name`. */
function labelOf({ value, detail }: Line, levels: string[]): string | undefined {
  const steps = value
    .split('>')
    .map((it) => it.trim())
    .filter((it) => it && it.toUpperCase() !== 'NONE');
  if (levels.at(-1) === 'Short_Name' && steps.length === 2) return steps[0];
  return steps.at(detail ? -1 - detail.split('>').length : -1);
}

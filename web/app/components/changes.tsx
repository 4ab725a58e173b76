import type { Change, Concept } from '../../shared/types';
import { words } from '../format';
import { Path } from './concepts';
import { Badge, type Tone } from './states';

export const KIND_TONES = {
  added: 'good',
  removed: 'bad',
  renamed: 'warning',
  moved: 'other',
  edited: 'info',
} as const satisfies Record<Change['kind'], Tone>;

export const KINDS = Object.keys(KIND_TONES) as Change['kind'][];

export function KindBadge({ kind }: { kind: Change['kind'] }) {
  return <Badge tone={KIND_TONES[kind]}>{words(kind)}</Badge>;
}

/** One side of a change, marked where it differs from the `other`. */
export function Side({ concept, other }: { concept: Concept; other?: Concept }) {
  const { longName } = concept;
  return (
    <>
      <Path path={concept.path} against={other?.path} />
      {longName && (
        <small className="long-name">{other && other.longName !== longName ? <mark>{longName}</mark> : longName}</small>
      )}
    </>
  );
}

/** What changed that the paths and long names do not show. */
export function remarkOn({ fields, inherited, before, after }: Change): string | undefined {
  if (inherited) return 'A broader keyword changed.';
  const unseen = fields.filter((field) => !['label', 'parent', 'longName'].includes(field));
  if (unseen.length > 0) return `Changed: ${unseen.map(words).join(', ').toLowerCase()}.`;
  const spaced = (concept?: Concept) => JSON.stringify([concept?.path, concept?.longName]).replace(/\s/g, '');
  if (!before || !after || spaced(before) !== spaced(after)) return undefined;
  return fields.includes('parent') ? 'Its parent was replaced by one of the same name.' : 'Only the spacing changed.';
}

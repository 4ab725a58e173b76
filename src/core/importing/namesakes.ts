import { groupBy } from '../collections';
import { keyOf } from '../text/normalise';
import type { Concept } from '../vocabulary/concept';
import { fieldNoun } from '../vocabulary/field-nouns';
import { distinguishingField } from '../vocabulary/homonyms';
import type { Concepts } from '../vocabulary/release';
import { SHORT_NAME } from '../vocabulary/scheme';
import { isLive } from '../vocabulary/concept-state';
import type { Sides } from './sides';

const nameOf = ({ label }: Concept) => keyOf(label);

/**
 * Finds a short name that both sides added. Records write short names without a path, so the two conflict even under
 * different parents.
 */
export function shortNameClash(live: readonly Concept[], { local, upstream, base }: Sides) {
  const bears = (side: Concepts, concept: Concept) => {
    const original = side.get(concept.id);
    return isLive(original) && nameOf(original) === nameOf(concept);
  };
  const shortNames = live.filter(({ level }) => level === SHORT_NAME);
  for (const namesakes of groupBy(shortNames, nameOf).values()) {
    const ours = namesakes.find((it) => !upstream.has(it.id) && !bears(base, it));
    const theirs = namesakes.find((it) => bears(upstream, it) && !bears(base, it) && !bears(local, it));
    if (ours && theirs) return { ours, theirs };
  }
  return undefined;
}

/** Describes how a local keyword differs from the upstream one of the same name, if it does. */
export function differenceOf(ours: Concept, theirs: Concept, concepts: Concepts): string | undefined {
  const both = (what: string, show: (concept: Concept) => string | undefined) => {
    const [local, upstream] = [ours, theirs].map((it) => JSON.stringify(show(it)?.slice(0, 200) ?? null));
    return `the ${what} is ${local} locally and ${upstream} upstream`;
  };
  const field = distinguishingField(ours, theirs);
  if (field) return both(fieldNoun(field), (it) => it[field]);
  return ours.parent === theirs.parent ? undefined : both('parent', (it) => concepts.get(it.parent ?? '')?.label);
}

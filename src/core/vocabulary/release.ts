import { type Concept, sameConcept } from './concept';
import type { SchemeState } from './scheme';

/** The name that stands for the current release plus approved proposals. */
export const DRAFT = 'draft';

export type Concepts = ReadonlyMap<string, Concept>;

/** New revisions by id; null drops a concept. */
export type Delta = ReadonlyMap<string, Concept | null>;

/** One scheme as one release set it. Later releases that carry the scheme over share this object. */
export interface Edition {
  readonly release: string;
  readonly scheme: SchemeState;
  /** What `changes` apply to. After a back-fill it is no longer the edition just before in history. */
  readonly base: Edition | null;
  readonly changes: Delta;
}

export interface Release {
  readonly name: string;
  /** ISO 8601, UTC. */
  readonly date: string;
  readonly kind: 'starter' | 'upstream' | 'local';
  readonly notes?: string;
  /** The upstream release that this one re-applies local changes to. */
  readonly merges?: string;
  /** Every scheme of the release, by name. */
  readonly editions: ReadonlyMap<string, Edition>;
}

export function applyDelta(concepts: Map<string, Concept>, delta: Delta): void {
  for (const [id, concept] of delta) {
    if (concept) concepts.set(id, concept);
    else concepts.delete(id);
  }
}

export function deltaBetween(before: Concepts, after: Concepts): Delta {
  const delta = new Map<string, Concept | null>();
  for (const [id, concept] of after) if (!sameConcept(before.get(id), concept)) delta.set(id, concept);
  for (const id of before.keys()) if (!after.has(id)) delta.set(id, null);
  return delta;
}

/** A fresh map of all that an edition holds, concepts retired on purpose included. */
export function conceptsOf(edition: Edition | null | undefined): Map<string, Concept> {
  const chain: Edition[] = [];
  for (let step = edition; step; step = step.base) chain.push(step);
  const concepts = new Map<string, Concept>();
  for (const step of chain.reverse()) applyDelta(concepts, step.changes);
  return concepts;
}

/** The edition that holds exactly `concepts`, stored as its difference from `base`. */
export function makeEdition(release: string, scheme: SchemeState, concepts: Concepts, base?: Edition): Edition {
  return { release, scheme, base: base ?? null, changes: deltaBetween(conceptsOf(base), concepts) };
}

/** The schemes of `base`, with `editions` in place of theirs. */
export function carryOver(base: Release | undefined, editions: readonly Edition[]): Map<string, Edition> {
  return new Map([...(base?.editions ?? []), ...editions.map((edition) => [edition.scheme.name, edition] as const)]);
}

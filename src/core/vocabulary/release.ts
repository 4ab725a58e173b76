import { detached } from '../text/detach';
import { type Concept, type DetailField, sameConcept } from './concept';
import type { RedirectChange } from './redirect';
import { type SchemeState, SHORT_NAME } from './scheme';

/** The name that stands for the current release plus approved proposals. */
export const DRAFT = 'draft';

export const STARTER = 'starter';

/** A hidden first release that gives the DIF lists to a store without the starter. No user can choose this name. */
export const BUILT_IN = '(built-in)';

export type Concepts = ReadonlyMap<string, Concept>;

/** New revisions by id; null drops a concept. */
export type Delta = ReadonlyMap<string, Concept | null>;

/** What the format of a file cannot state, and earlier releases therefore supply. */
export interface MissingFields {
  readonly fields: readonly DetailField[];
  /** The format states only the first link. */
  readonly furtherLinks?: true;
}

/** One scheme as one release set it. Later releases that carry the scheme over share this object. */
export interface Edition {
  readonly release: string;
  readonly scheme: SchemeState;
  /** What `changes` apply to. After a back-fill it is no longer the edition just before in history. */
  readonly base: Edition | null;
  readonly changes: Delta;
  /** The fields that its file could not state. Only upstream editions have this. */
  readonly lacks?: MissingFields;
  /** Counts the times that a back-fill has added details to this edition. */
  readonly revision?: number;
  /** The redirects that it adds to those of `base`, or takes back. */
  readonly redirects?: readonly RedirectChange[];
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

/** The editions that a release supplies itself; it carries the others over. */
export const ownEditions = ({ name, editions }: Release): Edition[] =>
  [...editions.values()].filter((it) => it.release === name);

/** A list or sample from the seeds. The starter's real GCMD schemes are those that have a root. */
export const isStandIn = ({ release, scheme }: Edition): boolean =>
  (release === STARTER || release === BUILT_IN) && !scheme.rootId;

export function applyDelta(concepts: Map<string, Concept>, delta: Delta): void {
  for (const [id, concept] of delta) {
    if (concept) concepts.set(id, concept);
    else concepts.delete(id);
  }
}

/**
 * Adds a change that was just deserialised. Its id, parent and level are each a new string, so the copies that are held
 * already take their place.
 */
export function addChange(changes: Map<string, Concept | null>, id: string, concept: Concept | null): void {
  if (concept?.parent) {
    const fresh: { parent: string | null } = concept;
    fresh.parent = changes.get(concept.parent)?.id ?? concept.parent;
  }
  if (concept?.level === SHORT_NAME) (concept as { level: string }).level = SHORT_NAME;
  changes.set(concept?.id ?? id, concept);
}

export function deltaBetween(before: Concepts, after: Concepts): Delta {
  const delta = new Map<string, Concept | null>();
  for (const [id, concept] of after) if (!sameConcept(before.get(id), concept)) delta.set(id, concept);
  for (const id of before.keys()) if (!after.has(id)) delta.set(id, null);
  return delta;
}

/** A fresh map of all that an edition holds, concepts retired on purpose included. */
export function conceptsOf(edition: Edition | null | undefined): Map<string, Concept> {
  const concepts = new Map<string, Concept>();
  for (const step of chainOf(edition)) applyDelta(concepts, step.changes);
  return concepts;
}

/** An edition and those that it is based on, oldest base first. */
export function chainOf(edition: Edition | null | undefined): Edition[] {
  const chain: Edition[] = [];
  for (let step = edition; step; step = step.base) chain.push(step);
  return chain.reverse();
}

/**
 * The changes that turn `from`, whose concepts are `held`, into `to`. Only what each changed since their common base is
 * compared.
 */
export function deltaOfEditions(from: Edition | null, held: Concepts, to: Edition): Delta {
  if (to.base === from) return to.changes;
  const [left, right] = [chainOf(from), chainOf(to)];
  const shared = right.filter((step, depth) => step === left[depth]);
  const delta = new Map(right.slice(shared.length).flatMap((step) => [...step.changes]));
  for (const step of left.slice(shared.length)) {
    for (const id of step.changes.keys()) {
      if (!delta.has(id)) delta.set(id, shared.findLast(({ changes }) => changes.has(id))?.changes.get(id) ?? null);
    }
  }
  for (const [id, concept] of delta) if (sameConcept(held.get(id), concept)) delta.delete(id);
  return delta;
}

/** The edition that holds exactly `concepts`, stored as its difference from `base`. */
export function makeEdition(release: string, scheme: SchemeState, concepts: Concepts, base?: Edition): Edition {
  const changes = deltaBetween(conceptsOf(base), concepts);
  return { release, scheme, base: base ?? null, changes: changes.size * 2 < concepts.size ? copied(changes) : changes };
}

/** A substring keeps its whole source file in memory, so a small set of changes is copied. */
function copied(delta: Delta): Delta {
  return new Map(detached([...delta]));
}

/** The schemes of `base`, with `editions` in place of theirs. */
export function carryOver(base: Release | undefined, editions: readonly Edition[]): Map<string, Edition> {
  return new Map([...(base?.editions ?? []), ...editions.map((edition) => [edition.scheme.name, edition] as const)]);
}

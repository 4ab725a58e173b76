import { v5 } from 'uuid';
import { isObject } from '../collections';
import { pathKey } from '../text/normalise';

export interface AltLabel {
  text: string;
  /** KMS's kind of label, such as `abbreviation`. */
  category?: string;
  language?: string;
}

export interface Link {
  url: string;
  /** `provider` marks a data centre's own address. */
  type?: string;
}

export interface Relation {
  /** `related`, `broader` (a further parent), `has_instrument`, `has_sensor` or `is_on_platform`. */
  type: string;
  id: string;
}

export interface Mapping {
  /** A SKOS mapping property, such as `exactMatch`. */
  type: string;
  uri: string;
  label?: string;
}

/** One revision of a concept, as stored. It is never changed in place, and empty fields are left out. */
export interface Concept {
  readonly id: string;
  /** Exactly as its source spells it, stray spaces included. */
  readonly label: string;
  /** Null directly under the scheme's root. */
  readonly parent: string | null;
  /**
   * The name of the level it is pinned to, which is how levels are skipped; always `Short_Name` on a short name.
   * Without it, a concept sits one level below its parent.
   */
  readonly level?: string;
  readonly longName?: string;
  readonly altLabels?: readonly AltLabel[];
  readonly definition?: string;
  /** Where the definition comes from. */
  readonly reference?: string;
  readonly links?: readonly Link[];
  readonly relations?: readonly Relation[];
  readonly mappings?: readonly Mapping[];
  /** Set when retired on purpose. A concept that an import simply lacks has no revision in that release. */
  readonly retired?: true;
  readonly replacedBy?: readonly string[];
}

export type ConceptField = Exclude<keyof Concept, 'id'>;

/** The fields that describe a concept without naming or placing it. */
export const DETAIL_FIELDS = [
  'longName',
  'altLabels',
  'definition',
  'reference',
  'links',
  'relations',
  'mappings',
] as const satisfies ConceptField[];
export type DetailField = (typeof DETAIL_FIELDS)[number];

export const CONCEPT_FIELDS: readonly ConceptField[] = [
  'label',
  'parent',
  'level',
  ...DETAIL_FIELDS,
  'retired',
  'replacedBy',
];

/** Drops empty fields, so that equal content has one form. */
export function compact(concept: Concept): Concept {
  const kept: Partial<Record<keyof Concept, unknown>> = {};
  for (const field of Object.keys(concept) as (keyof Concept)[]) {
    const value = concept[field];
    if (value !== undefined && value !== '' && !(Array.isArray(value) && value.length === 0)) kept[field] = value;
  }
  return kept as Concept;
}

/** JSON with sorted keys: the same text for the same content. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(value, (_key, item: unknown) =>
    isObject(item) ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1))) : item,
  );
}

export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((it, at) => sameValue(it, b[at]));
  return typeof a === 'object' && typeof b === 'object' && canonicalJson(a) === canonicalJson(b);
}

export function changedFields(before: Concept, after: Concept): ConceptField[] {
  return before === after ? [] : CONCEPT_FIELDS.filter((field) => !sameValue(before[field], after[field]));
}

export function sameConcept(a: Concept | null | undefined, b: Concept | null | undefined): boolean {
  return a && b ? changedFields(a, b).length === 0 : !a && !b;
}

/** The parents that a concept has beside the one that gives it its path. */
export function furtherParents({ relations = [] }: Concept): string[] {
  return relations.filter(({ type }) => type === 'broader').map(({ id }) => id);
}

/** For use inside a pattern that ignores case. */
export const UUID_SOURCE = '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}';
const WHOLE_UUID = new RegExp(`^${UUID_SOURCE}$`, 'i');

export function isUuid(text: string): boolean {
  return WHOLE_UUID.test(text);
}

const ID_NAMESPACE = '6f1d2c0e-5b7a-4c39-9e84-3a7d0b1f52c6';

/** The id of a concept whose source gives none. It is the same on every installation. */
export function derivedId(scheme: string, path: readonly string[]): string {
  return v5(Buffer.from(`${scheme}:${pathKey(path)}`), ID_NAMESPACE);
}

/** What copying or storing a concept costs, where a usual one costs 1. Long texts and lists cost more. */
export function weightOf(concept: Concept | null): number {
  const { definition = '', reference = '', altLabels = [], links = [], relations = [], mappings = [] } = concept ?? {};
  const items = altLabels.length + links.length + relations.length + mappings.length;
  return 1 + (definition.length + reference.length) / 2000 + items / 4;
}

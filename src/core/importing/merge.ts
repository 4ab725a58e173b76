import { changedFields, compact, type Concept, type ConceptField, sameConcept, sameValue } from '../vocabulary/concept';
import { withoutSpaces } from '../vocabulary/homonyms';
import type { Concepts } from '../vocabulary/release';
import { isLive } from '../vocabulary/concept-state';
import { fieldNoun } from '../vocabulary/field-nouns';
import { mergeMappings } from '../vocabulary/mapping-lists';
import { repairTree } from './repair-tree';
import type { MergeContext, Side, Sides } from './sides';

export interface Conflict {
  id: string;
  label: string;
  message: string;
}

/** Reapplies local changes to a new upstream state. The result is a valid tree, and `prefer` decides each conflict. */
export function mergeConcepts(sides: Sides, prefer: Side): { concepts: Concepts; conflicts: Conflict[] } {
  const conflicts: Conflict[] = [];
  const conflict = ({ id, label }: Concept, cause: string) => {
    const message = `"${label}" ${cause}.`;
    if (!conflicts.some((it) => it.id === id && it.message === message)) conflicts.push({ id, label, message });
  };
  const merging = { sides, prefer, conflict };
  const concepts = new Map<string, Concept>();
  for (const id of new Set([...sides.upstream.keys(), ...sides.local.keys()])) {
    const merged = mergeOne(id, merging);
    if (merged) concepts.set(id, merged);
  }
  repairTree(concepts, merging);
  return { concepts, conflicts };
}

function mergeOne(id: string, merging: MergeContext): Concept | undefined {
  const { sides, prefer, conflict } = merging;
  const [base, local, upstream] = [sides.base.get(id), sides.local.get(id), sides.upstream.get(id)];
  if (sameConcept(local, base)) return upstream;
  if (sameConcept(upstream, base) || sameConcept(upstream, local)) return local;
  if (isLive(local) && isLive(upstream)) return mergeFields(base, local, upstream, merging);
  // A keyword that upstream dropped is not kept just for a local mapping. The mapping still leads to it, and on to any
  // successor.
  if (isLive(local) && base && sameConcept({ ...local, mappings: base.mappings }, base)) {
    return (
      upstream && compact({ ...upstream, mappings: mergeMappings(base.mappings, local.mappings, upstream.mappings) })
    );
  }
  if (isLive(local)) conflict(local, 'was changed locally and removed upstream');
  else if (isLive(upstream) && (upstream.label !== base?.label || upstream.parent !== base.parent)) {
    conflict(upstream, 'was retired locally and renamed or moved upstream');
  } else return local;
  return sides[prefer].get(id);
}

const sameButForSpaces = (a: unknown, b: unknown) =>
  typeof a === 'string' && typeof b === 'string' && withoutSpaces(a) === withoutSpaces(b);

function mergeFields(
  base: Concept | undefined,
  local: Concept,
  upstream: Concept,
  { sides, prefer, conflict }: MergeContext,
): Concept {
  let merged = upstream;
  for (const field of changedFields(local, upstream)) {
    if (sameValue(local[field], base?.[field])) continue;
    if (field === 'mappings') {
      merged = { ...merged, mappings: mergeMappings(base?.mappings, local.mappings, upstream.mappings) };
      continue;
    }
    const clash = !sameValue(upstream[field], base?.[field]);
    if (clash && [upstream, base].some((it) => sameButForSpaces(local[field], it?.[field]))) continue;
    if (clash) {
      const shown = (side: Side) => describeValue(sides[side], local.id, field);
      conflict(
        base ?? local,
        `has the ${fieldNoun(field)} ${shown('local')} locally and ${shown('upstream')} upstream`,
      );
    }
    if (!clash || prefer === 'local') merged = { ...merged, [field]: local[field] };
  }
  return compact(merged);
}

/** A field's value as a curator knows it: other concepts by their labels, and lists by the text of each item. */
function describeValue(concepts: Concepts, id: string, field: ConceptField): string {
  const value = concepts.get(id)?.[field] ?? [];
  const labelOf = (other: string) => concepts.get(other)?.label ?? other;
  const texts = [value].flat().map((item) => {
    if (typeof item !== 'object') return field === 'parent' || field === 'replacedBy' ? labelOf(`${item}`) : `${item}`;
    if ('id' in item) return `${item.type.replaceAll('_', ' ')} ${labelOf(item.id)}`;
    return 'text' in item ? item.text : 'url' in item ? item.url : item.uri;
  });
  return texts.map((text) => JSON.stringify(text)).join(', ') || '(none)';
}

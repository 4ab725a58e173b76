import { atOnce } from '../turns';
import type { Concept } from '../vocabulary/concept';
import { type Counts, countChanges, diffTrees } from '../vocabulary/diff';
import { Lineage } from '../vocabulary/lineage';
import { type Concepts, chainOf, conceptsOf, type Edition } from '../vocabulary/release';
import type { SchemeDefinition } from '../vocabulary/scheme';
import { Tree } from '../vocabulary/tree';

/**
 * How many concepts an edition has, and how it differs from `before`. Additions are only counted, because placing
 * them in a tree would take much of a large import's memory.
 */
export function countConcepts(
  definitions: readonly SchemeDefinition[],
  before: Edition | null,
  edition: Edition,
): { count: number; counts: Counts } {
  const now = conceptsOf(edition);
  const earlier = before === edition ? now : conceptsOf(before);
  let [count, added] = [0, 0];
  for (const concept of now.values()) {
    if (!isLive(concept)) continue;
    count++;
    if (!isLive(earlier.get(concept.id))) added++;
  }
  if (!before || before === edition) return { count, counts: { ...countChanges([]), added } };
  const editions = [before, withoutAdditions(edition, earlier, now)];
  const lineage = atOnce(Lineage.build(definitions, editions, ['local', 'local']));
  return { count, counts: { ...countChanges(diffTrees(new Tree(lineage, 0), new Tree(lineage, 1))), added } };
}

/** How many of an edition's additions were in an edition that it descends from, and so come back with their old ids. */
export function countRestored(before: Edition, edition: Edition): number {
  const earlier = conceptsOf(before);
  const restored = new Set<string>();
  for (const { changes } of chainOf(before)) {
    for (const id of changes.keys()) {
      if (!isLive(earlier.get(id)) && isLive(edition.changes.get(id) ?? undefined)) restored.add(id);
    }
  }
  return restored.size;
}

const isLive = (concept?: Concept) => concept !== undefined && !concept.retired;

/** An added concept stays if an earlier one now lies below it. */
function withoutAdditions(edition: Edition, earlier: Concepts, now: Concepts): Edition {
  const needed = new Set(earlier.keys());
  for (const id of needed) needed.add(now.get(id)?.parent ?? id);
  const changes: Map<string, Concept | null> = new Map();
  for (const [id, concept] of edition.changes) if (needed.has(id)) changes.set(id, concept);
  return { ...edition, changes };
}

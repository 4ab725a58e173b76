import { groupBy, sole } from '../collections';
import { keyOf } from '../matching/normalise';
import { changedFields, compact, type Concept, sameConcept, sameValue } from '../vocabulary/concept';
import type { Concepts } from '../vocabulary/release';
import { mergeMappings } from './mapping-lists';

export const SIDES = ['upstream', 'local'] as const;
export type Side = (typeof SIDES)[number];

export interface Conflict {
  id: string;
  label: string;
  message: string;
}

export interface Sides {
  /** The upstream state that the local changes were made on. */
  base: Concepts;
  local: Concepts;
  upstream: Concepts;
  /** How many levels the scheme has. */
  levels?: number;
}

/** Re-applies local changes to a new upstream state. The result is a sound tree; `prefer` settles each conflict. */
export function mergeConcepts(sides: Sides, prefer: Side): { concepts: Concepts; conflicts: Conflict[] } {
  const merge = new Merge(sides, prefer);
  return { concepts: merge.concepts, conflicts: merge.conflicts };
}

const isLive = (concept: Concept | undefined): concept is Concept => concept !== undefined && !concept.retired;
const slot = (concept: Concept) => `${concept.parent}:${keyOf(concept.label)}`;

/** A current concept and its ancestors, from itself upwards. */
function lineIn(concepts: Concepts, id: string): Concept[] {
  const line: Concept[] = [];
  for (let step = concepts.get(id); isLive(step); step = concepts.get(step.parent ?? '')) line.push(step);
  return line;
}

/** Repairs can undo each other. A concept that has needed this many goes to the top level, where it stays. */
const MAX_REPAIRS = 4;

class Merge {
  readonly concepts = new Map<string, Concept>();
  readonly conflicts: Conflict[] = [];
  private readonly repairs = new Map<string, number>();

  constructor(
    private readonly sides: Sides,
    private readonly prefer: Side,
  ) {
    for (const id of new Set([...sides.upstream.keys(), ...sides.local.keys()])) {
      const merged = this.mergeOne(id);
      if (merged) this.concepts.set(id, merged);
    }
    // Each side is a sound tree, but their changes together need not be, and one repair can call for another.
    while (this.mendOrphans() || this.mendCycle() || this.mendDuplicates() || this.mendDepth());
  }

  private conflict({ id, label }: Concept, cause: string): void {
    const message = `"${label}" ${cause}.`;
    if (!this.conflicts.some((it) => it.id === id && it.message === message))
      this.conflicts.push({ id, label, message });
  }

  private isSettled({ id }: Concept): boolean {
    return (this.repairs.get(id) ?? 0) >= MAX_REPAIRS;
  }

  private hang(concept: Concept, parent: string | null): void {
    this.repairs.set(concept.id, (this.repairs.get(concept.id) ?? 0) + 1);
    const settled = this.isSettled(concept);
    if (settled) this.conflict(concept, 'has no place that suits both the local and the upstream changes');
    this.concepts.set(concept.id, { ...concept, parent: settled ? null : parent });
  }

  private mergeOne(id: string): Concept | undefined {
    const [base, local, upstream] = [this.sides.base.get(id), this.sides.local.get(id), this.sides.upstream.get(id)];
    if (sameConcept(local, base)) return upstream;
    if (sameConcept(upstream, base) || sameConcept(upstream, local)) return local;
    if (isLive(local) && isLive(upstream)) return this.mergeFields(base, local, upstream);
    // A mapping is no reason to keep a keyword that upstream dropped. It still leads there, and on to any successor.
    if (isLive(local) && base && sameConcept({ ...local, mappings: base.mappings }, base)) {
      return (
        upstream && compact({ ...upstream, mappings: mergeMappings(base.mappings, local.mappings, upstream.mappings) })
      );
    }
    if (isLive(local)) this.conflict(local, 'was changed locally and removed upstream');
    else if (isLive(upstream) && (upstream.label !== base?.label || upstream.parent !== base.parent)) {
      this.conflict(upstream, 'was retired locally and renamed or moved upstream');
    } else return local;
    return this.sides[this.prefer].get(id);
  }

  private mergeFields(base: Concept | undefined, local: Concept, upstream: Concept): Concept {
    let merged = upstream;
    for (const field of changedFields(local, upstream)) {
      if (sameValue(local[field], base?.[field])) continue;
      if (field === 'mappings') {
        merged = { ...merged, mappings: mergeMappings(base?.mappings, local.mappings, upstream.mappings) };
        continue;
      }
      const clash = !sameValue(upstream[field], base?.[field]);
      if (clash) {
        const shown = (side: Side) => {
          const value = this.sides[side].get(local.id)?.[field];
          const parent = field === 'parent' && typeof value === 'string' ? this.sides[side].get(value) : undefined;
          return JSON.stringify(parent?.label ?? value ?? null);
        };
        this.conflict(base ?? local, `has the ${field} ${shown('local')} locally and ${shown('upstream')} upstream`);
      }
      if (!clash || this.prefer === 'local') merged = { ...merged, [field]: local[field] };
    }
    return compact(merged);
  }

  private live(): Concept[] {
    return [...this.concepts.values()].filter(isLive);
  }

  private mendOrphans(): boolean {
    const live = this.live();
    const orphans = live.filter(({ parent }) => parent !== null && !isLive(this.concepts.get(parent)));
    const slots = groupBy(orphans.length > 0 ? live : [], slot);
    for (const orphan of orphans) {
      const id = orphan.parent!;
      const keeper = isLive(this.sides.local.get(id)) ? 'local' : 'upstream';
      const lost = this.sides[keeper].get(id)!;
      const taker = sole((slots.get(slot(lost)) ?? []).filter((it) => it.id !== orphan.id));
      if (taker) {
        this.hang(orphan, taker.id);
        continue;
      }
      const how = keeper === 'local' ? 'removed upstream' : 'retired locally';
      this.conflict(orphan, `is under "${lost.label}", which was ${how}`);
      if (keeper === this.prefer) this.concepts.set(id, lost);
      else this.hang(orphan, this.successorOf(id) ?? this.survivingAncestor(lost, this.sides[keeper]));
    }
    return orphans.length > 0;
  }

  /** What a concept was merged into. */
  private successorOf(id: string): string | undefined {
    const successor = sole(this.concepts.get(id)?.replacedBy ?? []);
    return successor !== undefined && isLive(this.concepts.get(successor)) ? successor : undefined;
  }

  private survivingAncestor(concept: Concept, side: Concepts): string | null {
    if (concept.parent === null || isLive(this.concepts.get(concept.parent))) return concept.parent;
    return this.survivingAncestor(side.get(concept.parent)!, side);
  }

  private mendCycle(): boolean {
    for (const start of this.live()) {
      const trail: Concept[] = [];
      let step: Concept | undefined = start;
      while (step && !trail.includes(step)) {
        trail.push(step);
        step = step.parent === null ? undefined : this.concepts.get(step.parent);
      }
      if (!step) continue;
      const cycle = trail.slice(trail.indexOf(step));
      const preferred = (concept: Concept) => this.sides[this.prefer].get(concept.id);
      const stray = cycle.find((it) => isLive(preferred(it)) && preferred(it)?.parent !== it.parent);
      this.conflict(stray ?? step, 'would lie below itself after both the local and the upstream moves');
      this.hang(stray ?? step, stray ? preferred(stray)!.parent : null);
      return true;
    }
    return false;
  }

  private mendDuplicates(): boolean {
    const { local, upstream } = this.sides;
    const inPlace = (side: Concepts, concept: Concept) => {
      const original = side.get(concept.id);
      return isLive(original) && slot(original) === slot(concept);
    };
    for (const twins of groupBy(this.live(), slot).values()) {
      if (twins.length < 2) continue;
      const ours = twins.find((it) => !inPlace(upstream, it));
      const theirs = twins.find((it) => it !== ours && upstream.has(it.id) && !inPlace(local, it));
      if (!ours || !theirs) continue;
      const original = upstream.get(ours.id);
      if (!isLive(original)) {
        this.adopt(ours, theirs);
        return true;
      }
      this.conflict(ours, 'would have the same name and parent as another upstream keyword');
      if (this.prefer === 'upstream' && !this.isSettled(ours)) {
        this.hang({ ...ours, label: original.label }, original.parent);
        return true;
      }
    }
    return false;
  }

  /** One side moved a branch down and the other grew it. What was that deep on either side is left alone. */
  private mendDepth(): boolean {
    const { levels = Infinity, local, upstream } = this.sides;
    for (const concept of this.live()) {
      const line = lineIn(this.concepts, concept.id);
      if (line.length <= levels || [local, upstream].some((it) => lineIn(it, concept.id).length >= line.length))
        continue;
      const preferred = ({ id }: Concept) => this.sides[this.prefer].get(id);
      const stray = line.find(
        (it) => isLive(preferred(it)) && preferred(it)!.parent !== it.parent && !this.isSettled(it),
      );
      this.conflict(concept, 'would lie below the last level after both the local and the upstream changes');
      this.hang(stray ?? concept, stray ? preferred(stray)!.parent : line.at(-levels)!.parent);
      return true;
    }
    return false;
  }

  /** Upstream now has a term that was added locally: theirs takes over, keeping the details that only ours has. */
  private adopt(ours: Concept, theirs: Concept): void {
    this.concepts.set(theirs.id, compact({ ...ours, level: undefined, ...theirs }));
    this.concepts.set(ours.id, { ...ours, retired: true, replacedBy: [theirs.id] });
    for (const child of this.live()) {
      if (child.parent === ours.id) this.hang(child, theirs.id);
    }
  }
}

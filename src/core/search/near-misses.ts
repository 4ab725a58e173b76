import { keyOf } from '../text/normalise';
import { likeness, withinOneEdit } from './likeness';
import type { Name, NameIndex } from './name-index';
import { editsAllowed } from './word-match';

/** What each kind of difference costs. The unit is one typo, that is, one wrong letter in the label. */
export const NEAR_MISS_COST = {
  otherPunctuation: 0.05,
  otherName: 0.1,
  missingLevel: 0.02,
  misspeltLevel: 0.3,
  wrongLevel: 1.2,
  acronym: 0.4,
  listed: 0.6,
  group: 1,
  extraWord: 2.5,
  loose: 2,
  relative: 1.5,
  ancestor: 4,
  child: 0.5,
} as const;

/** Suggestions that cost this much more than the best are dropped, since they would only distract from it. */
const MARGIN = 2.5;
/** Texts whose likeness is below this are treated as unrelated. */
export const LEAST_LIKENESS = 0.45;

/** The candidates for suggestion, with the lowest cost found for each concept. */
export class NearMisses {
  lowest = Infinity;
  private readonly costs = new Map<number, number>();

  constructor(readonly index: NameIndex) {}

  add(owner: number, cost: number): void {
    if (cost < (this.costs.get(owner) ?? Infinity)) this.costs.set(owner, cost);
    this.lowest = Math.min(this.lowest, cost);
  }

  /** Adds the concept of a name. The cost rises with how badly the segments in `above` fit its path. */
  addName({ owner, field }: Name, cost: number, above: readonly string[]): void {
    let misfit = 0;
    if (above.length > 0) {
      // The segment before a long name is the concept's own short name, so that is compared too.
      const end = field === 'label' ? -1 : undefined;
      const paths = [this.index.pathOf(owner), ...(this.index.formerPaths.get(owner) ?? [])];
      misfit = Math.min(...paths.map((path) => pathCost(above, path.slice(0, end))));
    }
    this.add(
      owner,
      cost +
        misfit +
        (field === 'label' ? 0 : field === 'acronym' ? this.acronymCost(owner) : NEAR_MISS_COST.otherName),
    );
  }

  /** An acronym most likely stands for the label that begins the most names, so that label costs least. */
  private acronymCost(owner: number): number {
    const { byKey, names, entries } = this.index;
    const cost = NEAR_MISS_COST.acronym + NEAR_MISS_COST.otherName / (1 + byKey.countStartingWith(names[owner]!.key));
    return entries[owner]!.selectable ? cost : cost + NEAR_MISS_COST.group;
  }

  addNear(key: string, most: number, above: readonly string[], cost = 0, spelling?: string): void {
    // The levels above add evidence, so with them even a very short label is allowed a typo.
    const allowed = editsAllowed(key.length + (above.length > 0 ? 2 : 1));
    for (const { name, edits } of this.index.near(key, Math.min(most, allowed))) {
      if (name.field === 'acronym' && edits > 0) continue;
      const respelt = edits === 0 && keyOf(name.text) !== spelling ? NEAR_MISS_COST.otherPunctuation : 0;
      this.addName(name, cost + edits + respelt + (edits > 0 ? (1 - likeness(key, name.key)) / 20 : 0), above);
    }
  }

  best(limit: number): number[] {
    const grouping = (owner: number) => +!this.index.entries[owner]!.selectable;
    const { costs } = this;
    return [...costs.keys()]
      .filter((owner) => costs.get(owner)! <= this.lowest + MARGIN)
      .sort((a, b) => costs.get(a)! - costs.get(b)! || grouping(a) - grouping(b) || a - b)
      .slice(0, limit);
  }
}

/** How badly segments fit the labels of a path, in whatever order. */
function pathCost(segments: readonly string[], path: readonly string[]): number {
  let cost = NEAR_MISS_COST.missingLevel * Math.abs(path.length - segments.length);
  segments.forEach((segment, level) => {
    if (path[level] === segment) return;
    if (path.includes(segment)) cost += NEAR_MISS_COST.missingLevel;
    else if (path.some((label) => withinOneEdit(label, segment))) cost += NEAR_MISS_COST.misspeltLevel;
    else {
      const nearest = path.reduce((most, label) => Math.max(most, likeness(label, segment)), 0);
      cost +=
        NEAR_MISS_COST.wrongLevel -
        (nearest < LEAST_LIKENESS ? 0 : nearest * (NEAR_MISS_COST.wrongLevel - 2 * NEAR_MISS_COST.misspeltLevel));
    }
  });
  return cost;
}

import { unique } from '../../collections';
import type { Entry } from '../../vocabulary/entry';
import type { Tree } from '../../vocabulary/tree';
import { keyOf } from '../normalise';
import { likeness, withinOneEdit } from './likeness';
import { indexOf, type Name, type NameIndex, wordsOf } from './name-index';
import { editsAllowed, matchWords } from './word-match';

/** Costs are in typos: 1 is one wrong letter in the label. */
const COST = {
  otherPunctuation: 0.05,
  otherName: 0.1,
  missingLevel: 0.02,
  misspeltLevel: 0.3,
  wrongLevel: 1.2,
  acronym: 1.5,
  extraWord: 2.5,
  loose: 2,
  ancestor: 4,
  child: 0.5,
} as const;

/** A guess that costs less ends the hunt for looser ones. */
const CONVINCING = 2;
/** Guesses this much worse than the best would only distract from it. */
const MARGIN = 2.5;
const LEAST_LIKENESS = 0.45;
/** These bound the work on one keyword. */
const MOST_SEGMENTS = 12;
const MOST_LOOSE = 20;
const MOST_CHILDREN = 300;

/** Near misses for a keyword that is not valid, best first. `segments` is its value split at `>`. */
export function suggest(tree: Tree, segments: readonly string[], limit = 5): Entry[] {
  const index = indexOf(tree);
  const parts = segments
    .slice(-MOST_SEGMENTS)
    .map((text) => ({ text, words: wordsOf(text) }))
    .filter(({ words }) => words.length > 0);
  const last = parts.at(-1);
  if (!last) return [];
  const keys = parts.map(({ words }) => words.join(''));
  const key = keys.at(-1)!;
  const above = keys.slice(0, -1);

  const guesses = new Guesses(index);
  guesses.addNear(key, 1, above, 0, keyOf(last.text));
  // A label may hold a `>` of its own.
  if (above.length > 0) guesses.addNear(above.at(-1) + key, 1, above.slice(0, -1));
  if (guesses.lowest >= CONVINCING && editsAllowed(key.length) > 1) guesses.addNear(key, 2, above);
  if (guesses.lowest >= CONVINCING) addLoose(guesses, last.words, above);
  if (guesses.lowest >= CONVINCING) addFamily(guesses, keys, limit);
  return guesses.best(limit).map((owner) => index.entries[owner]!);
}

/** The lowest cost found for each concept. */
class Guesses {
  lowest = Infinity;
  private readonly costs = new Map<number, number>();

  constructor(readonly index: NameIndex) {}

  add(owner: number, cost: number): void {
    if (cost < (this.costs.get(owner) ?? Infinity)) this.costs.set(owner, cost);
    this.lowest = Math.min(this.lowest, cost);
  }

  /** Adds a name's concept, at the further cost of how badly the segments above fit its path. */
  addName({ owner, field }: Name, cost: number, above: readonly string[]): void {
    let misfit = 0;
    if (above.length > 0) {
      // A long name follows its own short name.
      const end = field === 'label' ? -1 : undefined;
      const paths = [this.index.pathOf(owner), ...(this.index.formerPaths.get(owner) ?? [])];
      misfit = Math.min(...paths.map((path) => pathCost(above, path.slice(0, end))));
    }
    this.add(owner, cost + misfit + (field === 'label' ? 0 : field === 'acronym' ? COST.acronym : COST.otherName));
  }

  addNear(key: string, most: number, above: readonly string[], cost = 0, spelling?: string): void {
    const { byKey, names } = this.index;
    // Under a real path even a very short label can be recognised with a typo.
    const allowed = editsAllowed(key.length + (above.length > 0 ? 2 : 1));
    byKey.equalTo(key, Math.min(most, allowed), (from, to, edits) => {
      for (let at = from; at < to; at++) {
        const name = names[byKey.items[at]!]!;
        if (name.field === 'acronym' && edits > 0) continue;
        const respelt = edits === 0 && keyOf(name.text) !== spelling ? COST.otherPunctuation : 0;
        this.addName(name, cost + edits + respelt + (edits > 0 ? (1 - likeness(key, name.key)) / 20 : 0), above);
      }
    });
  }

  best(limit: number): number[] {
    const grouping = (owner: number) => +!this.index.entries[owner]!.selectable;
    return [...this.costs]
      .filter(([, cost]) => cost <= this.lowest + MARGIN)
      .sort(([a, costA], [b, costB]) => costA - costB || grouping(a) - grouping(b) || a - b)
      .slice(0, limit)
      .map(([owner]) => owner);
  }
}

/** How badly segments fit the labels of a path, in whatever order. */
function pathCost(segments: readonly string[], path: readonly string[]): number {
  let cost = COST.missingLevel * Math.abs(path.length - segments.length);
  segments.forEach((segment, level) => {
    if (path[level] === segment) return;
    if (path.includes(segment)) cost += COST.missingLevel;
    else if (path.some((label) => withinOneEdit(label, segment))) cost += COST.misspeltLevel;
    else {
      const nearest = path.reduce((most, label) => Math.max(most, likeness(label, segment)), 0);
      cost += COST.wrongLevel - (nearest < LEAST_LIKENESS ? 0 : nearest * (COST.wrongLevel - 2 * COST.misspeltLevel));
    }
  });
  return cost;
}

/** Names with the same words in another order, cut short or misspelt, or with a word more or fewer. */
function addLoose(guesses: Guesses, words: readonly string[], above: readonly string[]): void {
  const { index } = guesses;
  const key = words.join('');
  if (key.length < 3) return;
  for (const fewer of [words.slice(1).join(''), words.slice(0, -1).join('')]) {
    if (fewer.length * 2 >= key.length) guesses.addNear(fewer, 0, above, COST.extraWord);
  }
  matchWords(index, unique(words), true)
    .filter(({ whole, typo }) => whole > 0 || !typo)
    .map(({ name: position, held, whole, rest, typo }) => {
      const name = index.names[position]!;
      const unsaid = Math.max(0, 1 - (held + whole) / 2 / name.wordCount);
      const doubt = unsaid + (1 - likeness(key, name.key)) / 2 + (typo ? 0.5 : 0) + (rest === 'path' ? 0.3 : 0);
      return { name, cost: COST.loose + doubt };
    })
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MOST_LOOSE)
    .forEach(({ name, cost }) => guesses.addName(name, cost, above));
}

/** The deepest segment that names a real concept, and its children: first those that resemble the last segment. */
function addFamily(guesses: Guesses, keys: readonly string[], limit: number): void {
  const { index } = guesses;
  for (let level = keys.length - 2; level >= 0; level--) {
    const ancestors = new Guesses(index);
    ancestors.addNear(keys[level]!, 1, keys.slice(0, level));
    const [ancestor] = ancestors.best(1);
    if (ancestor === undefined) continue;
    guesses.add(ancestor, ancestors.lowest + COST.ancestor);
    const children = index.tree.children(index.entries[ancestor]!.id);
    for (const { id } of children.slice(0, MOST_CHILDREN)) {
      const child = index.positionOf(id);
      const alike = likeness(keys.at(-1)!, index.names[child]!.key);
      if (alike >= LEAST_LIKENESS) guesses.add(child, ancestors.lowest + COST.loose + 2 * (1 - alike));
      // A few out of very many children would be an arbitrary choice.
      else if (children.length <= 4 * limit) guesses.add(child, ancestors.lowest + COST.ancestor + COST.child - alike);
    }
    if (ancestors.lowest < 1) return;
  }
}

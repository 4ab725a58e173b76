import { memoize } from '../collections';
import type { Entry } from '../vocabulary/entry';
import type { Tree } from '../vocabulary/tree';
import { type Interruptible, visitEach } from '../turns';
import { definitionMatches, definitionsOf, excerptOf } from './definitions';
import { nameIndexOf, type NameField, type NameIndex } from './name-index';
import {
  CONVINCING_COST,
  COST,
  fuzzyMatches,
  literalMatches,
  parseQuery,
  type ScoredMatch,
  typoMatches,
} from './ranking';
import { wordListIndexOf } from './words/word-list-index';
import { wordListMatches, fuzzyWordListMatches } from './words/word-list-matches';
import { relatedMatches } from './words/related';

export interface SearchOptions {
  trees: readonly Tree[];
  accept?: (entry: Entry, tree: Tree) => boolean;
  limit: number;
  offset?: number;
}

/** What matched. */
export interface Match {
  field: NameField | 'path' | 'id' | 'wordList' | 'definition';
  text: string;
  typo?: true;
  /** The first release without a former label. */
  since?: string;
  /** The synonym or other spelling that stood for a word of the query. */
  readAs?: string;
  /** The words of the query that nothing matched. */
  ignored?: string[];
}

export interface Hit {
  tree: Tree;
  entry: Entry;
  match: Match;
}

/** With this many convincing hits, no typo is looked for. */
const ENOUGH = 5;

/** Current concepts for what a person has typed so far, best first and each once. */
export function search(query: string, options: SearchOptions): { total: number; hits: Hit[] } {
  const { trees, accept, limit, offset = 0 } = options;
  const parsed = parseQuery(query);
  if (!parsed.spelling) return { total: 0, hits: [] };
  const indexes = trees.filter((tree, at) => trees.indexOf(tree) === at).map(nameIndexOf);
  // Most trees have no match, so only those that have one are listed here.
  const perTree: BestMatches[] = [];
  const count = (below = Infinity) => perTree.reduce((sum, matches) => sum + matches.count(below), 0);
  const look = (find: (index: NameIndex) => ScoredMatch[]) => {
    for (let rank = 0; rank < indexes.length; rank++) {
      const found = find(indexes[rank]!);
      if (found.length === 0) continue;
      let matches = perTree.find(({ treeRank }) => treeRank === rank);
      if (!matches) perTree.push((matches = new BestMatches(indexes[rank]!, rank, accept)));
      matches.add(found);
    }
  };

  // Each step is looser and slower than the one before, so it runs only while the hits are poor.
  look((index) => literalMatches(index, parsed));
  const convincing = count(CONVINCING_COST);
  const literal = count();
  if (convincing < ENOUGH) look((index) => typoMatches(index, parsed));
  const mistyped = count() > literal;
  const phraseFound = parsed.words.length > 1 && mistyped;
  if (convincing === 0 && literal < ENOUGH && !phraseFound) look((index) => fuzzyMatches(index, parsed, 1));
  if (count() === 0) look((index) => fuzzyMatches(index, parsed, 2));

  // Next, search by meaning, unless the query is a path or an id, which is meant literally.
  if (parsed.leaf === undefined && !parsed.isId) {
    look((index) => wordListMatches(index, parsed));
    // A query that is a label, begins one or misspells one needs no looser search.
    if (!mistyped && !perTree.some((matches) => matches.namesLabel(parsed.key))) {
      look((index) => fuzzyWordListMatches(index, parsed));
      const understood = count(CONVINCING_COST) > 0;
      if (count(CONVINCING_COST) < ENOUGH) {
        look((index) => relatedMatches(index, parsed).filter(({ cost }) => !understood || cost < COST.wordsLeftOut));
      }
      if (!understood && count(COST.typo) < ENOUGH) look((index) => definitionMatches(index, parsed));
    }
  }

  const page = best(perTree, offset + limit).slice(offset);
  return { total: count(), hits: page.map(({ index, candidate }) => toHit(index, candidate, parsed.spelling)) };
}

/** Builds a tree's indexes, so that the first search need not wait for them. */
export function* indexForSearch(tree: Tree): Interruptible {
  const names = yield* nameIndexOf.build(tree);
  yield* definitionsOf.build(names);
  yield* visitEach([() => names.byWord, () => names.byKey, () => wordListIndexOf(tree.scheme).byKey], (get) => get());
}

/**
 * By concept, the index of its match in the last `BestMatches`. It is never cleared, so a slot counts only if its match has
 * that owner.
 */
const slotsOf = memoize((index: NameIndex) => new Int32Array(index.entries.length));

/** The best match for each accepted concept of one tree. */
class BestMatches {
  readonly candidates: ScoredMatch[] = [];

  constructor(
    readonly index: NameIndex,
    readonly treeRank: number,
    private readonly accept: SearchOptions['accept'],
  ) {}

  add(found: readonly ScoredMatch[]): void {
    const { candidates, index, accept } = this;
    const slots = slotsOf(index);
    for (const candidate of found) {
      const slot = slots[candidate.owner]!;
      if (slot < candidates.length && candidates[slot]!.owner === candidate.owner) {
        const known = candidates[slot]!;
        if (candidate.cost < known.cost)
          candidates[slot] = isPlainer(known, candidate) ? { ...known, cost: candidate.cost } : candidate;
      } else if (!accept || accept(index.entries[candidate.owner]!, index.tree)) {
        slots[candidate.owner] = candidates.push(candidate) - 1;
      }
    }
  }

  /** Whether some hit has a name that is the key, or a label that begins with it. */
  namesLabel(key: string): boolean {
    const { names } = this.index;
    return this.candidates.some(({ cost, owner }) => cost < COST.bracketed || names[owner]!.key.startsWith(key));
  }

  count(below: number): number {
    return below === Infinity
      ? this.candidates.length
      : this.candidates.reduce((sum, it) => sum + +(it.cost < below), 0);
  }
}

/** A word list may rank a concept higher, but a match of its own name is the clearer explanation, so that is kept. */
function isPlainer(known: ScoredMatch, other: ScoredMatch): boolean {
  const isListed = ({ via }: ScoredMatch) => typeof via !== 'string' && !('field' in via);
  return isListed(other) && !isListed(known) && !known.typo && !known.ignored?.length;
}

interface Ranked {
  index: NameIndex;
  candidate: ScoredMatch;
  treeRank: number;
}

/** The first hits in order, without sorting the many that cannot be among them. */
function best(perTree: readonly BestMatches[], wanted: number): Ranked[] {
  const grouping = ({ index, candidate }: Ranked) => +!index.entries[candidate.owner]!.selectable;
  const compare = (a: Ranked, b: Ranked) =>
    a.candidate.cost - b.candidate.cost ||
    grouping(a) - grouping(b) ||
    a.treeRank - b.treeRank ||
    a.candidate.owner - b.candidate.owner;
  let kept: Ranked[] = [];
  let worst = Infinity;
  perTree.forEach(({ index, candidates, treeRank }) => {
    for (const candidate of candidates) {
      if (candidate.cost > worst || kept.push({ index, candidate, treeRank }) < 2 * wanted + 16) continue;
      kept = kept.sort(compare).slice(0, wanted);
      worst = kept.at(-1)?.candidate.cost ?? -1;
    }
  });
  return kept.sort(compare).slice(0, wanted);
}

function toHit({ tree, entries }: NameIndex, candidate: ScoredMatch, spelling: string): Hit {
  const { via, typo, readAs, ignored } = candidate;
  const entry = entries[candidate.owner]!;
  const former = typeof via !== 'string' && 'field' in via ? via.former : candidate.former;
  const match = matchOf(candidate, entry, spelling);
  if (typo) match.typo = true;
  if (former) match.since = tree.endOf(former);
  if (readAs) match.readAs = readAs;
  if (ignored?.length) match.ignored = ignored;
  return { tree, entry, match };
}

function matchOf({ via, former, at = 0 }: ScoredMatch, entry: Entry, spelling: string): Match {
  if (typeof via !== 'string') return { field: 'field' in via ? via.field : 'wordList', text: via.text };
  if (via === 'id') return { field: via, text: spelling };
  if (via === 'definition') return { field: via, text: excerptOf(entry.concept.definition!, at) };
  return { field: former ? 'formerLabel' : via, text: (former ?? entry).path.join(' > ') };
}

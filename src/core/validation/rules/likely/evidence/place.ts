import { withinOneEdit } from '../../../../search/likeness';
import type { NameIndex } from '../../../../search/name-index';
import { nameKey } from '../../../../text/normalise';
import type { Entry } from '../../../../vocabulary/entry';
import { hasShortNames } from '../../../../vocabulary/scheme';
import { namesNear, termsOfPath } from './names';
import type { KeywordParts } from './parts';
import { keepsNumbers, missingTerms, digitsAndSigns, termsOf } from './wording';

/** In a shorter label, one changed letter makes another word. */
const SHORTEST_MISSPELT = 4;

/** How a stated level relates to a candidate's path. */
type Fit = 'held' | 'reworded' | 'gone' | 'elsewhere';

/**
 * The candidates that fit the stated levels best. A level that names another branch rules a candidate out.
 * One that names nothing was renamed or dropped, which `mayDrop` allows if the other levels say enough.
 */
export function bestPlaced(parts: KeywordParts, candidates: readonly Entry[], mayDrop: boolean): Entry[] {
  if (parts.above.length === 0 || candidates.length === 0) return [...candidates];
  const keys = parts.above.map(nameKey);
  const costs = candidates.map((entry) => cost(parts, keys, entry, mayDrop));
  const lowest = Math.min(...costs);
  return lowest === Infinity ? [] : candidates.filter((_, at) => costs[at] === lowest);
}

function cost({ index, above }: KeywordParts, keys: readonly string[], entry: Entry, mayDrop: boolean): number {
  const owner = index.positionOf(entry.id);
  const path = index.pathOf(owner);
  const known = path.concat(...(index.formerPaths.get(owner) ?? []));
  let gone = 0;
  let anchors = 0;
  for (const [at, key] of keys.entries()) {
    const fit = fitOf(index, above[at]!, key, entry, known);
    if (fit === 'elsewhere' || (fit === 'gone' && !mayDrop)) return Infinity;
    if (fit === 'gone') gone++;
    // Nearly all keywords share their first level, so a match there is no evidence.
    else if (key !== path[0]) anchors++;
  }
  if (gone > anchors && !groupsResemble(index, above, entry)) return Infinity;
  // Among concepts of the same name, one whose path has no inserted level is preferred.
  const top = keys[0] === path[0] || withinOneEdit(keys[0]!, path[0]!) ? 0 : 1;
  return 2 * gone + +(path.length - top !== keys.length + 1);
}

function fitOf(index: NameIndex, level: string, key: string, entry: Entry, known: readonly string[]): Fit {
  if (known.includes(key)) return 'held';
  const isLevel = (text: string, edits = 0) =>
    namesNear(index, text, edits).some(({ field }) => field === 'label' || field === 'formerLabel');
  if (isLevel(key) || !keepsNumbers(level, entry.path.join(' '))) return 'elsewhere';
  const long = key.length >= SHORTEST_MISSPELT;
  if (long && known.some((it) => withinOneEdit(it, key) && digitsAndSigns(it) === digitsAndSigns(key)))
    return 'reworded';
  if (long && isLevel(key, 1)) return 'elsewhere';
  if (missingTerms(termsOf(level), termsOfPath(entry)).length === 0) return 'reworded';
  const halves = level.split('/').map(nameKey);
  return halves.some((it) => isLevel(it)) && !halves.some((it) => known.includes(it)) ? 'elsewhere' : 'gone';
}

/** A short name identifies a keyword without its path, so its groups need only share a word with those stated. */
function groupsResemble({ tree }: NameIndex, above: readonly string[], entry: Entry): boolean {
  if (!hasShortNames(tree.scheme)) return false;
  const terms = termsOf(above.join(' '));
  return missingTerms(terms, termsOf(entry.path.slice(0, -1).join(' '))).length < terms.length;
}

import { groupBy, memoize } from '../../collections';
import { keyOf, tidy } from '../../text/normalise';
import { entriesBelowTopLevel } from '../../validation/labels';
import { quote } from '../../validation/verdict';
import type { Snapshot } from '../../vocabulary/snapshot';
import type { Tree } from '../../vocabulary/tree';
import { listText } from '../readers/acdd';
import { LEAD, LEVEL_SIGN } from '../readers/stated';
import { CATEGORY } from '../readers/thesauri';
import type { MetadataRecord } from '../record';
import type { RecordFinding } from '../report';
import type { AssessedKeyword } from './assess';
import { entriesSpelled } from './spelled';

const SCHEMES = ['sciencekeywords', 'locations'];
/** Fewer real levels in a row could be free words that follow each other by chance. */
const LEVELS_TO_MATCH = 3;
/** This bounds the work on one field. No real list comes near it. */
const MOST_ITEMS = 10_000;

/**
 * Warns of paths that have commas or semicolons between their levels. Those signs also separate keywords, so nothing
 * shows where such a path ends, and it can be neither checked nor mended.
 */
export function commaPathWarnings(
  snapshot: Snapshot,
  { lists }: MetadataRecord,
  assessed: readonly AssessedKeyword[],
): RecordFinding[] {
  if (lists.length === 0) return [];
  const trees = SCHEMES.flatMap((scheme) => snapshot.findTree(scheme) ?? []);
  const judgedIn = groupBy(
    assessed.filter(({ stated }) => !stated.free),
    ({ stated }) => stated.element,
  );
  return lists.flatMap((list): RecordFinding[] => {
    const items = listText(list)
      .split(/[,;]/, MOST_ITEMS)
      .map((item) => tidy(item.replace(LEAD, '')));
    const levels = firstPathIn(trees, items);
    if (!levels) return [];
    // Under the name of a GCMD thesaurus the whole text is one keyword, which has a verdict of its own.
    const judged = judgedIn.get(list.element) ?? [];
    if (judged.some(({ stated }) => stated.value.split(/[,;]/).slice(0, -1).map(tidy).includes(levels[0]!))) return [];
    const message =
      `${quote(levels.join(', '))} looks like the start of a GCMD path, but it was read as separate words and not ` +
      `checked; write ">" between its levels.`;
    return [{ rule: 'comma-path', severity: 'warning', message, line: list.element.line }];
  });
}

/** The labels that a path can start with. Testing these first saves the lookups for most words of a list. */
const openingLabels = memoize((tree: Tree) => {
  const upper = [...tree.entries, ...tree.formerEntries()].filter(({ path }) => path.length <= 2);
  return new Set(upper.map(({ concept }) => keyOf(concept.label)));
});

function firstPathIn(trees: readonly Tree[], items: readonly string[]): string[] | undefined {
  for (let at = 0; at + LEVELS_TO_MATCH <= items.length; at++) {
    const key = keyOf(items[at]!);
    if (!trees.some((tree) => openingLabels(tree).has(key))) continue;
    const levels = items.slice(at, at + LEVELS_TO_MATCH);
    if (levels.some((level) => !level || LEVEL_SIGN.test(level))) continue;
    if (trees.some((tree) => startsPath(tree, levels))) return levels;
  }
  return undefined;
}

function startsPath(tree: Tree, levels: readonly string[]): boolean {
  // A category and a topic are distinctive enough, so the level after them may be misspelled.
  const known = CATEGORY.test(levels[0]!) ? levels.slice(0, 2) : levels;
  return entriesSpelled(tree, known.join('>')).length + entriesBelowTopLevel(tree, levels).length > 0;
}

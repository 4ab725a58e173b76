import { groupBy, memoize } from '../collections';
import { fold, keyOf, pathKey } from '../text/normalise';
import type { Entry } from './entry';
import type { Tree } from './tree';

/**
 * Whether the id of a former entry has since been given to another keyword, as NASA gave that of OCO to the group of
 * OGO. A wholly new name does not prove that (Burma became Myanmar), so a second sign is required.
 */
export function isReused(tree: Tree, former: Entry): boolean {
  const places = tree.placesOf(former.id);
  return places
    .filter(({ from }) => from > former.from)
    .some((after) => {
      const before = places[places.indexOf(after) - 1]!;
      if (sharesName(before, after)) return false;
      const cameBack = before.to < after.from;
      return (
        cameBack ||
        before.selectable !== after.selectable ||
        tookAnothersPlace(tree, before, after) ||
        leftLongName(tree, before, after)
      );
    });
}

/** A group's long name is often left over from an earlier use of its row. */
const namesOf = ({ concept, selectable }: Entry) =>
  [concept.label, ...(selectable && concept.longName ? [concept.longName] : [])].map((name) => ` ${fold(name)} `);

/** The first of a series gains a letter when the second comes, as SENTINEL-1 became SENTINEL-1A. */
const withoutSeriesLetter = ({ concept }: Entry) => concept.label.replace(/(?<=\d)A$/i, '');

function sharesName(before: Entry, after: Entry): boolean {
  if (withoutSeriesLetter(before) === withoutSeriesLetter(after)) return true;
  return namesOf(before).some((a) => namesOf(after).some((b) => a.includes(b) || b.includes(a)));
}

/** Whether its new path belonged to another concept until then. */
function tookAnothersPlace(tree: Tree, before: Entry, after: Entry): boolean {
  return tree.formerlySpelled(pathKey(after.path)).some((other) => other.id !== before.id && other.to === after.from);
}

const byLongName = memoize((tree: Tree) =>
  groupBy(
    tree.entries.filter(({ concept }) => concept.longName !== undefined),
    ({ concept }) => keyOf(concept.longName!),
  ),
);

/** Whether its long name passed to another concept in the same edition. */
function leftLongName(tree: Tree, { id, concept: { longName } }: Entry, after: Entry): boolean {
  if (!longName) return false;
  const key = keyOf(longName);
  const bears = (entry: Entry) => entry.concept.longName !== undefined && keyOf(entry.concept.longName) === key;
  return (byLongName(tree).get(key) ?? []).some(
    (other) => other.id !== id && tree.placesOf(other.id).find(bears)!.from === after.from,
  );
}

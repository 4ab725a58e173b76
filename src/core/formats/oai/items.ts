import { memoize } from '../../collections';
import type { Entry } from '../../vocabulary/entry';
import type { Located, Snapshot } from '../../vocabulary/snapshot';
import type { Tree } from '../../vocabulary/tree';
import { element, type Markup } from '../markup';
import { type OaiSet, setsOf } from './sets';

/** Free of any host name, so that records keep their identifiers when the service moves. */
const PREFIX = 'urn:uuid:';

export interface Item extends Located {
  /** The concept's id. */
  key: string;
  datestamp: string;
  set: string;
  deleted: boolean;
}

export const datestampOf = (date: string): string => `${date.slice(0, 19)}Z`;

const byKey = (a: { key: string }, b: { key: string }) => (a.key < b.key ? -1 : 1);

/** Every concept of a release, retired ones included, by id. An id that changed its scheme is one item. */
export const itemsOf = memoize((snapshot: Snapshot): readonly Item[] => {
  const items = new Map<string, Item>();
  const add = (tree: Tree, entry: Entry) => items.has(entry.id) || items.set(entry.id, itemOf(snapshot, tree, entry));
  for (const tree of snapshot.trees) for (const entry of tree.entries) add(tree, entry);
  for (const tree of snapshot.trees) for (const entry of tree.retired()) add(tree, entry);
  return [...items.values()].sort(byKey);
});

export const allSetsOf = memoize((snapshot: Snapshot): readonly OaiSet[] =>
  snapshot.trees.flatMap((tree) => setsOf(tree).sets).sort(byKey),
);

export function findItem(snapshot: Snapshot, identifier: string): Item | undefined {
  const found = identifier.toLowerCase().startsWith(PREFIX) && snapshot.find(identifier.slice(PREFIX.length));
  return found ? itemOf(snapshot, found.tree, found.entry) : undefined;
}

/** An item is dated by the release that last changed the concept or its path, or that retired it. */
function itemOf({ archive }: Snapshot, tree: Tree, entry: Entry): Item {
  const deleted = !tree.has(entry);
  const release = deleted ? tree.endOf(entry) : archive.lineage(tree.scheme.name).editions[entry.from]!.release;
  const datestamp = datestampOf(archive.release(release).date);
  return { tree, entry, key: entry.id, datestamp, set: setsOf(tree).specs.get(entry.id)!, deleted };
}

export function headerOf({ key, datestamp, set, deleted }: Item): Markup {
  return element(
    'header',
    { status: deleted ? 'deleted' : undefined },
    element('identifier', {}, PREFIX + key),
    element('datestamp', {}, datestamp),
    element('setSpec', {}, set),
  );
}

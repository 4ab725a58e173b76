import { memoize } from '../../collections';
import { atOnce, type Interruptible, visitEach } from '../../turns';
import type { Entry } from '../../vocabulary/entry';
import type { Located, Snapshot } from '../../vocabulary/snapshot';
import type { Tree } from '../../vocabulary/tree';
import { element, type Markup } from '../../text/markup';
import { type OaiSet, setsOf } from './sets';

/** Identifiers hold no host name, so that records keep them when the service moves. */
const PREFIX = 'urn:uuid:';

export interface Item extends Located {
  /** The concept's id. */
  key: string;
  set: string;
  deleted: boolean;
}

const byKey = (a: { key: string }, b: { key: string }) => (a.key < b.key ? -1 : 1);

/** Every concept of a release, retired ones included, by id. An id that changed its scheme is there once. */
export function* conceptsById({ trees }: Snapshot): Interruptible<Map<string, Located>> {
  const found = new Map<string, Located>();
  const add = (tree: Tree, entry: Entry) => found.has(entry.id) || found.set(entry.id, { tree, entry });
  for (const tree of trees) yield* visitEach(tree.entries, (entry) => add(tree, entry));
  for (const tree of trees) yield* visitEach(tree.retired(), (entry) => add(tree, entry));
  return found;
}

export const itemsOf = memoize((snapshot: Snapshot): readonly Item[] =>
  [...atOnce(conceptsById(snapshot)).values()].map(itemOf).sort(byKey),
);

export const allSetsOf = memoize((snapshot: Snapshot): readonly OaiSet[] =>
  snapshot.trees.flatMap((tree) => setsOf(tree).sets).sort(byKey),
);

export function findItem(snapshot: Snapshot, identifier: string): Item | undefined {
  const found = identifier.toLowerCase().startsWith(PREFIX) && snapshot.find(identifier.slice(PREFIX.length));
  return found ? itemOf(found) : undefined;
}

function itemOf({ tree, entry }: Located): Item {
  return { tree, entry, key: entry.id, set: setsOf(tree).specOf(entry), deleted: !tree.has(entry) };
}

export function headerOf({ key, set, deleted }: Item, datestamp: string): Markup {
  return element(
    'header',
    { status: deleted ? 'deleted' : undefined },
    element('identifier', {}, PREFIX + key),
    element('datestamp', {}, datestamp),
    element('setSpec', {}, set),
  );
}

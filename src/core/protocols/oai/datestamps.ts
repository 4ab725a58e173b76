import { memoize } from '../../collections';
import type { Interruptible } from '../../turns';
import type { Archive } from '../../vocabulary/archive';
import { sameConcept, sameValue } from '../../vocabulary/concept';
import type { Entry } from '../../vocabulary/entry';
import { withRetiredSchemes } from '../../vocabulary/retired-schemes';
import type { Located, Snapshot } from '../../vocabulary/snapshot';
import { conceptsById } from './items';
import { setsOf } from './sets';

/** The items that one write changed. */
export interface ChangedItems {
  /** The concepts whose own record changed; null stands for all. */
  concepts: string[] | null;
  /** Other concepts whose narrower or related concepts changed. Only the formats that name those show a change. */
  families: string[];
}

export interface ItemChange extends ChangedItems {
  /** ISO 8601, UTC. */
  at: string;
}

/** A record's datestamp by its concept's id. `familyDatestamp` is for the formats that name other concepts. */
export type Datestamps = Record<'datestamp' | 'familyDatestamp', (id: string) => string>;

export const datestampOf = (date: string): string => `${date.slice(0, 19)}Z`;

const built = memoize<ItemChange, { datestamps?: Datestamps }>(() => ({}));

/** The datestamps after these changes. The changes must be in order, and the first must cover all items. */
export function datestampsOf(changes: readonly ItemChange[]): Datestamps {
  // Usually only the newest index is needed, so the older ones are dropped to save memory.
  if (!built(changes.at(-1)!).datestamps) for (const change of changes) delete built(change).datestamps;
  return (built(changes.at(-1)!).datestamps ??= index(changes));
}

function index(changes: readonly ItemChange[]): Datestamps {
  const [own, family] = [new Map<string, string>(), new Map<string, string>()];
  for (const { at, concepts, families } of changes) {
    const datestamp = datestampOf(at);
    for (const id of concepts ?? []) own.set(id, datestamp);
    for (const id of [...(concepts ?? []), ...families]) family.set(id, datestamp);
  }
  const first = datestampOf(changes[0]!.at);
  return { datestamp: (id) => own.get(id) ?? first, familyDatestamp: (id) => family.get(id) ?? first };
}

/**
 * The items whose records differ between the current releases of two archives; undefined if none does. A worker holds
 * only one archive, so a server compares them itself.
 */
export function* changedItems(before: Archive, after: Archive): Interruptible<ChangedItems | undefined> {
  if (!after.current) return undefined;
  if (!before.current) return { concepts: null, families: [] };
  const [was, now] = [yield* itemsIn(before.snapshot()), yield* itemsIn(after.snapshot())];
  const concepts: string[] = [];
  const families: string[] = [];
  const heading = (item?: Located) => item && [item.entry.concept.label, item.entry.value, item.tree.has(item.entry)];
  for (const [id, item] of now) {
    yield;
    const old = was.get(id);
    if (!old || !(yield* sameRecord(old, item))) concepts.push(id);
    else if (item.tree.has(item.entry)) {
      const related = item.entry.concept.relations ?? [];
      const sameRelated = related.every((it) => sameValue(heading(was.get(it.id)), heading(now.get(it.id))));
      if (!sameRelated || !sameChildren(old, item)) families.push(id);
    }
  }
  return concepts.length + families.length > 0 ? { concepts, families } : undefined;
}

const itemsIn = (snapshot: Snapshot) => conceptsById(withRetiredSchemes(snapshot));

function* sameRecord(a: Located, b: Located): Interruptible<boolean> {
  if (a.tree === b.tree) return true;
  const live = b.tree.has(b.entry);
  if (a.tree.has(a.entry) !== live) return false;
  // A deleted record is only a header.
  if (live && !(sameConcept(a.entry.concept, b.entry.concept) && sameValue(a.entry.path, b.entry.path))) return false;
  return (yield* setsOf.build(a.tree)).specOf(a.entry) === (yield* setsOf.build(b.tree)).specOf(b.entry);
}

function sameChildren(a: Located, b: Located): boolean {
  if (a.tree === b.tree) return true;
  const [left, right] = [a.tree.children(a.entry.id), b.tree.children(b.entry.id)];
  const same = (child: Entry, at: number) =>
    child.id === right[at]!.id && child.concept.label === right[at]!.concept.label;
  return left.length === right.length && left.every(same);
}

import { append, memoize, sole } from '../collections';
import { type Interruptible, memoizeInterruptible, visitEach } from '../turns';
import type { Relation } from './concept';
import type { Located, Snapshot } from './snapshot';
import type { Tree } from './tree';

/** How many audited records put an instrument on a platform. */
export interface PlatformInstrumentPair {
  platform: string;
  instrument: string;
  records: number;
}

export interface Related extends Located {
  type: string;
  /** Set if the concept does not state the relation itself: it comes from the other concept or from audited records. */
  derivedFrom?: 'inverse' | 'records';
  /** How many audited records have it. */
  records?: number;
}

const INVERSES = new Map([
  ['related', 'related'],
  ['has_instrument', 'is_on_platform'],
  ['is_on_platform', 'has_instrument'],
  ['has_sensor', 'is_sensor_of'],
]);

/** By the id of its target, each relation as it is read from there. */
const inversesIn = memoizeInterruptible(function* (tree: Tree) {
  const inverses = new Map<string, Relation[]>();
  yield* visitEach(tree.entries, ({ id, concept }) => {
    for (const { type, id: target } of concept.relations ?? []) {
      if (INVERSES.has(type)) append(inverses, target, { type: INVERSES.get(type)!, id });
    }
  });
  return inverses;
});

/**
 * The relations seen in audited records, by the id of either end. A concept retired since the audit passes its records
 * to its sole successor.
 */
const recordedIn = memoize((mountings: readonly PlatformInstrumentPair[]) =>
  memoizeInterruptible(function* (snapshot: Snapshot) {
    const { trees } = snapshot;
    const heirOf = (id: string) => sole(trees.filter((it) => it.lastKnown(id)).flatMap((it) => it.heirs(id).entries));
    const known = new Map<string, string | undefined>();
    const current = (id: string) => (known.has(id) ? known : known.set(id, heirOf(id)?.id)).get(id);
    const relations = new Map<string, (Relation & { records: number })[]>();
    for (const { records, ...ids } of mountings) {
      yield;
      const [platform, instrument] = [current(ids.platform), current(ids.instrument)];
      if (!platform || !instrument) continue;
      append(relations, platform, { type: 'has_instrument', id: instrument, records });
      append(relations, instrument, { type: 'is_on_platform', id: platform, records });
    }
    return relations;
  }),
);

export const NO_PAIRS: readonly PlatformInstrumentPair[] = [];

/** Builds what `relationsOf` would otherwise build on first use. */
export function* indexRelations(snapshot: Snapshot, mountings: readonly PlatformInstrumentPair[]): Interruptible {
  for (const tree of snapshot.trees) yield* inversesIn.build(tree);
  yield* recordedIn(mountings).build(snapshot);
}

/** A concept's relations, read both ways. Its own come first, and the rest by how many records have them. */
export function relationsOf(snapshot: Snapshot, { entry }: Located, mountings = NO_PAIRS): Related[] {
  const found = new Map<string, Related>();
  const add = ({ type, id }: Relation, derivedFrom?: Related['derivedFrom'], records?: number) => {
    const other = snapshot.find(id);
    if (!other) return;
    const related = found.get(`${type} ${id}`) ?? { ...other, type, ...(derivedFrom && { derivedFrom }) };
    if (records) related.records = (related.records ?? 0) + records;
    found.set(`${type} ${id}`, related);
  };
  for (const relation of entry.concept.relations ?? []) add(relation);
  for (const tree of snapshot.trees) for (const it of inversesIn(tree).get(entry.id) ?? []) add(it, 'inverse');
  for (const it of recordedIn(mountings)(snapshot).get(entry.id) ?? []) add(it, 'records', it.records);
  const all = [...found.values()];
  return [...all.filter((it) => !it.derivedFrom), ...all.filter((it) => it.derivedFrom).sort(byRecords)];
}

/** The current instruments of some platforms, those that most records name first. */
export function instrumentsOf(
  snapshot: Snapshot,
  platforms: readonly Located[],
  mountings?: readonly PlatformInstrumentPair[],
) {
  const carried = platforms
    .flatMap((platform) => relationsOf(snapshot, platform, mountings))
    // Older KMS files link a platform to its instruments only as `related`.
    .filter(({ type, tree }) => type === 'has_instrument' || (type === 'related' && tree.scheme.name === 'instruments'))
    .sort(byRecords)
    .flatMap(({ tree, entry }) => tree.heirs(entry.id).entries.map((heir): Located => ({ tree, entry: heir })));
  return [...new Map(carried.map((it) => [it.entry, it])).values()];
}

const byRecords = (a: Related, b: Related) => (b.records ?? 0) - (a.records ?? 0);

import { append, memoize, sole, unique } from '../collections';
import { memoizeInterruptible, visitEach } from '../turns';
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
export const inversesIn = memoizeInterruptible(function* (tree: Tree) {
  const inverses = new Map<string, Relation[]>();
  yield* visitEach(tree.entries, ({ id, concept }) => {
    for (const { type, id: target } of concept.relations ?? []) {
      if (INVERSES.has(type)) append(inverses, target, { type: INVERSES.get(type)!, id });
    }
  });
  return inverses;
});

/** By the id of either end, the positions of its pairs. */
const pairsById = memoize((mountings: readonly PlatformInstrumentPair[]) => {
  const positions = new Map<string, number[]>();
  mountings.forEach(({ platform, instrument }, at) => {
    append(positions, platform, at);
    append(positions, instrument, at);
  });
  return positions;
});

/** By the id of a current concept, the retired ones that lead to it. */
const predecessorsIn = memoize((tree: Tree) => {
  const ids = new Map<string, string[]>();
  for (const { id } of tree.retired()) for (const heir of tree.heirs(id).entries) append(ids, heir.id, id);
  return ids;
});

/**
 * A concept's relations as audited records show them. A concept retired since the audit passes its records to its sole
 * successor.
 */
function recordedFor({ trees }: Snapshot, { tree, entry }: Located, mountings: readonly PlatformInstrumentPair[]) {
  if (mountings.length === 0) return [];
  const heirOf = (id: string) => sole(trees.flatMap((it) => (it.lastKnown(id) ? it.heirs(id).entries : [])))?.id;
  const ids = [entry.id, ...(predecessorsIn(tree).get(entry.id) ?? [])];
  const positions = unique(ids.flatMap((id) => pairsById(mountings).get(id) ?? [])).sort((a, b) => a - b);
  return positions.flatMap((at) => {
    const pair = mountings[at]!;
    const [platform, instrument, { records }] = [heirOf(pair.platform), heirOf(pair.instrument), pair];
    if (!platform || !instrument) return [];
    return [
      ...(platform === entry.id ? [{ type: 'has_instrument', id: instrument, records }] : []),
      ...(instrument === entry.id ? [{ type: 'is_on_platform', id: platform, records }] : []),
    ];
  });
}

/** A concept's relations, read both ways. Its own come first, and the rest by how many records have them. */
export function relationsOf(
  snapshot: Snapshot,
  located: Located,
  mountings: readonly PlatformInstrumentPair[] = [],
): Related[] {
  const { entry } = located;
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
  for (const it of recordedFor(snapshot, located, mountings)) add(it, 'records', it.records);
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

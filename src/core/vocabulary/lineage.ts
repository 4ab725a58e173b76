import { append } from '../collections';
import { ListMap } from '../list-map';
import { keyOf, pathKey } from '../text/normalise';
import { type Interruptible, memoizeInterruptible, visitEach } from '../turns';
import { type Concept, furtherParents, sameConcept } from './concept';
import { byLabel, type Entry, makeEntry } from './entry';
import { distinguishingField } from './homonyms';
import { deltaOfEditions, type Edition, type Release } from './release';
import { resolveScheme, type Scheme, type SchemeDefinition } from './scheme';
import { Spellings } from './spellings';

/** How an edition came about. A `merge` applies the local changes again after an upstream import. */
type Origin = Release['kind'] | 'merge';

export const originOf = ({ kind, merges }: Release): Origin => (merges === undefined ? kind : 'merge');

/**
 * Every place that each concept of one scheme has held, through all its editions. Retirements and successors are
 * worked out here and not stored, so they come out the same in whatever order the releases were imported.
 */
export class Lineage {
  readonly schemes: readonly Scheme[];
  /** By id, oldest first. */
  readonly entries = new ListMap<string, Entry>();
  private furtherFamilies?: Map<string, Entry[]>;

  private constructor(
    definitions: readonly SchemeDefinition[],
    readonly editions: readonly Edition[],
    private readonly origins: readonly Origin[],
  ) {
    this.schemes = editions.map((edition) => resolveScheme(definitions, edition.scheme));
  }

  static *build(
    definitions: readonly SchemeDefinition[],
    editions: readonly Edition[],
    origins: readonly Origin[],
  ): Interruptible<Lineage> {
    const lineage = new Lineage(definitions, editions, origins);
    const walk = new Walk(lineage.entries, origins);
    for (const [index, edition] of editions.entries()) yield* walk.step(edition, lineage.schemes[index]!, index);
    // Concepts are sorted by age, so that lists of namesakes have the same order whatever the order of imports, with or
    // without the starter.
    const age = ({ from }: Entry) => from + Number(origins[from] === 'starter');
    yield* lineage.entries.sort(age);
    return lineage;
  }

  /** Builds what `spelled` and `under` would otherwise build on first use. */
  *index(): Interruptible {
    yield* spellingsOf.build(this);
    yield* familiesOf.build(this);
  }

  /** The entries, of any edition, whose path or short name has this key. */
  spelled(key: string): readonly Entry[] {
    return spellingsOf(this).get(key);
  }

  /** The entries, of any edition, directly under a concept or the root, by label. */
  under(parent: string | null): readonly Entry[] {
    return familiesOf(this).get(parent) ?? [];
  }

  /** The entries, of any edition, that name a concept as a further parent. */
  alsoUnder(parent: string): readonly Entry[] {
    return (this.furtherFamilies ??= this.indexFurtherFamilies()).get(parent) ?? [];
  }

  /** The index of the first edition that lacks a former entry's spelling, as seen from the edition `viewer`. */
  endOf(entry: Entry, viewer: number): number {
    const entries = this.entries.get(entry.id);
    // A retirement that is amended later leaves several entries. The concept ended with the last one that an edition
    // had.
    const last =
      entry.from < entry.to ? entry : (entries.findLast((it) => it.from < it.to && it.to <= entry.to) ?? entry);
    const { origins } = this;
    // Some stores have no starter, so NASA's next release is named instead, and all stores give the same answer.
    if (origins[last.to] === 'starter' && last.to < viewer && origins[last.to + 1] === 'upstream') return last.to + 1;
    if (origins[last.to] !== 'merge') return last.to;
    // An upstream import brings back what a local release had ended, and the merge ends it again, so the local release
    // is the true end.
    const local = origins.findLastIndex(
      (origin, index) => index < last.to && (origin === 'local' || origin === 'merge'),
    );
    const sameSpelling = (it: Entry) => pathOf(it) === pathOf(last) && it.concept.longName === last.concept.longName;
    const held = entries.filter((it) => it.from < it.to && it.from <= local);
    const ended = held.findLast(sameSpelling) ?? held.findLast((it) => it.concept.label === last.concept.label);
    return ended && ended.to <= local ? this.endOf(ended, viewer) : last.to;
  }

  private indexFurtherFamilies(): Map<string, Entry[]> {
    const families = new Map<string, Entry[]>();
    for (const entry of this.entries.values()) {
      for (const parent of furtherParents(entry.concept)) append(families, parent, entry);
    }
    return families;
  }
}

const spellingsOf = memoizeInterruptible(({ entries }: Lineage) => Spellings.build(entries.values()));

const familiesOf = memoizeInterruptible(function* ({ entries }: Lineage) {
  const families = new Map<string | null, Entry[]>();
  yield* visitEach(entries.values(), (entry) => append(families, entry.concept.parent, entry));
  // The copy has the exact size, while an array that has grown keeps room for more.
  yield* visitEach(families, ([parent, siblings]) => families.set(parent, siblings.toSorted(byLabel)));
  return families;
});

/** Replays editions in order. Each costs time in proportion to what it changed. */
class Walk {
  private readonly concepts = new Map<string, Concept>();
  private readonly children = new Map<string | null, Set<string>>();
  private readonly open = new Map<string, Entry>();
  /** Entries by path, built when an id first vanishes. It may include entries that have ended since. */
  private byPath?: ListMap<string, Entry>;
  private previous: Edition | null = null;

  constructor(
    private readonly entries: ListMap<string, Entry>,
    private readonly origins: readonly Origin[],
  ) {}

  *step(edition: Edition, scheme: Scheme, index: number): Interruptible {
    const delta = deltaOfEditions(this.previous, this.concepts, edition);
    const relevelled = this.previous?.scheme.levels.join() !== scheme.levels.join();
    const touched = new Set(relevelled ? this.concepts.keys() : []);
    const reshaped = new Set<string>();
    yield* visitEach(delta, ([id, after]) => {
      const before = this.concepts.get(id);
      touched.add(id);
      if (before) this.children.get(before.parent)?.delete(id);
      if (after) this.children.set(after.parent, (this.children.get(after.parent) ?? new Set<string>()).add(id));
      if (before && after && !samePlace(before, after)) reshaped.add(id);
      if (after) this.concepts.set(id, after);
      else this.concepts.delete(id);
    });
    yield* visitEach(reshaped, (id) => {
      touched.add(id);
      for (const child of this.children.get(id) ?? []) reshaped.add(child);
    });

    const ended: Entry[] = [];
    yield* visitEach(touched, (id) => {
      const entry = this.open.get(id);
      if (!entry) return;
      entry.to = index;
      this.open.delete(id);
      ended.push(entry);
    });
    yield* visitEach(touched, (id) => {
      const concept = this.concepts.get(id);
      if (concept && !concept.retired) this.enter(concept, scheme, index);
    });
    yield* visitEach(delta.values(), (concept) => concept?.retired && this.addRetirement(concept, scheme, index));
    yield* this.recordPathSuccessors(ended.filter(({ id }) => !this.open.has(id)));
    this.previous = edition;
  }

  private enter(concept: Concept, scheme: Scheme, index: number): Entry {
    let entry = this.open.get(concept.id);
    if (!entry) {
      const parent = concept.parent === null ? undefined : this.concepts.get(concept.parent);
      entry = makeEntry(scheme, concept, parent && this.enter(parent, scheme, index), index);
      this.open.set(concept.id, entry);
      this.entries.add(concept.id, entry);
      this.byPath?.add(pathOf(entry), entry);
    }
    return entry;
  }

  /** A retirement is stored as an entry that belongs to no edition. It keeps the last path and names the successors. */
  private addRetirement(concept: Concept, scheme: Scheme, index: number): Entry {
    const last = this.entries.get(concept.id).at(-1);
    if (last && sameConcept(last.concept, concept)) return last;
    const parent = last || concept.parent === null ? undefined : this.concepts.get(concept.parent);
    const above = parent && (this.open.get(parent.id) ?? this.addRetirement(parent, scheme, index));
    const entry = { ...(last ?? makeEntry(scheme, concept, above, index)), concept, from: index, to: index };
    this.entries.add(concept.id, entry);
    return entry;
  }

  /** A local keyword and an upstream one can share a path by chance. */
  private areHomonyms(a: Entry, b: Entry): boolean {
    const isLocal = ({ id }: Entry) => this.origins[this.entries.get(id)[0]!.from] === 'local';
    return isLocal(a) !== isLocal(b) && distinguishingField(a.concept, b.concept) !== undefined;
  }

  private *recordPathSuccessors(vanished: Entry[]): Interruptible {
    if (vanished.length === 0) return;
    // A sample's paths are guesses, so its concepts are matched to the real ones by value.
    const sample = this.previous?.scheme.sample;
    const spelling = sample ? (entry: Entry) => keyOf(entry.value) : pathOf;
    const present = sample ? yield* this.openBy(spelling) : (this.byPath ??= yield* this.openBy(spelling));
    yield* visitEach(vanished, (entry) => {
      const successors = present
        .get(spelling(entry))
        .filter((it) => it.to === Infinity && !this.areHomonyms(entry, it));
      const alike = successors.filter((successor) => successor.selectable === entry.selectable);
      this.entries.get(entry.id).at(-1)!.takenBy = (alike.length > 0 ? alike : successors).map(({ id }) => id);
    });
  }

  private *openBy(spelling: (entry: Entry) => string): Interruptible<ListMap<string, Entry>> {
    const entries = new ListMap<string, Entry>();
    yield* visitEach(this.open.values(), (entry) => entries.add(spelling(entry), entry));
    return entries;
  }
}

const pathOf = (entry: Entry) => pathKey(entry.path);

function samePlace(a: Concept, b: Concept): boolean {
  return a.label === b.label && a.parent === b.parent && a.level === b.level;
}

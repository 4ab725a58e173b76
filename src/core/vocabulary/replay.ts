import { ListMap } from '../list-map';
import { keyOf, pathKey } from '../text/normalise';
import { type Interruptible, visitEach } from '../turns';
import { type Concept, sameConcept } from './concept';
import { type Entry, makeEntry } from './entry';
import { distinguishingField } from './homonyms';
import { deltaOfEditions, type Edition, type Release } from './release';
import type { Scheme } from './scheme';

/** How an edition came about. A `merge` applies the local changes again after an upstream import. */
export type Origin = Release['kind'] | 'merge';

type Children = Map<string | null, Set<string>>;

function addChild(children: Children, { id, parent }: Concept): void {
  children.set(parent, (children.get(parent) ?? new Set<string>()).add(id));
}

/** Works out a scheme's entries, by id, from its editions. An edition takes time only for what it changed. */
export function* replay(
  editions: readonly Edition[],
  schemes: readonly Scheme[],
  origins: readonly Origin[],
): Interruptible<ListMap<string, Entry>> {
  const walk = new Walk(origins);
  for (const [index, edition] of editions.entries()) yield* walk.step(edition, schemes[index]!, index);
  return walk.entries;
}

class Walk {
  readonly entries = new ListMap<string, Entry>();
  private readonly concepts = new Map<string, Concept>();
  /** The ids of the children by parent, built when a concept first changes its place. */
  private children?: Children;
  private readonly open = new Map<string, Entry>();
  /** Entries by path, built when an id first vanishes. It may include entries that have ended since. */
  private byPath?: ListMap<string, Entry>;
  private previous: Edition | null = null;

  constructor(private readonly origins: readonly Origin[]) {}

  *step(edition: Edition, scheme: Scheme, index: number): Interruptible {
    const delta = deltaOfEditions(this.previous, this.concepts, edition);
    const relevelled = this.previous?.scheme.levels.join() !== scheme.levels.join();
    // The concepts whose path may differ, whether or not they changed themselves.
    const reshaped = new Set(relevelled ? this.concepts.keys() : []);
    yield* visitEach(delta, ([id, after]) => {
      const before = this.concepts.get(id);
      if (before) this.children?.get(before.parent)?.delete(id);
      if (after && this.children) addChild(this.children, after);
      if (before && after && !samePlace(before, after)) reshaped.add(id);
      if (after) this.concepts.set(id, after);
      else this.concepts.delete(id);
    });
    if (reshaped.size > 0) {
      const children = (this.children ??= yield* this.indexChildren());
      yield* visitEach(reshaped, (id) => children.get(id)?.forEach((child) => reshaped.add(child)));
    }
    const touched = [...delta.keys(), ...[...reshaped].filter((id) => !delta.has(id))];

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

  private *indexChildren(): Interruptible<Children> {
    const children: Children = new Map();
    yield* visitEach(this.concepts.values(), (concept) => addChild(children, concept));
    return children;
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

export const pathOf = (entry: Entry) => pathKey(entry.path);

function samePlace(a: Concept, b: Concept): boolean {
  return a.label === b.label && a.parent === b.parent && a.level === b.level;
}

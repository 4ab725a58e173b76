import { append } from '../collections';
import type { ListMap } from '../list-map';
import { type Interruptible, memoizeInterruptible, visitEach } from '../turns';
import { furtherParents } from './concept';
import { byLabel, type Entry } from './entry';
import type { Edition, Release } from './release';
import { type Origin, pathOf, replay } from './replay';
import { resolveScheme, type Scheme, type SchemeDefinition } from './scheme';
import { Spellings } from './spellings';

export const originOf = ({ kind, merges }: Release): Origin => (merges === undefined ? kind : 'merge');

/**
 * Every place that each concept of one scheme has held, through all its editions. Retirements and successors are
 * not stored but worked out by `replay`, so they are the same in whatever order the releases were imported.
 */
export class Lineage {
  private furtherFamilies?: Map<string, Entry[]>;

  private constructor(
    readonly editions: readonly Edition[],
    private readonly origins: readonly Origin[],
    readonly schemes: readonly Scheme[],
    /** By id, oldest first. */
    readonly entries: ListMap<string, Entry>,
    /** The same entries, those of the oldest concepts first. */
    readonly allEntries: readonly Entry[],
  ) {}

  static *build(
    definitions: readonly SchemeDefinition[],
    editions: readonly Edition[],
    origins: readonly Origin[],
  ): Interruptible<Lineage> {
    const schemes = editions.map((edition) => resolveScheme(definitions, edition.scheme));
    const entries = yield* replay(editions, schemes, origins);
    // Concepts are sorted by age, so that lists of namesakes have the same order whatever the order of imports, with or
    // without the starter.
    const age = ({ from }: Entry) => from + Number(origins[from] === 'starter');
    return new Lineage(editions, origins, schemes, entries, yield* entries.sortedValues(age));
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
    for (const entry of this.allEntries) {
      for (const parent of furtherParents(entry.concept)) append(families, parent, entry);
    }
    return families;
  }
}

const spellingsOf = memoizeInterruptible(({ allEntries }: Lineage) => Spellings.build(allEntries));

const familiesOf = memoizeInterruptible(function* ({ allEntries }: Lineage) {
  const families = new Map<string | null, Entry[]>();
  yield* visitEach(allEntries, (entry) => append(families, entry.concept.parent, entry));
  // The copy has the exact size, while an array that has grown keeps room for more.
  yield* visitEach(families, ([parent, siblings]) => families.set(parent, siblings.toSorted(byLabel)));
  return families;
});

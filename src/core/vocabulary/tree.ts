import { unique } from '../collections';
import { furtherParents } from './concept';
import { byLabel, type Entry } from './entry';
import type { Lineage } from './lineage';
import type { Edition } from './release';
import { isOwnScheme, type Scheme } from './scheme';

/** A concept as every reply shows it. */
export interface ConceptView {
  id: string;
  scheme: string;
  label: string;
  longName: string | null;
  path: readonly string[];
  value: string;
  parent: string | null;
  leaf: boolean;
  /** Whether a record may name it: it is current, and deep enough. */
  selectable: boolean;
  retired?: true;
}

/**
 * The current concepts that an id leads to. `whole` is false if a successor was retired with no successor of its own.
 */
export interface Heirs {
  entries: Entry[];
  whole: boolean;
}

/** Limits a tree to a subset. `holds` tests for a member, and `shows` for a member or an ancestor of one. */
export interface Pruning {
  shows(entry: Entry): boolean;
  holds(entry: Entry): boolean;
}

/** One scheme in one release, with what came before it. It is immutable and builds each index on first use. */
export class Tree {
  readonly scheme: Scheme;
  readonly edition: Edition;
  /** Whether further parents place a concept too. In NASA's schemes a keyword has one path. */
  readonly polyhierarchical: boolean;
  private ordered?: Entry[];
  private readonly byParent = new Map<string | null, readonly Entry[]>();
  private readonly views = new Map<Entry, ConceptView>();

  constructor(
    private readonly lineage: Lineage,
    private readonly index: number,
    private readonly pruning?: Pruning,
  ) {
    this.scheme = lineage.schemes[index]!;
    this.edition = lineage.editions[index]!;
    this.polyhierarchical = isOwnScheme(this.edition.scheme);
  }

  /** A copy whose lists show only the subset. Any concept can still be looked up in it. */
  pruned(pruning: Pruning): Tree {
    return new Tree(this.lineage, this.index, pruning);
  }

  /** How many concepts the scheme has had, in all its releases. */
  get conceptsEver(): number {
    return this.lineage.entries.size;
  }

  /** A concept that is in this release. */
  get(id: string): Entry | undefined {
    const entry = this.lastKnown(id);
    return entry && this.has(entry) ? entry : undefined;
  }

  /** A concept as it is here or, if it is retired, as it last was. */
  lastKnown(id: string): Entry | undefined {
    return this.lineage.entries.get(id).findLast((entry) => entry.from <= this.index);
  }

  /** Every entry that a concept has had up to this release, oldest first. */
  placesOf(id: string): Entry[] {
    return this.lineage.entries.get(id).filter((entry) => entry.from <= this.index);
  }

  has(entry: Entry): boolean {
    return entry.from <= this.index && this.index < entry.to;
  }

  /** Every concept in this release, parents first and siblings by label. */
  get entries(): readonly Entry[] {
    return (this.ordered ??= this.descendants(null));
  }

  /** The children of a concept, or of the root, by label. */
  children(id: string | null): readonly Entry[] {
    let children = this.byParent.get(id);
    if (!children) {
      const all = this.lineage.under(id);
      children = all.every(this.shows) ? all : all.filter(this.shows);
      if (children.length > 0) this.byParent.set(id, children);
    }
    return children;
  }

  /** The children, and those that have the concept as a further parent, by label. */
  narrower(id: string | null): readonly Entry[] {
    const further = id === null ? [] : this.furtherChildren(id);
    return further.length > 0 ? unique([...this.children(id), ...further]).sort(byLabel) : this.children(id);
  }

  /** The ids of all the parents of an entry; null stands for the root. */
  parentsOf({ concept }: Entry): (string | null)[] {
    return this.polyhierarchical ? [concept.parent, ...furtherParents(concept)] : [concept.parent];
  }

  descendants(id: string | null, found: Entry[] = []): Entry[] {
    for (const child of this.children(id)) {
      found.push(child);
      this.descendants(child.id, found);
    }
    return found;
  }

  /** Whether `entry` is the concept `id` or lies below it. */
  isWithin(entry: Entry, id: string): boolean {
    if (entry.id === id) return true;
    if (this.polyhierarchical) return this.ancestorIds(entry).has(id);
    const parent = entry.concept.parent === null ? undefined : this.get(entry.concept.parent);
    return parent !== undefined && this.isWithin(parent, id);
  }

  /** The concepts whose path or short name has this key (see `keyOf`). */
  spelled(key: string): Entry[] {
    return this.lineage.spelled(key).filter((entry) => this.has(entry));
  }

  /** The entries of earlier releases whose path or short name had this key. */
  formerlySpelled(key: string): Entry[] {
    return this.lineage.spelled(key).filter((entry) => entry.to <= this.index);
  }

  /** Every entry of an earlier release that this one no longer has. */
  formerEntries(): Entry[] {
    return this.lineage.allEntries.filter((entry) => entry.to <= this.index);
  }

  /** Every retired concept, as it last was. */
  retired(): Entry[] {
    return this.pruning ? [] : this.formerEntries().filter((entry) => entry === this.lastKnown(entry.id));
  }

  /** The concept itself if it is still here; otherwise its successors, followed to those that are. */
  heirs(id: string): Heirs {
    const heirs: Heirs = { entries: [], whole: true };
    const queue = new Set([id]);
    for (const next of queue) {
      const entry = this.lastKnown(next);
      const successors = entry?.concept.replacedBy ?? entry?.takenBy ?? [];
      if (entry && this.has(entry)) heirs.entries.push(entry);
      else if (successors.length === 0) heirs.whole = false;
      else for (const successor of successors) queue.add(successor);
    }
    return heirs;
  }

  /** The name of the first release that no longer had this entry. */
  endOf(entry: Entry): string {
    return this.lineage.editions[this.lineage.endOf(entry, this.index)]!.release;
  }

  /** The editions of this scheme up to this one, oldest first. `from` and `to` of an entry index them. */
  get editions(): readonly Edition[] {
    return this.lineage.editions.slice(0, this.index + 1);
  }

  /** The scheme as it was in the last edition that had the entry. */
  schemeOf(entry: Entry): Scheme {
    return this.lineage.schemes[Math.max(entry.from, Math.min(entry.to - 1, this.index))]!;
  }

  view(entry: Entry): ConceptView {
    let view = this.views.get(entry);
    if (!view) {
      const { id, label, longName = null, parent } = entry.concept;
      const here = this.has(entry);
      const { path, value } = entry;
      const leaf = !this.lineage.under(id).some(this.shows) && this.furtherChildren(id).length === 0;
      const selectable = here && entry.selectable && (this.pruning?.holds(entry) ?? true);
      view = { id, scheme: this.scheme.name, label, longName, path, value, parent, leaf, selectable };
      if (!here) view.retired = true;
      this.views.set(entry, view);
    }
    return view;
  }

  private furtherChildren(id: string): Entry[] {
    return this.polyhierarchical && this.get(id) ? this.lineage.alsoUnder(id).filter(this.shows) : [];
  }

  private ancestorIds(entry: Entry): Set<string | null> {
    const ids = new Set(this.parentsOf(entry));
    for (const id of ids) {
      const parent = id === null ? undefined : this.get(id);
      if (parent) for (const next of this.parentsOf(parent)) ids.add(next);
      else ids.delete(id);
    }
    return ids;
  }

  private readonly shows = (entry: Entry): boolean => this.has(entry) && (this.pruning?.shows(entry) ?? true);
}

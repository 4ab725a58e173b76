import { groupBy } from '../collections';
import { keyOf } from '../text/normalise';
import { quote } from '../validation/verdict';
import { compact, type Concept, sameConcept } from '../vocabulary/concept';
import { type Entry, makeEntry } from '../vocabulary/entry';
import { type FaultySpelling, spellingKey } from '../vocabulary/redirect';
import { redirectsOf } from '../vocabulary/edition-redirects';
import { isSuperseded, targetOf } from '../vocabulary/redirect-targets';
import type { Edition } from '../vocabulary/release';
import type { Scheme } from '../vocabulary/scheme';
import type { Snapshot } from '../vocabulary/snapshot';
import { isLive } from '../vocabulary/concept-state';
import type { Tree } from '../vocabulary/tree';

/**
 * One scheme of a release with changes laid over it. It stores only the changes, and may have structural errors while
 * they are being applied.
 */
export class Overlay {
  private arrivals?: Map<string | null, Concept[]>;
  private labels?: Map<string, Concept[]>;
  private entries?: Map<string | null, Entry | undefined>;

  constructor(
    readonly published: Tree,
    readonly revisions = new Map<string, Concept>(),
    private readonly redirects = new Map<string, FaultySpelling & { id: string | null }>(),
  ) {}

  get scheme(): Scheme {
    return this.published.scheme;
  }

  /** Finds a current or retired concept. One that an import dropped counts as retired. */
  get(id: string): Concept | undefined {
    return this.revisions.get(id) ?? this.unchanged(id);
  }

  /** Turns the id of the scheme's root, which NASA's files have, into null. */
  parentId(given: string | null): string | null {
    return given === this.scheme.rootId ? null : given;
  }

  set(concept: Concept): void {
    this.revisions.set(concept.id, compact(concept));
    this.arrivals = this.labels = this.entries = undefined;
  }

  /** The current concepts that were changed here and whose label has this key. */
  revisedWithLabel(key: string): Concept[] {
    this.labels ??= groupBy([...this.revisions.values()].filter(isLive), ({ label }) => keyOf(label));
    return this.labels.get(key) ?? [];
  }

  /** The id that a spelling is redirected to, if any. */
  redirected(spelling: FaultySpelling): string | null {
    const key = spellingKey(spelling);
    if (this.redirects.has(key)) return this.redirects.get(key)!.id;
    const redirect = redirectsOf(this.published.edition).get(key);
    if (!redirect || isSuperseded(this.published, redirect)) return null;
    return targetOf(this.published, redirect)?.id ?? redirect.id;
  }

  redirect(spelling: FaultySpelling, id: string | null): void {
    if (id !== this.redirected(spelling)) this.redirects.set(spellingKey(spelling), { ...spelling, id });
  }

  /** The current children of a concept, or of the root. */
  children(parent: string | null): Concept[] {
    this.arrivals ??= groupBy([...this.revisions.values()].filter(isLive), (concept) => concept.parent);
    const staying = this.published.children(parent).filter(({ id }) => !this.revisions.has(id));
    return [...staying.map(({ concept }) => concept), ...(this.arrivals.get(parent) ?? [])];
  }

  /** A concept and its ancestors, from the top down. Concepts retired at different times can form a loop. */
  line(id: string | null): Concept[] {
    const line = new Map<string, Concept>();
    for (let step = this.get(id ?? ''); step && !line.has(step.id); step = this.get(step.parent ?? '')) {
      line.set(step.id, step);
    }
    return [...line.values()].reverse();
  }

  entry(id: string | null): Entry | undefined {
    const entries = (this.entries ??= new Map<string | null, Entry | undefined>());
    const below = (above: Entry | undefined, it: Concept) => makeEntry(this.scheme, it, above, 0);
    if (!entries.has(id)) entries.set(id, this.line(id).reduce(below, undefined));
    return entries.get(id);
  }

  /** The path in quotes, for messages. */
  shown(id: string | null): string {
    return id === null ? `the top of ${this.scheme.name}` : quote(this.entry(id)?.path.join(' > ') ?? id);
  }

  fork(): Overlay {
    return new Overlay(this.published, new Map(this.revisions), new Map(this.redirects));
  }

  edition(release: string): Edition {
    const changes = new Map([...this.revisions].filter(([id, concept]) => !sameConcept(concept, this.unchanged(id))));
    const redirects = [...this.redirects.values()].map(({ id, ...spelling }) =>
      id === null ? { ...spelling, id } : { ...spelling, id, since: release },
    );
    const base = this.published.edition;
    return { release, scheme: base.scheme, base, changes, ...(redirects.length > 0 && { redirects }) };
  }

  private unchanged(id: string): Concept | undefined {
    const entry = this.published.lastKnown(id);
    return entry && (this.published.has(entry) ? entry.concept : { ...entry.concept, retired: true });
  }
}

/** A release with changes laid over any of its schemes. */
export class Workspace {
  constructor(
    readonly base: Snapshot,
    private readonly overlays = new Map<string, Overlay>(),
  ) {}

  scheme(name: string): Overlay | undefined {
    const tree = this.overlays.has(name) ? undefined : this.base.findTree(name);
    if (tree?.scheme.name === name) this.overlays.set(name, new Overlay(tree));
    return this.overlays.get(name);
  }

  /** The scheme that has or had a concept. */
  schemeOf(id: string): Overlay | undefined {
    const changed = [...this.overlays.values()].find((overlay) => isLive(overlay.revisions.get(id)));
    const published = changed ? undefined : this.base.find(id);
    if (published) return this.scheme(published.tree.scheme.name);
    return changed ?? [...this.overlays.values()].find((overlay) => overlay.revisions.has(id));
  }

  fork(): Workspace {
    return new Workspace(this.base, new Map([...this.overlays].map(([name, overlay]) => [name, overlay.fork()])));
  }

  /** An edition for each scheme that differs from the release. */
  editions(release: string): Edition[] {
    return [...this.overlays.values()]
      .map((it) => it.edition(release))
      .filter(({ changes, redirects }) => changes.size > 0 || redirects);
  }
}

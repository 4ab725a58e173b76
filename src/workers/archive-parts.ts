import { Archive } from '../core/vocabulary/archive';
import { type Concept, weightOf } from '../core/vocabulary/concept';
import { addChange, chainOf, type Edition, type Release } from '../core/vocabulary/release';

/** Editions and releases never change, so each is sent to another process once and then referred to by a number. */
export type EditionOrRelease = Edition | Release;

type Changes = [string, Concept | null][];

/** A piece of an archive, as it is sent to another process. */
export type ArchivePart =
  | { kind: 'edition'; id: number; base?: number; edition: Omit<Edition, 'base' | 'changes'> }
  | { kind: 'changes'; id: number; changes: Changes }
  | { kind: 'release'; id: number; editions: [string, number][]; release: Omit<Release, 'editions'> }
  | { kind: 'archive'; releases: number[]; draft: number[] };

/** The most concepts of the usual size in one message. Copying this many blocks the sender for a few milliseconds. */
const CONCEPTS_A_MESSAGE = 1000;

/** The editions and releases of an archive, each after those that it refers to. */
export function editionsAndReleasesOf({ stored, draft }: Archive): EditionOrRelease[] {
  const editions = new Set<Edition>();
  for (const edition of [...stored.flatMap((release) => [...release.editions.values()]), ...draft]) {
    if (!editions.has(edition)) for (const step of chainOf(edition)) editions.add(step);
  }
  return [...editions, ...stored];
}

/** The messages that give an archive to a process which holds the `known` ids already. */
export function* archivePartsOf(
  archive: Archive,
  idOf: (it: EditionOrRelease) => number,
  known: Set<number>,
): Generator<ArchivePart[], void> {
  let parts: ArchivePart[] = [];
  let room = CONCEPTS_A_MESSAGE;
  for (const shared of editionsAndReleasesOf(archive)) {
    const id = idOf(shared);
    if (known.has(id)) continue;
    if ('editions' in shared) {
      const { editions, ...release } = shared;
      parts.push({ kind: 'release', id, release, editions: [...editions].map(([name, it]) => [name, idOf(it)]) });
      continue;
    }
    const { base, changes: all, ...edition } = shared;
    let changes: Changes = [];
    parts.push({ kind: 'edition', id, edition, base: base ? idOf(base) : undefined }, { kind: 'changes', id, changes });
    for (const change of all) {
      changes.push(change);
      if ((room -= weightOf(change[1])) > 0) continue;
      yield parts;
      [changes, room] = [[], CONCEPTS_A_MESSAGE];
      parts = [{ kind: 'changes', id, changes }];
    }
  }
  yield [...parts, { kind: 'archive', releases: archive.stored.map(idOf), draft: archive.draft.map(idOf) }];
}

/** Puts archives together from their parts. Each keeps the indexes of the one before for the schemes that are the same. */
export class ArchiveCopy {
  private readonly byId = new Map<number, EditionOrRelease>();

  constructor(
    public archive: Archive,
    idOf: (it: EditionOrRelease) => number = () => 0,
  ) {
    for (const shared of editionsAndReleasesOf(archive)) this.byId.set(idOf(shared), shared);
  }

  get ids(): Map<EditionOrRelease, number> {
    return new Map([...this.byId].map(([id, shared]) => [shared, id]));
  }

  add(part: ArchivePart): void {
    const edition = (id: number) => this.byId.get(id) as Edition;
    if (part.kind === 'edition') {
      const base = part.base === undefined ? null : edition(part.base);
      this.byId.set(part.id, { ...part.edition, base, changes: new Map() });
    } else if (part.kind === 'changes') {
      const changes = edition(part.id).changes as Map<string, Concept | null>;
      for (const [id, concept] of part.changes) addChange(changes, id, concept);
    } else if (part.kind === 'release') {
      const editions = new Map(part.editions.map(([name, id]) => [name, edition(id)]));
      this.byId.set(part.id, { ...part.release, editions });
    } else {
      this.complete(
        part.releases.map((id) => this.byId.get(id) as Release),
        part.draft.map(edition),
      );
    }
  }

  private complete(releases: Release[], draft: Edition[]): void {
    const next = this.archive.with(releases, draft);
    // `with` keeps the hidden release of built-in lists, which a restored store may not have.
    this.archive = next.stored.length === releases.length ? next : new Archive(next.definitions, releases, draft);
    const kept = new Set(editionsAndReleasesOf(this.archive));
    for (const [id, shared] of this.byId) if (!kept.has(shared)) this.byId.delete(id);
  }
}

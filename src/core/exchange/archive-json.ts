import { Archive } from '../vocabulary/archive';
import type { Concept } from '../vocabulary/concept';
import type { Delta, Edition, Release } from '../vocabulary/release';
import type { SchemeDefinition } from '../vocabulary/scheme';

export const ARCHIVE_FORMAT = 1;

/**
 * An archive as JSON: every release and the draft, each stored as its changes. An edition is referred to by its index
 * in `editions`.
 */
export interface ArchiveJson {
  format: number;
  definitions: readonly SchemeDefinition[];
  /** A base always comes before the editions built on it. */
  editions: (Omit<Edition, 'base' | 'changes'> & { base: number | null; changes: [string, Concept | null][] })[];
  releases: (Omit<Release, 'editions'> & { editions: number[] })[];
  draft: number[];
}

export function archiveToJson(archive: Pick<Archive, 'definitions' | 'stored' | 'draft'>): ArchiveJson {
  const places = new Map<Edition, number>();
  const editions: ArchiveJson['editions'] = [];
  const placeOf = (edition: Edition): number => {
    if (!places.has(edition)) {
      const base = edition.base && placeOf(edition.base);
      places.set(edition, editions.push({ ...edition, base, changes: [...edition.changes] }) - 1);
    }
    return places.get(edition)!;
  };
  const releases = archive.stored.map((it) => ({ ...it, editions: [...it.editions.values()].map(placeOf) }));
  const draft = archive.draft.map(placeOf);
  return { format: ARCHIVE_FORMAT, definitions: archive.definitions, editions, releases, draft };
}

/** `changesAt` supplies an edition's changes in place of `json`. It is asked once, when they are first used. */
export function archiveFromJson(json: ArchiveJson, changesAt?: (place: number) => Delta): Archive {
  const editions: Edition[] = [];
  for (const { base, changes, ...edition } of json.editions) {
    const place = editions.length;
    let delta: Delta | undefined = changesAt ? undefined : new Map(changes);
    editions.push({
      ...edition,
      base: base === null ? null : editions[base]!,
      get changes() {
        return (delta ??= changesAt!(place));
      },
    });
  }
  const at = (places: number[]) => places.map((place) => editions[place]!);
  const releases = json.releases.map((release) => ({
    ...release,
    editions: new Map(at(release.editions).map((edition) => [edition.scheme.name, edition])),
  }));
  return new Archive(json.definitions, releases, at(json.draft));
}

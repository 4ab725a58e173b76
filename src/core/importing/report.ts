import { append, unique } from '../collections';
import type { Archive } from '../vocabulary/archive';
import { type Counts, diffTrees } from '../vocabulary/diff';
import type { IncomingScheme } from '../vocabulary/incoming';
import { conceptsOf, type Release } from '../vocabulary/release';
import { upstreamEditions } from './carry-schemes';
import type { SchemeConflict } from './local-changes';
import { countConcepts, countRestored } from './count-concepts';

export interface ImportReport {
  release: string;
  date: string;
  kind: Release['kind'];
  /** `back-filled` means that the release is older than one already stored, so it only adds history. */
  outcome: 'imported' | 'back-filled' | 'unchanged';
  /** The current release afterwards. */
  current: string;
  /** `counts` compares each scheme with the release that this one was built on. Of those `added`, `restored` had been retired. */
  schemes: { name: string; file: string; count: number; counts: Counts; restored?: number }[];
  /** The conflicts that `prefer` decided, or that arose in a sample scheme. */
  conflicts: SchemeConflict[];
  warnings: string[];
  /** The local release that holds the mappings which came with the keywords. */
  mappingRelease?: string;
}

export interface Outcome extends Pick<ImportReport, 'outcome' | 'conflicts'> {
  /** The release that holds the files. */
  name: string;
  /** The schemes that it did not hold before. */
  added: readonly string[];
}

export function reportOn(
  archive: Archive,
  incoming: readonly IncomingScheme[],
  { name, outcome, added, conflicts }: Outcome,
): ImportReport {
  const release = archive.release(name);
  const schemes = incoming.map(({ scheme, file }) => {
    const edition = release.editions.get(scheme.name)!;
    const before = added.includes(scheme.name) ? edition.base : edition;
    const counted = countConcepts(archive.definitions, before, edition);
    const restored = before && counted.counts.added > 0 ? countRestored(before, edition) : 0;
    return { name: scheme.name, file, ...counted, ...(restored > 0 && { restored }) };
  });
  const borrowed = sharedIdWarnings(release, incoming);
  const warnings = unique(incoming.flatMap((it) => [...(it.warnings ?? []), ...(borrowed.get(it) ?? [])]));
  if (outcome === 'unchanged') warnings.push(...revertHint(archive, release, incoming));
  const { date, kind } = release;
  return { release: name, date, kind, outcome, current: archive.release().name, schemes, conflicts, warnings };
}

/**
 * Someone who imports a release again may be trying to undo later local changes, so this warning points to `valids
 * revert`.
 */
function revertHint(archive: Archive, release: Release, incoming: readonly IncomingScheme[]): string[] {
  const current = archive.release();
  const changed = incoming
    .map(({ scheme }) => scheme.name)
    .filter((name) => {
      const edition = release.editions.get(name);
      const superseded = release.kind !== 'local' && upstreamEditions(archive.stored).get(name) !== edition;
      const now = current.editions.get(name);
      return (
        !superseded &&
        now !== edition &&
        !(now && diffTrees(archive.treeOf(edition!), archive.treeOf(now)).length === 0)
      );
    });
  if (changed.length === 0) return [];
  const name = release.name.includes(' ') ? `"${release.name}"` : release.name;
  return [
    `The current release, ${current.name}, has local changes to ${changed.join(', ')}. ` +
      `To undo them, run: valids revert ${name}`,
  ];
}

/** Warns of ids that another scheme has too, since a lookup by id finds only the first. */
function sharedIdWarnings(release: Release, incoming: readonly IncomingScheme[]): Map<IncomingScheme, string[]> {
  const warnings = new Map<IncomingScheme, string[]>();
  for (const edition of release.editions.values()) {
    const { name, sample } = edition.scheme;
    if (sample) continue;
    const held = conceptsOf(edition);
    for (const other of incoming.filter(({ scheme }) => scheme.name !== name)) {
      const shared = other.concepts.filter(({ id, retired }) => !retired && held.has(id) && !held.get(id)!.retired);
      if (shared.length === 0) continue;
      const warning =
        `${other.file} has ${shared.length} of the ids of ${name}, such as that of "${shared[0]!.label}". ` +
        'A lookup by id finds only one of the two concepts.';
      append(warnings, other, warning);
    }
  }
  return warnings;
}

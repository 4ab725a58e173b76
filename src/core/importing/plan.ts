import { unique } from '../collections';
import { ValidsError } from '../errors';
import type { Archive } from '../vocabulary/archive';
import { type Concept, sameValue } from '../vocabulary/concept';
import { type Counts, countChanges, diffTrees } from '../vocabulary/diff';
import type { IncomingScheme } from '../vocabulary/incoming';
import { carryOver, type Concepts, conceptsOf, type Edition, makeEdition, type Release } from '../vocabulary/release';
import type { Tree } from '../vocabulary/tree';
import { absorb, losses } from './absorb';
import { identify, positionOf } from './identity';
import { keepLocalChanges, type SchemeConflict } from './local-changes';
import type { Side } from './merge';

export interface ImportOptions {
  name?: string;
  date?: string;
  prefer?: Side;
  /** Go ahead even if more than half of a scheme is removed. */
  force?: boolean;
}

export interface ImportReport {
  release: string;
  date: string;
  kind: Release['kind'];
  /** `back-filled`: older than a release already held, so it only adds history. */
  outcome: 'imported' | 'back-filled' | 'unchanged';
  /** The current release afterwards. */
  current: string;
  /** `counts` are against the release that this one was built on. */
  schemes: { name: string; file: string; count: number; counts: Counts }[];
  /** Those that `prefer` settled, or that arose on a sample. */
  conflicts: SchemeConflict[];
  warnings: string[];
  /** The local release that holds the mappings which came with the keywords. */
  mappingRelease?: string;
}

export interface ImportPlan {
  /** The archive with the new releases in it. Nothing is stored yet. */
  archive: Archive;
  report: ImportReport;
}

/** Works out all that an import does, or throws why it is refused. */
export function planImport(
  archive: Archive,
  incoming: readonly IncomingScheme[],
  options: ImportOptions = {},
  now = new Date(),
): ImportPlan {
  const identity = identify(archive, incoming, options, now);
  const upstream = identity.kind === 'upstream';
  const position = positionOf(archive, identity);
  const namesake = archive.releases.find(({ name }) => name === identity.name);
  const base = namesake ?? archive.releases.slice(0, position).findLast((it) => !upstream || it.kind !== 'local');
  const editions = incoming.map((it) => editionOf(archive, identity.name, it, base?.editions.get(it.scheme.name)));

  const finish = (next: Archive, release: Release, outcome: ImportReport['outcome']): ImportPlan => {
    const schemes = incoming.map(({ scheme: { name }, file }) => {
      const [before, after] = [base?.editions.get(name), next.treeOf(release.editions.get(name)!)];
      const counts = countChanges(diffTrees(before && next.treeOf(before), after));
      return { name, file, count: after.entries.length, counts };
    });
    const warnings = unique(incoming.flatMap((it) => [...(it.warnings ?? []), ...borrowedIds(next, release, it)]));
    const { name, date, kind } = release;
    const current = next.release().name;
    return { archive: next, report: { release: name, date, kind, outcome, current, schemes, conflicts, warnings } };
  };
  const conflicts: ImportReport['conflicts'] = [];

  const altered = editions.find((it) => it.changes.size > 0 || !sameValue(it.scheme.levels, it.base?.scheme.levels));
  if (base && !altered && (namesake || (!upstream && options.name === undefined))) {
    return finish(archive, base, 'unchanged');
  }
  if (namesake) {
    throw new ValidsError(
      'conflict',
      `Release ${namesake.name} already exists, and its ${altered?.scheme.name} differ from these. ` +
        'A release never changes: import them under another name with --name.',
      { field: 'name' },
    );
  }
  if (!options.force) editions.forEach((edition, i) => refuseMassRemoval(edition, incoming[i]!.file));

  const release: Release = { ...identity, editions: carryOver(base, editions) };
  const releases = archive.releases.toSpliced(position, 0, release);
  const next = archive.with(releases);
  if (position < archive.releases.length) return finish(next, release, 'back-filled');

  const kept = upstream ? keepLocalChanges(next, base, options.prefer) : undefined;
  if (!kept) return finish(next, release, 'imported');
  conflicts.push(...kept.conflicts);
  return finish(kept.release ? next.with([...releases, kept.release]) : next, release, 'imported');
}

function editionOf(archive: Archive, release: string, incoming: IncomingScheme, base?: Edition): Edition {
  const { name } = incoming.scheme;
  const rootId = incoming.scheme.rootId ?? base?.scheme.rootId;
  const definition = archive.current?.editions.get(name)?.scheme.definition ?? incoming.scheme.definition;
  const scheme = { ...incoming.scheme, ...(rootId && { rootId }), ...(definition && { definition }) };
  const before = conceptsOf(base);
  const after = absorb(incoming, before);
  if (base) dropKnownRetirements(after, before, archive.treeOf(base));
  return makeEdition(release, scheme, after, base);
}

/** An export states the retirements that history implies. Where history here says the same, they are no change. */
function dropKnownRetirements(after: Map<string, Concept>, before: Concepts, tree: Tree): void {
  const known = [...after.values()].filter(({ id, retired, replacedBy = [] }) => {
    const last = retired && !before.has(id) ? tree.lastKnown(id) : undefined;
    return last && sameValue(last.concept.replacedBy ?? last.takenBy ?? [], replacedBy);
  });
  // A concept that is new here and already retired needs its retired parents for its path.
  const needed = new Set([...after.values()].filter((it) => it.retired && !tree.lastKnown(it.id)).map((it) => it.id));
  for (const id of needed) needed.add(after.get(id)?.parent ?? id);
  for (const { id } of known) if (!needed.has(id)) after.delete(id);
}

/** An id is looked up without its scheme, so one that two schemes hold finds only the first. */
function borrowedIds(archive: Archive, release: Release, { file, scheme, concepts }: IncomingScheme): string[] {
  const others = [...release.editions.values()].filter((it) => it.scheme.name !== scheme.name && !it.scheme.sample);
  return others.flatMap((edition) => {
    const tree = archive.treeOf(edition);
    const shared = concepts.filter(({ id, retired }) => !retired && tree.get(id));
    if (shared.length === 0) return [];
    return (
      `${file} has ${shared.length} of the ids of ${edition.scheme.name}, such as that of "${shared[0]!.label}". ` +
      'A lookup by id finds only one of the two concepts.'
    );
  });
}

function refuseMassRemoval(edition: Edition, file: string): void {
  if (!edition.base || edition.base.scheme.sample) return;
  const { lost, of } = losses(conceptsOf(edition.base), conceptsOf(edition));
  if (lost * 2 <= of) return;
  throw new ValidsError(
    'conflict',
    `${file} would remove ${lost} of the ${of} keywords of ${edition.scheme.name}, as an import replaces the whole ` +
      'scheme. If the file is complete and that is meant, add --force.',
    { field: 'force', file },
  );
}

import { unique } from '../collections';
import { ValidsError } from '../errors';
import type { Archive } from '../vocabulary/archive';
import { type Concept, sameValue } from '../vocabulary/concept';
import { type Counts, countChanges, diffTrees } from '../vocabulary/diff';
import type { IncomingScheme } from '../vocabulary/incoming';
import { carryOver, type Concepts, conceptsOf, type Edition, makeEdition, type Release } from '../vocabulary/release';
import type { Tree } from '../vocabulary/tree';
import { absorb, losses } from './absorb';
import { freeReleaseName, identify, positionOf } from './identity';
import { type Conflict, mergeConcepts, type Side } from './merge';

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
  /** Those that `prefer` settled. */
  conflicts: (Conflict & { scheme: string })[];
  warnings: string[];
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
    const warnings = unique(incoming.flatMap((it) => it.warnings ?? []));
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
  if (position < archive.releases.length) return finish(archive.with(releases), release, 'back-filled');

  const merged = upstream && keepLocalChanges(archive, base, release, options.prefer ?? 'upstream', conflicts);
  if (conflicts.length > 0 && !options.prefer) {
    throw new ValidsError(
      'conflict',
      `Release ${release.name} conflicts with local changes, so nothing was written. ` +
        `Settle it with --prefer upstream or --prefer local.\n` +
        conflicts.map(({ scheme, message }) => `  ${scheme}: ${message}`).join('\n'),
      { field: 'prefer', conflicts },
    );
  }
  return finish(archive.with(merged ? [...releases, merged] : releases), release, 'imported');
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

/** The local release that goes on top of a new upstream one, if any local change remains. */
function keepLocalChanges(
  archive: Archive,
  base: Release | undefined,
  upstream: Release,
  prefer: Side,
  conflicts: ImportReport['conflicts'],
): Release | undefined {
  const name = freeReleaseName(archive, `${upstream.name}-local`);
  const editions: Edition[] = [];
  if (archive.current?.kind !== 'local') return undefined;
  for (const [scheme, local] of archive.current.editions) {
    const [original, theirs] = [base?.editions.get(scheme), upstream.editions.get(scheme)];
    if (local === original) continue;
    if (!theirs || theirs === original) {
      editions.push(local);
      continue;
    }
    const sides = { base: conceptsOf(original), local: conceptsOf(local), upstream: conceptsOf(theirs) };
    const merge = mergeConcepts(sides, prefer);
    conflicts.push(...merge.conflicts.map((conflict) => ({ scheme, ...conflict })));
    const edition = makeEdition(name, theirs.scheme, merge.concepts, theirs);
    if (edition.changes.size > 0) editions.push(edition);
  }
  if (editions.length === 0) return undefined;
  const notes = `Release ${upstream.name} with the local changes of ${archive.current.name}.`;
  const date = upstream.date > archive.current.date ? upstream.date : archive.current.date;
  return { name, date, kind: 'local', notes, merges: upstream.name, editions: carryOver(upstream, editions) };
}

import { memoize } from '../collections';
import {
  type Change,
  changeBetween,
  diffRedirects,
  type RedirectChanges,
  retirementAction,
  withRedirects,
} from './diff';
import type { Entry } from './entry';
import type { Edition } from './release';
import type { Snapshot } from './snapshot';
import type { Tree } from './tree';

export interface HistoryEvent extends Change {
  release: string;
  date: string;
}

/** What each edition did to the redirects. It is the same for every concept of a tree, so it is worked out once. */
const redirectSteps = memoize<Tree, Map<Edition, Map<string, RedirectChanges>>>(() => new Map());

/** All that happened to a concept up to a release, oldest first. */
export function historyOf(snapshot: Snapshot, id: string): HistoryEvent[] {
  const { archive } = snapshot;
  const { tree, entry: last } = snapshot.locate(id);
  const lineage = archive.lineage(tree.scheme.name);
  const entries = lineage.entries.get(last.id);
  const releases = lineage.editions
    .slice(0, lineage.editions.indexOf(tree.edition) + 1)
    .map((edition) => archive.release(edition.release));
  const asItWas = (entry: Entry) => {
    const { retired, ...view } = tree.view(entry);
    return { ...view, selectable: entry.selectable };
  };
  const stateAt = (index: number) => entries.find((entry) => entry.from <= index && index < entry.to);

  const events: HistoryEvent[] = [];
  let before: Entry | undefined;
  let earlier: Edition | undefined;
  releases.forEach(({ name, date, kind }, index) => {
    const after = stateAt(index);
    // The starter's files have no long names, so it would seem to drop one that the next release puts back.
    const lacksLongName = kind === 'starter' && before?.concept.longName && after && !after.concept.longName;
    if (lacksLongName && releases[index + 1]?.kind === 'upstream' && stateAt(index + 1)) return;
    // An upstream release lacks the local changes that the next release restores, so that gap is not reported.
    const merged = releases[index + 1]?.merges === name;
    if (merged && changeBetween(after, stateAt(index + 1), asItWas)) return;
    let change = changeBetween(before, after, asItWas);
    if (!merged) {
      const edition = lineage.editions[index]!;
      const steps = redirectSteps(tree);
      if (!steps.has(edition)) steps.set(edition, diffRedirects(earlier, edition, tree));
      const redirects = steps.get(edition)!.get(last.id);
      if (redirects) change = withRedirects(change, asItWas(after ?? last), redirects);
      earlier = edition;
    }
    before = after;
    if (!change) return;
    if (change.kind === 'added' && events.length > 0) change.action = 'restored';
    if (!after && !tree.has(last)) change.replacedBy = tree.heirs(last.id).entries.map((heir) => tree.view(heir));
    if (change.kind === 'removed') {
      // A keyword that was restored later has no successors now, so those of that release are asked for.
      const heirs = archive.snapshot(name).findTree(tree.scheme.name)?.heirs(last.id).entries ?? [];
      change.action = retirementAction(
        heirs.length,
        heirs.some(({ id }) => lineage.entries.get(id)[0]!.from < index),
      );
    }
    events.push({ release: name, date, ...change });
  });
  return events;
}

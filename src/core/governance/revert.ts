import { groupBy } from '../collections';
import { quote } from '../validation/verdict';
import { type Concept, sameConcept, sameValue } from '../vocabulary/concept';
import { spellingText } from '../vocabulary/redirect';
import type { Snapshot } from '../vocabulary/snapshot';
import { isLive } from '../vocabulary/concept-state';
import { type AppliedChanges, applyChanges } from './apply';
import { type ProposedChange, type Revise, SINGLE_FIELDS } from './change';
import type { Effect } from './effect';
import { fieldNoun } from '../vocabulary/field-nouns';
import { mergeLists, LIST_FIELDS } from './lists';
import type { Proposal } from './proposal';
import { type Overlay, Workspace } from './workspace';

/**
 * Replays a published proposal to find what it did. `together` are the proposals of its release, in order, and `start`
 * is the release before.
 */
export function replayProposal(start: Snapshot, together: readonly Proposal[], id: string): AppliedChanges {
  const pending = [...together];
  for (let workspace = new Workspace(start); ;) {
    // As in the draft, a proposal waits for one that it builds on.
    const ready = Math.max(
      0,
      pending.findIndex(({ changes }) => applyChanges(workspace, changes).faults.length === 0),
    );
    const proposal = pending.splice(ready, 1)[0]!;
    const applied = applyChanges(workspace, proposal.changes);
    if (proposal.id === id) return applied;
    workspace = applied.after;
  }
}

/** The changes that undo in `draft` what a proposal did. Whatever has changed since is kept, with a warning. */
export function undoingChanges({ effects, redirects }: AppliedChanges, draft: Workspace) {
  const changes: ProposedChange[] = [];
  const warnings: string[] = [];
  const overlayOf = ({ now }: Pick<Effect, 'now'>) => draft.scheme(now.scheme.name);
  const present = effects.filter((effect) => overlayOf(effect)?.get(effect.id));
  const depth = ({ id, was, now }: Effect) => (was.get(id) ? was : now).line(id).length;
  // Undoing from the top down never puts a keyword under one that still lies below it.
  const ordered = present.toSorted((a, b) => depth(a) - depth(b));

  for (const effect of ordered.filter(({ before }) => isLive(before))) {
    const overlay = overlayOf(effect)!;
    const { id, after } = effect;
    const current = overlay.get(id)!;
    if (!sameValue([current.retired, current.replacedBy], [after.retired, after.replacedBy])) {
      warnings.push(`${overlay.shown(id)} was retired, restored or given other successors since, so it is left alone.`);
      continue;
    }
    const change = undoFields(effect, current, overlay, warnings);
    if (change) changes.push(change);
  }
  for (const effect of ordered.filter(({ before, after }) => before?.retired && after.retired)) {
    const { id, before, after, was } = effect;
    const unchanged = sameConcept(overlayOf(effect)!.get(id), after);
    if (unchanged && before!.replacedBy) changes.push({ op: 'retire', id, replacedBy: [...before!.replacedBy] });
    else warnings.push(`The retired ${was.shown(id)} keeps the successors that it has now.`);
  }

  const restored = new Set(changes.filter(({ op }) => op === 'restore').map(({ id }) => id));
  const leaving = new Set(changes.filter((it) => 'parent' in it).map(({ id }) => id));
  const arrivals = ordered.filter(({ before, after }) => !isLive(before) && isLive(after));
  const predecessors = predecessorsIn(draft, arrivals);
  const depthNow = (effect: Effect) => overlayOf(effect)!.line(effect.id).length;
  for (const effect of arrivals.toSorted((a, b) => depthNow(b) - depthNow(a))) {
    const { id, before, after, now } = effect;
    const overlay = overlayOf(effect)!;
    if (!isLive(overlay.get(id))) continue;
    const succeeded = predecessors.get(id)?.map((it) => it.predecessor) ?? [];
    const reason =
      (!sameConcept(overlay.get(id), after) && 'it was changed since') ||
      (overlay.children(id).some((it) => !leaving.has(it.id)) && 'keywords below it stay') ||
      (succeeded.some((it) => !now.get(it)?.replacedBy?.includes(id)) &&
        'it has since become the successor of another keyword');
    if (reason) {
      warnings.push(`${overlay.shown(id)} is kept, because ${reason}.`);
      continue;
    }
    // Records that took up a successor are led back to the keyword that it replaced.
    const replacedBy = [...(before?.replacedBy ?? succeeded.filter((it) => restored.has(it)))];
    changes.push({ op: 'retire', id, ...(replacedBy.length > 0 && { replacedBy }) });
    leaving.add(id);
  }

  for (const effect of redirects) {
    const { spelling, before, after, now } = effect;
    const target = overlayOf(effect)?.redirected(spelling);
    if (target === after) changes.push({ op: 'redirect', scheme: now.scheme.name, ...spelling, id: before });
    else if (target !== before)
      warnings.push(`The redirect of ${quote(spellingText(spelling))} was changed since, so it is kept.`);
  }
  return { changes, warnings };
}

/** The retired keywords in the schemes that the effects touch, grouped by successor. */
function predecessorsIn(draft: Workspace, effects: readonly Effect[]) {
  const successions = [...new Set(effects.map(({ now }) => now.scheme.name))].flatMap((name) => {
    const overlay = draft.scheme(name)!;
    const ids = new Set([...overlay.published.retired().map(({ id }) => id), ...overlay.revisions.keys()]);
    return [...ids].flatMap((predecessor) =>
      (overlay.get(predecessor)!.replacedBy ?? []).map((id) => ({ id, predecessor })),
    );
  });
  return groupBy(successions, ({ id }) => id);
}

function undoFields({ id, before, after }: Effect, current: Concept, overlay: Overlay, warnings: string[]) {
  const values: Record<string, unknown> = {};
  const base: Record<string, unknown> = {};
  for (const field of SINGLE_FIELDS) {
    const [old, given, now] = [before!, after, current].map((it) =>
      field === 'parent' ? it.parent : (it[field] ?? ''),
    );
    if (old === given || old === now) continue;
    if (now === given) [values[field], base[field]] = [old, now];
    else warnings.push(`The ${fieldNoun(field)} of ${overlay.shown(id)} was changed since, so it is kept.`);
  }
  for (const field of LIST_FIELDS) {
    const now = current[field] ?? [];
    const undone = mergeLists<object>(after[field] ?? [], before![field] ?? [], now);
    if (!sameValue(undone, now)) [values[field], base[field]] = [undone, now];
  }
  const samePlace = current.level === after.level && current.parent === after.parent;
  if (samePlace && before!.level !== after.level) values.level = before!.level ?? '';
  if (!after.retired && Object.keys(values).length === 0) return undefined;
  const op = after.retired ? 'restore' : 'label' in values ? 'rename' : 'parent' in values ? 'move' : 'edit';
  return { op, id, ...values, base } as Revise;
}

import { COMMAND_LINE } from '../../core/accounts/user';
import type { HeldProposal } from '../../core/governance/on-hold';
import { retireScheme, revertTo } from '../../core/importing/revert';
import type { Archive } from '../../core/vocabulary/archive';
import type { Counts } from '../../core/vocabulary/diff';
import { type AuditActor, recordAudit } from '../audit-log';
import type { Store } from '../store';

export interface UndoOptions {
  /** The name of the new release. */
  name?: string;
  dryRun?: boolean;
}

export interface UndoneScheme {
  name: string;
  /** The new release no longer has the scheme. */
  retired: boolean;
  counts: Counts;
}

/** What a revert, or the retirement of a scheme, changes. */
export interface UndoReport {
  /** The new current release. */
  release: string;
  /** The release that was current before. */
  from: string;
  schemes: UndoneScheme[];
  /** The approved proposals that it puts on hold. */
  held: HeldProposal[];
  dryRun: boolean;
}

/** Stores a new current release with the keywords of an earlier one. */
export function storeRevert(store: Store, target: string, options: UndoOptions, actor: AuditActor = COMMAND_LINE) {
  return storeUndo(store, options, actor, 'release.revert', (archive) => ({
    next: revertTo(archive, target, options.name),
    subject: target,
  }));
}

/** Stores a new current release without a scheme. */
export function storeRetirement(store: Store, scheme: string, options: UndoOptions, actor: AuditActor = COMMAND_LINE) {
  return storeUndo(store, options, actor, 'scheme.retire', (archive) => ({
    next: retireScheme(archive, scheme, options.name),
    subject: archive.snapshot().tree(scheme).scheme.name,
  }));
}

function storeUndo(
  store: Store,
  { dryRun = false }: UndoOptions,
  actor: AuditActor,
  action: string,
  plan: (archive: Archive) => { next: Archive; subject: string },
): Promise<UndoReport> {
  return store.write(async (transaction) => {
    const { archive, manager } = transaction;
    const { next, subject } = plan(archive);
    const from = archive.release().name;
    const schemes = await store.planner.undone(next, from);
    const report = { release: next.release().name, from, schemes };
    const held = await store.planner.newlyHeld(archive, next, store.approved);
    if (!dryRun) {
      await transaction.save(next);
      const details = { ...report, schemes: schemes.map(({ name }) => name), held: held.map(({ number }) => number) };
      await recordAudit(manager, { actor, action, subject, details });
    }
    return { ...report, held, dryRun };
  });
}

import { COMMAND_LINE } from '../../core/accounts/user';
import type { HeldProposal } from '../../core/governance/on-hold';
import { defineScheme, type NewScheme } from '../../core/importing/define-scheme';
import type { FileImportOptions } from '../../core/importing/import-files';
import type { Archive } from '../../core/vocabulary/archive';
import type { SourceFile } from '../../core/text/source-file';
import type { StoredImport } from './import-plan';
import { type AuditActor, recordAudit } from '../audit-log';
import { approvedProposals } from '../proposals/read';
import type { Store } from '../store';

export type { HeldProposal, StoredImport };

/** Stores one release for each list of files: all of them, or none. */
export function storeImport(
  store: Store,
  releases: readonly (readonly SourceFile[])[],
  options: FileImportOptions & { dryRun?: boolean },
  actor: AuditActor = COMMAND_LINE,
): Promise<StoredImport[]> {
  return store.write(async (transaction) => {
    const { archive, reports } = await store.planner.imports(transaction.archive, {
      files: releases.flat(),
      counts: releases.map(({ length }) => length),
      options,
      approved: await approvedProposals(transaction.manager),
    });
    if (!archive) return reports;
    await transaction.save(archive);
    for (const { release, kind, outcome, current, schemes, conflicts, mappingRelease } of reports) {
      if (outcome === 'unchanged') continue;
      const { prefer, force } = options;
      const details = {
        kind,
        outcome,
        current,
        schemes: schemes.map(({ name }) => name),
        prefer,
        force,
        conflicts,
        mappingRelease,
      };
      await recordAudit(transaction.manager, { actor, action: 'release.import', subject: release, details });
    }
    return reports;
  });
}

/** Returns the archive whose current release brings the scheme in. */
export function storeScheme(store: Store, scheme: NewScheme, actor: AuditActor): Promise<Archive> {
  return store.write(async (transaction) => {
    const { archive, definition } = defineScheme(transaction.archive, scheme);
    await transaction.save(archive);
    const details = { release: archive.release().name, levels: definition.levels };
    await recordAudit(transaction.manager, { actor, action: 'scheme.define', subject: definition.name, details });
    return archive;
  });
}

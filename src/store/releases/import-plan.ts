import { type HeldProposal, newlyHeld } from '../../core/governance/on-hold';
import { withLists } from '../../core/importing/built-in-lists';
import { type FileImportOptions, importFiles } from '../../core/importing/import-files';
import type { ImportReport } from '../../core/importing/plan';
import { LIMITS } from '../../core/limits';
import type { Archive } from '../../core/vocabulary/archive';
import { sizeOfFiles, type SourceFile } from '../../core/text/source-file';
import { builtInLists } from '../../config/seeds/starter';
import { decodeProposals, type EncodedProposals } from '../proposals/json';

export interface StoredImport extends ImportReport {
  /** The approved proposals that the import puts on hold. If it makes several releases, the last report lists them. */
  held: HeldProposal[];
}

export interface ImportJob {
  /** The files of every release, in order. */
  files: readonly SourceFile[];
  /** How many of the files each release has. */
  counts: number[];
  options: FileImportOptions & { dryRun?: boolean };
  approved: EncodedProposals;
}

export const isLargeImport = (files: readonly SourceFile[]): boolean => sizeOfFiles(files) > LIMITS.listBytes;

export interface PlannedImports {
  reports: StoredImport[];
  /** The archive to store. It is absent for a dry run and for an import that changes nothing. */
  archive?: Archive;
}

/** All of an import that needs no database, so that a worker can do it. */
export async function planImports(before: Archive, job: ImportJob): Promise<PlannedImports> {
  const files = [...job.files];
  const releases = job.counts.map((count) => files.splice(0, count));
  const { archive, reports } = await importFiles(withLists(before, builtInLists), releases, job.options);
  const held = newlyHeld(before, archive, decodeProposals(job.approved));
  return {
    reports: reports.map((report) => ({ ...report, held: report === reports.at(-1) ? held : [] })),
    archive: job.options.dryRun || archive === before ? undefined : archive,
  };
}

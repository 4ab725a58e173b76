// What a command does to each record. A job is plain data, so that a worker thread can be given it.
import type { CheckOptions, FixedRecord, FixOptions, RecordReport } from '../../core/records';
import { isNetcdfHeader } from '../../core/records/netcdf/header';
import { ncattedCommand } from '../../core/records/netcdf/ncatted';
import { inspector, type Profile } from '../../core/records/profiles';
import { type RecordTrainingData, trainingDataOf } from '../../core/usage/training-data';
import type { SourceFile } from '../../core/text/source-file';
import { nameOfPath } from '../../files/record-files';
import type { DiffForm } from './diff';
import type { RecordWork } from './local-work';

interface Trimming {
  /**
   * Leave valid keywords out of each report, except from its `counts`, because they are slow to send between threads.
   */
  faultsOnly?: boolean;
}

export interface CheckJob extends Trimming {
  kind: 'check';
  profile?: Profile;
  /** Give the whole report as JSON, and leave the keywords out of the report itself. */
  json?: boolean;
  /** Also return the training data of each record. */
  trainingData?: boolean;
}

export interface FixJob extends FixOptions, Trimming {
  kind: 'fix';
  write?: boolean;
  diff?: DiffForm;
}

export type Checked = RecordReport & { json?: string; trainingData?: RecordTrainingData[] };

export interface Mended extends Omit<FixedRecord, 'bytes'> {
  /** What was read, and what is to be written in its place. */
  toWrite?: { original: SourceFile; bytes: Uint8Array };
  diff?: string | Uint8Array;
  /** The `ncatted` command that makes the changes. Valids never writes to a binary netCDF file itself. */
  command?: string;
}

export type Job = CheckJob | FixJob;
export type ResultOf<J extends Job> = J extends FixJob ? Mended : Checked;
export type Runner<J extends Job> = (file: SourceFile) => Promise<ResultOf<J>>;

export function runnerOf<J extends Job>(work: RecordWork, job: J): Runner<J> {
  return (job.kind === 'fix' ? fixer(work, job) : checker(work, job)) as Runner<J>;
}

function checker(work: RecordWork, job: CheckJob): Runner<CheckJob> {
  const inspect = job.profile && inspector(job.profile);
  return async (file) => {
    const trainingData: RecordTrainingData[] = [];
    const inspectAndLearn: CheckOptions['inspect'] = (record, keywords) => {
      trainingData.push(trainingDataOf(record, keywords));
      return inspect?.(record, keywords) ?? [];
    };
    const report = await work.check(file, { inspect: job.trainingData ? inspectAndLearn : inspect });
    if (job.trainingData) return { ...trimmed(report, job), trainingData };
    if (!job.json) return trimmed(report, job);
    return { ...report, keywords: [], json: JSON.stringify({ file: file.name, ...report }, null, 2) };
  };
}

function fixer(work: RecordWork, job: FixJob): Runner<FixJob> {
  const diffs = job.diff && import('./diff.js');
  return async (original) => {
    const { bytes, changes, remaining } = await work.fix(original, job);
    if (isNetcdfHeader(original)) {
      const path = original.name === nameOfPath('-') ? undefined : original.name;
      const command = changes.length > 0 ? ncattedCommand(original, bytes, path) : undefined;
      return { changes, remaining: trimmed(remaining, job), command };
    }
    return {
      changes,
      remaining: trimmed(remaining, job),
      toWrite: job.write ? { original, bytes } : undefined,
      diff: changes.length > 0 ? (await diffs)?.diffOf(original, bytes, job.diff!) : undefined,
    };
  };
}

function trimmed(report: RecordReport, { faultsOnly }: Trimming): RecordReport {
  return faultsOnly ? { ...report, keywords: report.keywords.filter(({ status }) => status !== 'valid') } : report;
}

import { type ImportJob, planImports } from '../../store/releases/import-plan';
import { discardable } from '../discard';
import type { WorkerData } from '../task';
import * as draft from './draft';
import * as proposalReplies from './proposal-replies';
import * as proposals from './proposals';
import * as protocols from './protocols';
import * as reading from './reading';
import { check, fix, render, worksheet } from './records';
import * as templates from './templates';
import * as usage from './usage';

/**
 * Every task. Inputs and outputs are plain data. What can be large must be in an input's `files`, in a buffer or in an
 * output's `archive`, since only those are sent in pieces.
 */
export const TASKS = {
  ...draft,
  ...proposalReplies,
  ...proposals,
  ...protocols,
  ...reading,
  ...templates,
  ...usage,
  ...{ check, fix, render, worksheet },
  import: (job: ImportJob, { archive }: WorkerData) =>
    planImports(archive, { ...job, files: job.files.flatMap((file) => discardable([file], file.bytes)) }),
} satisfies Record<string, (input: never, held: WorkerData) => object>;

export type TaskName = keyof typeof TASKS;
export type InputOf<T extends TaskName> = Parameters<(typeof TASKS)[T]>[0];
export type OutputOf<T extends TaskName> = Awaited<ReturnType<(typeof TASKS)[T]>>;

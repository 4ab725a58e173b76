import type { Command } from 'commander';
import { ValidsError } from '../../core/errors';
import type { FixOptions } from '../../core/records';
import { skippedLines } from '../../core/records/audit/skipped';
import { findRecords } from '../../files/find-records';
import { hasChanged, replaceFile } from '../../files/record-files';
import { type DecisionWithLine, loadDecisions } from '../deciding/decisions';
import { EXIT } from '../exit';
import { print, printError, printNote } from '../output/print';
import { type Checker, openChecker } from '../records/checker';
import { printDiff } from '../records/diff';
import { eachRecord, isFailure } from '../records/each-record';
import { FixSummary, remarksOn } from '../records/fix-summary';
import { formatsHelp } from '../records/formats-help';
import type { Mended } from '../records/jobs';
import { jsonList } from '../records/reporter';
import { RunTotals } from '../records/tally';
import type { FileTask } from '../records/file-tasks';
import { readingCommand, type SourceOptions } from '../source';

interface Options extends SourceOptions, Omit<FixOptions, 'decisions'> {
  write?: boolean;
  decisions?: string;
  interactive?: boolean;
}

const DEFAULT_WORKSHEET = 'valids-decisions.csv';

export function fixCommand(program: Command): void {
  const command = readingCommand(program, 'fix <path...>')
    .description('mend the keywords whose fix is certain, and others on request; without --write, only print a diff')
    .option('--write', 'replace the files; a record from standard input goes to standard output')
    .option('--likely', 'also write the likely keyword of each fault that has one')
    .option('--decisions <file>', 'also apply the answers in this worksheet (see "audit --worksheet")')
    .option(
      '--interactive',
      `ask once about each remaining fault, and save the answers in the file of --decisions, or in ${DEFAULT_WORKSHEET}`,
    )
    .option('--complete', 'also fill in long names, UUIDs and resolution ranges')
    .addHelpText('after', formatsHelp)
    .action((given: string[]) => fix(given, command.optsWithGlobals<Options>()));
}

async function fix(given: string[], options: Options): Promise<void> {
  const { json, write, complete, likely } = options;
  if (given.includes('-')) checkStandardStreams(options);
  const { paths, skipped } = await findRecords(given);
  const checker = await openChecker(options);
  const decisions = await decisionsFor(checker, paths, options);
  const [list, tally] = [json ? jsonList() : undefined, new RunTotals(checker.release, skipped)];
  const summary = new FixSummary(tally, decisions);
  const diff = json ? 'text' : write ? undefined : process.stdout.isTTY ? 'text' : 'bytes';
  await eachRecord(
    { checker, paths, job: { kind: 'fix', complete, likely, decisions, write, diff, faultsOnly: !json } },
    (task) => deliver(task, options),
    (outcome) => {
      list?.add(outcome);
      if (isFailure(outcome)) {
        tally.failed++;
        return json ? undefined : printError(outcome.error);
      }
      summary.add(outcome);
      if (!json) printNote(...remarksOn(outcome.file, outcome));
    },
  );
  process.exitCode = tally.exitCode() || (summary.leavesFaults ? EXIT.notValid : EXIT.fine);
  list?.end();
  for (const line of list ? skippedLines(skipped) : summary.lines(write)) printNote(line);
}

function checkStandardStreams({ json, write, interactive, decisions }: Options): void {
  const clash =
    (json && write && '--json cannot go with --write for standard input: both need standard output.') ||
    (interactive && '--interactive reads its answers from standard input, so the record must be a file.') ||
    (decisions === '-' && 'The record and the decisions cannot both come from standard input.');
  if (clash) throw new ValidsError('malformed', clash);
}

async function decisionsFor(
  checker: Checker,
  paths: string[],
  options: Options,
): Promise<DecisionWithLine[] | undefined> {
  const { interactive, decisions, likely } = options;
  if (!interactive) return decisions === undefined ? undefined : loadDecisions(checker, decisions);
  const { askAboutFaults } = await import('../deciding/interview.js');
  return askAboutFaults(checker, paths, decisions ?? DEFAULT_WORKSHEET, likely);
}

async function deliver({ path, result, again }: FileTask<Mended>, { json }: Options) {
  let mended = await result();
  // Two paths can lead to one file, and the first may have been written since this one was read.
  if (mended.toWrite && mended.changes.length > 0 && path !== '-' && hasChanged(mended.toWrite.original)) {
    mended = await again();
  }
  const { toWrite, changes, diff, command, remaining } = mended;
  const changed = changes.length > 0;
  if (toWrite && path === '-') process.stdout.write(toWrite.bytes);
  else if (toWrite && changed) await replaceFile(toWrite.original, toWrite.bytes);
  else if (diff && !json) printDiff(diff);
  else if (command && !json) print(command);
  return { changes, written: changed && toWrite !== undefined, diff, command, remaining };
}

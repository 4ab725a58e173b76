import type { Command } from 'commander';
import { ValidsError } from '../../core/errors';
import type { SourceFile } from '../../core/vocabulary/incoming';
import { findRecords, replaceFile } from '../../sources/record-files';
import { EXIT } from '../exit';
import { count, printError } from '../output/print';
import { type Checker, openChecker } from '../records/checker';
import { diffText, printDiff } from '../records/diff';
import { eachRecord, failed } from '../records/each-record';
import { jsonList } from '../records/reporter';
import { Tally } from '../records/tally';
import { readingCommand, type SourceOptions } from '../source';

interface Options extends SourceOptions {
  write?: boolean;
  complete?: boolean;
}

export function fixCommand(program: Command): void {
  const command = readingCommand(program, 'fix <path...>')
    .description('mend the keywords whose fix is certain; prints a diff unless --write')
    .option('--write', 'replace the files; a record from standard input goes to standard output')
    .option('--complete', 'also fill in long names, UUIDs and resolution ranges')
    .action(async (given: string[]) => {
      const options = command.optsWithGlobals<Options>();
      const { json, write } = options;
      if (json && write && given.includes('-')) {
        throw new ValidsError(
          'malformed',
          '--json cannot go with --write for standard input: both need standard output.',
        );
      }
      const { paths, skipped } = await findRecords(given);
      const checker = await openChecker(options);
      const [list, tally] = [json ? jsonList() : undefined, new Tally(checker.release, skipped)];
      let [changes, files, faulty] = [0, 0, false];
      await eachRecord(
        paths,
        (file, path) => mend(checker, file, path, options),
        (outcome) => {
          list?.add(outcome);
          if (failed(outcome)) {
            tally.failed++;
            return json ? undefined : printError(outcome.error);
          }
          tally.add(outcome.remaining);
          changes += outcome.changes.length;
          files += Math.sign(outcome.changes.length);
          faulty ||= !write && outcome.changes.some(({ kind }) => kind === 'fix');
        },
      );
      process.exitCode = tally.exitCode() || (faulty ? EXIT.notValid : EXIT.fine);
      if (list) return list.end();
      // Standard output holds only the diff, or the record.
      process.stderr.write(`${summary(changes, files, write, tally).join('\n')}\n`);
    });
}

async function mend(checker: Checker, file: SourceFile, path: string, { complete, write, json }: Options) {
  const { bytes, changes, remaining } = await checker.fix(file, { complete });
  const changed = changes.length > 0;
  if (write && path === '-') process.stdout.write(bytes);
  else if (write && changed) await replaceFile(file, bytes);
  else if (changed && !json) printDiff(file, bytes);
  const diff = json && changed ? diffText(file, bytes) : undefined;
  return { changes, written: changed && write === true, diff, remaining };
}

function summary(changes: number, files: number, written: boolean | undefined, tally: Tally): string[] {
  const amount = `${count(changes, 'change')} in ${count(files, 'record')}`;
  const done = written ? `Made ${amount}. Now:` : `--write would make ${amount}. After that:`;
  const hint = tally.notValid > 0 ? ['What is left needs a person; "valids check" lists it.'] : [];
  return [changes > 0 ? done : 'Nothing to mend.', ...tally.summary(), ...hint];
}

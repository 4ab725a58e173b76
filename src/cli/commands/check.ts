import { type Command, Option } from 'commander';
import { ValidsError } from '../../core/errors';
import { skippedLines } from '../../core/records/audit/skipped';
import { loadProfile } from '../../files/profiles';
import { findRecords } from '../../files/find-records';
import { printNote } from '../output/print';
import { openChecker } from '../records/checker';
import { eachRecord, isFailure } from '../records/each-record';
import { formatsHelp } from '../records/formats-help';
import { junitReporter } from '../records/junit-report';
import { jsonReporter } from '../records/reporter';
import { sarifReporter } from '../records/sarif-report';
import { RunTotals } from '../records/tally';
import { textReporter } from '../records/text-report';
import { readingCommand, type SourceOptions } from '../source';

const REPORTERS = { text: textReporter, json: jsonReporter, sarif: sarifReporter, junit: junitReporter };

const PROFILE_HELP = `
A profile file is JSON with a "name", "rules" and perhaps "extends":
  - A rule with "scheme" can demand required, minDepth and includes (this
    keyword or one below it).
  - A rule with "field" can demand required, once, maxLength, maxLineLength,
    pattern, values, form (date, latitude, longitude, quantity or url), and
    sameAs or atMost another field.
  - "in" repeats a rule within each such element, and "unless" lifts it where
    that field exists.
  - A field is a path, a list of paths, or an object that gives those by format.
    A path is element names between slashes, without namespace prefixes. It may
    use *, A|B, "A or B/C" and the tests [Child], [Child=TEXT|OTHER],
    [Child~PART] and [.=TEXT].`;

interface Options extends SourceOptions {
  profile?: string;
  format?: keyof typeof REPORTERS;
  strict?: boolean;
}

export function checkCommand(program: Command): void {
  const command = readingCommand(program, 'check <path...>')
    .description('check the keywords of metadata records: files, folders, or - for standard input')
    .option('--profile <profile>', 'also check the records against a profile: dif, ipy or a file of your own')
    .addOption(new Option('--format <format>', 'the form of the report').choices(Object.keys(REPORTERS)))
    .option('--strict', 'also fail on warnings and on keywords that could not be checked')
    .addHelpText('after', formatsHelp)
    .addHelpText('after', PROFILE_HELP)
    .action(async (given: string[]) => {
      const options = command.optsWithGlobals<Options>();
      const { json, format = json ? 'json' : 'text', profile } = options;
      if (json && (format === 'text' || format === 'junit')) {
        throw new ValidsError('malformed', `--json cannot go with --format ${format}.`);
      }
      const job = {
        kind: 'check',
        profile: profile === undefined ? undefined : await loadProfile(profile),
        json: format === 'json',
        faultsOnly: format === 'text',
      } as const;
      printNote(...(job.profile?.warnings ?? []));
      const { paths, skipped } = await findRecords(given);
      const checker = await openChecker(options);
      const [reporter, tally] = [REPORTERS[format](), new RunTotals(checker.release, skipped)];
      await eachRecord(
        { checker, paths, job },
        (task) => task.result(),
        (outcome) => {
          if (isFailure(outcome)) tally.failed++;
          else tally.add(outcome);
          // The exit code is set after each record, because the process ends at once if a reader closes the pipe.
          process.exitCode = tally.exitCode(options.strict);
          reporter.add(outcome);
        },
      );
      reporter.end(tally);
      // These two formats have no place for a summary, so skipped files are noted on standard error.
      if (format === 'json' || format === 'junit') for (const line of skippedLines(skipped)) printNote(line);
    });
}

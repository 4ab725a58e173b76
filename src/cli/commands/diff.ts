import { type Command, Option } from 'commander';
import { groupBy } from '../../core/collections';
import type { ChangesQuery } from '../../core/reading/reader';
import { CHANGE_KINDS } from '../../core/vocabulary/diff';
import { changeLines, countsLine, kindWord } from '../output/concepts';
import { colour, printResult, table } from '../output/print';
import { openSource, readingCommand, type SourceOptions, allPages } from '../source';

export function diffCommand(program: Command): void {
  const command = readingCommand(program, 'diff <from> <to>', { acrossReleases: true })
    .description('list what changed between two releases')
    .option('--scheme <name>', 'list only the changes to this scheme')
    .addOption(new Option('--kind <kind>', 'list only this kind of change').choices(CHANGE_KINDS))
    .option('--inherited', 'also list keywords whose path changed only because an ancestor was renamed or moved')
    .action(async (from: string, to: string) => {
      const options = command.optsWithGlobals<SourceOptions & ChangesQuery>();
      const { scheme, kind, inherited } = options;
      const source = await openSource(options);
      const list = await allPages((window) => source.changes(to, { from, scheme, kind, inherited, ...window }));
      printResult(options, list, ({ results, counts }) => [
        ...[...groupBy(results, (change) => change.scheme)].flatMap(([name, changes]) => [
          colour.bold(name),
          ...table(
            changes.flatMap((it) => changeLines(it).map((line, i) => [i === 0 ? kindWord(it.kind) : '', line])),
            '  ',
          ),
          '',
        ]),
        `From ${from} to ${to}: ${countsLine(counts)}`,
      ]);
    });
}

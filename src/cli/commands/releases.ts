import type { Command } from 'commander';
import { colour, count, printResult, table } from '../output/print';
import { openSource, readingCommand, type SourceOptions, allPages } from '../source';

export function releasesCommand(program: Command): void {
  const command = readingCommand(program, 'releases', { acrossReleases: true })
    .description('list the releases, newest first')
    .action(async () => {
      const options = command.optsWithGlobals<SourceOptions>();
      const source = await openSource(options);
      const page = await allPages((window) => source.releases({ release: options.release, ...window }));
      printResult(options, page, ({ results }) =>
        table(
          results.map(({ name, date, kind, schemes, current }) => [
            colour.bold(name),
            date.slice(0, 10),
            kind,
            schemes.length > 0 ? count(schemes.length, 'scheme') : 'all carried over',
            current ? colour.green('current') : '',
          ]),
        ),
      );
    });
}

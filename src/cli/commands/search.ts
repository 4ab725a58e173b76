import type { Command } from 'commander';
import { LIMITS } from '../../core/limits';
import { wholeNumber } from '../../config/values';
import { colour, count, printResult, table } from '../output/print';
import { openSource, readingCommand, type SourceOptions } from '../source';

export function searchCommand(program: Command): void {
  const command = readingCommand(program, 'search <text...>')
    .description('find keywords by their words, everyday names, abbreviations or former names')
    .option('--scheme <name>', 'search one scheme')
    .option('--under <id>', 'search only the branch with this UUID')
    .option('--platform <id>', 'put first the instruments of the platform with this UUID')
    .option('--limit <n>', 'the most keywords to list; default: 20', (text) =>
      wholeNumber('--limit', text, 1, LIMITS.pageSize),
    )
    .option('--subset <name>', 'use only the keywords of this subset')
    .action(async (words: string[]) => {
      const options = command.optsWithGlobals<
        SourceOptions & { scheme?: string; under?: string; platform?: string; limit?: number }
      >();
      const { release, scheme, under, platform, limit, subset } = options;
      const page = await (
        await openSource(options)
      ).search({ q: words.join(' '), release, scheme, under, platform, limit, subset });
      printResult(options, page, ({ results, total }) => [
        ...table(
          results.flatMap((hit) => [
            [hit.scheme, [...hit.path.slice(0, -1), colour.bold(hit.label)].join(' > ')],
            ...(hit.note ? [['', colour.yellow(hit.note)]] : []),
            ['', colour.dim([hit.id, hit.longName].filter(Boolean).join('  '))],
          ]),
        ),
        `${total > 0 ? '\n' : ''}${results.length} of ${count(total, 'result')} in release ${page.release}`,
      ]);
    });
}

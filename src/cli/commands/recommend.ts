import type { Command } from 'commander';
import { wholeNumber } from '../../config/values';
import { ValidsError } from '../../core/errors';
import { LIMITS } from '../../core/limits';
import type { Description } from '../../core/search/recommending/text';
import { colour, count, printResult, table } from '../output/print';
import { openSource, readingCommand, type SourceOptions } from '../source';

type Options = SourceOptions & { text?: string; title?: string; scheme?: string; limit?: number };

export function recommendCommand(program: Command): void {
  const command = readingCommand(program, 'recommend [record]')
    .description('recommend keywords for the title and abstract in a record file, or - for standard input')
    .option('--text <abstract>', 'an abstract, in place of a record')
    .option('--title <title>', 'a title, in place of a record')
    .option(
      '--scheme <names>',
      'the schemes to recommend from, such as science,platforms,instruments; default: science',
    )
    .option('--limit <n>', 'the most keywords to recommend; default: 10', (text) =>
      wholeNumber('--limit', text, 1, LIMITS.recommendations),
    )
    .option('--subset <name>', 'use only the keywords of this subset')
    .action(async (path?: string) => {
      const options = command.optsWithGlobals<Options>();
      const { text, release, scheme, limit, subset } = options;
      if ((path === undefined) === ((text ?? options.title) === undefined)) {
        throw new ValidsError('malformed', 'Give either a record, or an abstract with --text.');
      }
      const { title, abstract } = path === undefined ? { title: options.title, abstract: text } : await describe(path);
      const request = {
        title: title?.slice(0, LIMITS.textLength),
        abstract: abstract?.slice(0, LIMITS.abstractLength),
        scheme,
        limit,
      };
      const reply = await (await openSource(options)).recommend(request, { release, subset });
      printResult(options, reply, ({ results }) => [
        ...table(
          results.flatMap((it) => [
            [it.score.toFixed(2), it.value],
            ['', colour.dim(`${it.scheme}, because of: ${it.because.join(', ')}`)],
          ]),
        ),
        `${count(results.length, 'recommendation')} from release ${reply.release}`,
      ]);
    });
}

async function describe(path: string): Promise<Description> {
  const [{ readRecordFile }, { readRecord }, { descriptionOf }] = await Promise.all([
    import('../../files/record-files.js'),
    import('../../core/records/read.js'),
    import('../../core/records/description.js'),
  ]);
  const file = await readRecordFile(path);
  const description = descriptionOf(readRecord(file));
  if (description.title || description.abstract) return description;
  throw new ValidsError('unprocessable', `${file.name} has no title and no abstract. Give one with --text.`);
}

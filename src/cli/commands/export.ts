import type { Command } from 'commander';
import { ValidsError } from '../../core/errors';
import { EXPORT_FORMATS } from '../../core/reading/export';
import { openSource, readingCommand, type SourceOptions } from '../source';

export function exportCommand(program: Command): void {
  const command = readingCommand(program, 'export <scheme>')
    .description('print a whole scheme')
    .option('--format <format>', `one of ${[...EXPORT_FORMATS.keys()].join(', ')}; default: csv`)
    .option('--subset <name>', 'use only the keywords of this subset')
    .action(async (scheme: string) => {
      const options = command.optsWithGlobals<SourceOptions & { format?: string }>();
      const { release, subset, json, format = json ? 'json' : 'csv' } = options;
      const file = await (await openSource(options)).export(scheme, { release, subset, format });
      if (json && !file.mediaType.endsWith('json')) {
        throw new ValidsError('malformed', `--json prints only JSON, so it cannot go with --format ${format}.`);
      }
      process.stdout.write(file.body);
    });
}

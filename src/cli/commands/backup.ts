import type { Command } from 'commander';
import { contents } from '../output/backups';
import { report, withProgress } from '../output/print';
import { withStore } from '../source';

export function backupCommand(program: Command): void {
  const command = program
    .command('backup <file>')
    .description('write the whole store to one file; the server can keep running')
    .action(async (file: string) => {
      const { backUp } = await import('../../store/backup/backup.js');
      const summary = await withStore(({ orm }) => withProgress('Backing up', () => backUp(orm, file)));
      report(command.optsWithGlobals(), summary, ({ rows }) => [`Wrote ${file}: ${contents(rows)}.`]);
    });
}

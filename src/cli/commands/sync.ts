import type { Command } from 'commander';
import { ValidsError } from '../../core/errors';
import type { ImportOptions } from '../../core/importing/plan';
import { kmsAddresses } from '../../remote/kms/source';
import { NASA_KMS } from '../../config/schema';
import { readSettings } from '../../config/settings';
import { wholeNumber } from '../../config/values';
import { withImportOptions } from '../import-options';
import { importLines } from '../output/imports';
import { printResult, withProgress } from '../output/print';
import { withStore } from '../source';

interface Flags extends ImportOptions {
  from?: string;
  timeout?: string;
  retries?: string;
  json?: boolean;
  dryRun?: boolean;
}

export function syncCommand(program: Command): void {
  const command = program
    .command('sync')
    .description("make one release from what NASA's KMS, or another Valids, has published")
    .option(
      '--from <url>',
      `the address of NASA's Keyword Management System (KMS) or of another Valids; default: VALIDS_KMS, or ${NASA_KMS}`,
    )
    .option('--timeout <seconds>', 'how long to wait for one reply; default: 60')
    .option('--retries <count>', 'how often to repeat a request that failed; default: 5')
    .option('--name <name>', 'the name of the release; default: the name that the source gives it')
    .option('--date <date>', 'the date of the release; default: the date that the source gives it')
    .action(() => sync(command.optsWithGlobals<Flags>()));
  withImportOptions(command);
}

async function sync(flags: Flags): Promise<void> {
  const { from = readSettings().kms, dryRun = false } = flags;
  const timeout = flags.timeout === undefined ? undefined : wholeNumber('--timeout', flags.timeout, 1, 300);
  const retries = flags.retries === undefined ? undefined : wholeNumber('--retries', flags.retries, 0, 20);
  // A mistyped address is reported before the store is opened.
  kmsAddresses(from);
  const { imported, error } = await withStore(
    async (store) => {
      const { runSync } = await import('../../store/updates/sync.js');
      const options = { ...flags, from, timeout, retries, addFuller: false };
      return withProgress('Syncing', (progress) => runSync(store, { ...options, progress }));
    },
    { starter: false },
  );
  if (error) throw new ValidsError(error.kind, error.message, error.details);
  printResult(flags, { ...imported!, dryRun }, importLines);
}

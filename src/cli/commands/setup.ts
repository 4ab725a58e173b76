import type { Command } from 'commander';
import type { Side } from '../../core/importing/sides';
import { kmsAddresses } from '../../remote/kms/source';
import { readProxies } from '../../config/proxies';
import { GITHUB_FILES, NASA_KMS } from '../../config/schema';
import { readSettings } from '../../config/settings';
import { preferOption } from '../import-options';
import { setupSummary } from '../../store/updates/setup-summary';
import { EXIT } from '../exit';
import { printResult, withProgress } from '../output/print';
import { withStore } from '../source';

interface Flags {
  mirror?: string;
  from?: string;
  prefer?: Side;
  json?: boolean;
}

export function setupCommand(program: Command): void {
  const command = program
    .command('setup')
    .description("download NASA's past releases and today's; run it again to fetch what is missing")
    .option('--mirror <url-or-folder>', `where the past releases are; default: VALIDS_MIRROR, or ${GITHUB_FILES}`)
    .option(
      '--from <url>',
      `the address of NASA's Keyword Management System (KMS); default: VALIDS_KMS, or ${NASA_KMS}`,
    )
    .addOption(preferOption())
    .action(() => setup(command.optsWithGlobals<Flags>()));
}

async function setup(flags: Flags): Promise<void> {
  const settings = readSettings();
  const { mirror = settings.mirror, from = settings.kms, prefer } = flags;
  // A mistyped address is reported before any work is done.
  kmsAddresses(from);
  readProxies();
  const result = await withStore(async (store) => {
    const { runSetup } = await import('../../store/updates/setup.js');
    return withProgress('Setting up', (show) =>
      runSetup(store, {
        mirror,
        from,
        prefer,
        progress: (text, { done, total }) => show(`[${done + 1}/${total}] ${text}`),
      }),
    );
  });
  printResult(flags, result, setupSummary);
  if (!result.ok) process.exitCode = EXIT.failed;
}

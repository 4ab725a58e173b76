import { type Command, Option } from 'commander';
import { SIDES } from '../core/importing/sides';

export const preferOption = (): Option =>
  new Option('--prefer <side>', "whose change wins in a conflict: NASA's (upstream) or yours (local)").choices(SIDES);

/** Adds the options that `import` and `sync` share. */
export const withImportOptions = (command: Command): Command =>
  command
    .addOption(preferOption())
    .option('--dry-run', 'show what would change and store nothing')
    .option('--force', 'go ahead even if more than half of a scheme is removed');

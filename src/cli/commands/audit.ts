import { type Command, InvalidArgumentError } from 'commander';
import type { AuditOptions } from '../audit';
import { readingCommand } from '../source';

function positive(text: string): number {
  if (Number(text) > 0 && Number(text) <= 1e6) return Number(text);
  throw new InvalidArgumentError('Give a number above 0, up to 1000000.');
}

const whole = (text: string) => Math.ceil(positive(text));

const HELP = `
The report:
  - Its shares leave out placeholders and schemes that are not loaded.
  - Past 10,000 distinct faults, the rarest are dropped, from the worksheet too.

A catalogue:
  - A user and password in its address are sent as Basic authentication.
  - Failed requests are repeated, and Retry-After is obeyed.

The use counts:
  - They replace the earlier counts of this folder or catalogue, and those of
    its subfolders or sets. Two overlapping sets count their common records
    twice.
  - A partial audit stores none, nor does one with --release or --keywords. With
    --server, put a curator's token in VALIDS_TOKEN.`;

export function auditCommand(program: Command): void {
  const command = readingCommand(program, 'audit <folder-or-url>')
    .description(
      'report on the keywords in a folder of records or an OAI-PMH catalogue, and count how often each is used',
    )
    .option('--html <file>', 'also write a report with charts')
    .option('--worksheet <file>', 'also write the faults that need a decision as CSV; answers in that file are kept')
    .option('--profile <profile>', 'also check the records against a profile: dif, ipy or a file of your own')
    .option('--top <n>', 'how many faults and keywords to show', whole, 15)
    .option('--limit <n>', 'stop after this many records', whole)
    .option('--prefix <prefix>', "the catalogue's metadata prefix; default: the best that it offers")
    .option('--set <set>', 'harvest only this set of the catalogue')
    .option('--from <date>', 'harvest only the records that changed on or after this date')
    .option('--until <date>', 'harvest only the records that changed on or before this date')
    .option('--timeout <seconds>', 'how long to wait for one reply of the catalogue', positive, 120)
    .option('--no-store', 'leave the stored use counts as they are')
    .option('--forget', 'audit nothing, and drop the stored use counts of this folder or catalogue')
    .addHelpText('after', HELP)
    .action(async (given: string) => {
      const { audit } = await import('../audit/index.js');
      await audit(given, command.optsWithGlobals<AuditOptions>());
    });
}

#!/usr/bin/env node
// This import comes first, so that the cache applies to all the others.
import './compile-cache';
import { Command, CommanderError } from 'commander';
import { ValidsError } from '../core/errors';
import { packageVersion } from '../config/seeds/read';
import { commandsFor } from './commands';
import { EXIT, exitOnSignals } from './exit';
import { printError, printJson } from './output/print';
import { guardTerminal } from './output/terminal';

const HELP = `
A new store holds keywords from 2018. Run "valids setup" to get today's.

Exit codes:
  0  the command did its job, and whatever it checked is valid
  1  a keyword, record or scheme is not valid
  2  the command could not do its job`;

async function main(): Promise<void> {
  guardTerminal();
  const program = new Command('valids')
    .description("Keep NASA's GCMD keywords with all their releases, and check and mend records against them.")
    .version(packageVersion())
    .option('--json', 'print only JSON on standard output')
    .configureHelp({ showGlobalOptions: true })
    .addHelpText('after', HELP)
    .exitOverride();
  for (const register of commandsFor(process.argv.slice(2))) register(program);
  exitOnSignals();

  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return;
    process.exitCode = EXIT.failed;
    const known = error instanceof ValidsError;
    // Commander has printed its own message already.
    if (!(error instanceof CommanderError)) printError(known ? error.message : String((error as Error).stack));
    if (program.opts().json) printJson({ error: (error as Error).message, ...(known && error.details) });
  }
}

void main();

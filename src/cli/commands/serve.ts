import type { Command } from 'commander';
import { isRunByNpm } from '../../config/environment';
import { readSettings } from '../../config/settings';
import { wholeNumber } from '../../config/values';
import { isOutage } from '../../store/database/outage';
import type { Store } from '../../store/store';
import { onceStoreOpens } from '../await-database';
import { stopRequested } from '../exit';
import { keepNextTickFast } from '../next-tick';
import { colour, printResult } from '../output/print';

// After `npm start` in a checkout, the command is not on the PATH.
const COMMAND = isRunByNpm() ? 'npx valids' : 'valids';

const HELP = `
The store is the PostgreSQL that DATABASE_URL names. Without that setting,
Valids runs a PostgreSQL of its own in the folder VALIDS_DATA. Settings are
environment variables, and docs/operating/settings.md lists them all.`;

export function serveCommand(program: Command): void {
  const command = program
    .command('serve')
    .description('serve the web app and the HTTP API until Ctrl-C')
    .option('--port <n>', 'the port to listen on, or 0 for any free one; default: PORT, or 3000', (text) =>
      wholeNumber('--port', text, 0, 65535),
    )
    .option('--host <host>', 'the address to listen on, or 0.0.0.0 for all; default: HOST, or 127.0.0.1')
    .addHelpText('after', HELP)
    .action(async () => {
      keepNextTickFast();
      const options = command.optsWithGlobals<{ json?: boolean; port?: number; host?: string }>();
      const settings = { ...readSettings(), ...options };
      await onceStoreOpens(settings, async (store, waiting) => {
        const { startServer } = await import('../../modules/server.js');
        const { hasAdmin, secret } = await firstAdmin(store);
        const server = await startServer(store, { ...settings, port: waiting?.port ?? settings.port }, waiting?.close);
        const stop = stopRequested();
        const { name, kind, notes } = store.archive.release();
        // Browsers send no fragment, so the secret reaches neither a request log nor a Referer header.
        const claimUrl = secret && `${settings.publicUrl ?? browsable(server.url)}/welcome#${secret}`;
        printResult(options, { url: server.url, release: name, hasAdmin, claimUrl }, ({ url }) => [
          `Valids is serving release ${colour.bold(name)} at ${colour.cyan(url)} (API: ${url}/api/docs)`,
          ...(kind === 'starter' && notes ? [colour.dim(notes)] : []),
          ...(claimUrl ? invitation(claimUrl, kind === 'starter') : []),
        ]);
        await stop;
        await server.close();
      });
    });
}

async function firstAdmin(store: Store): Promise<{ hasAdmin: boolean; secret?: string }> {
  const { anyAdmin, issueClaim } = await import('../../store/accounts/first-admin.js');
  if (await anyAdmin(store.orm.manager)) return { hasAdmin: true };
  const secret = await issueClaim(store.orm.manager).catch((error: unknown) => {
    // A database that is full or read-only must not stop a server that can answer reads.
    if (isOutage(error)) return undefined;
    throw error;
  });
  return { hasAdmin: false, secret };
}

/** A server that listens on every address is opened as localhost. */
const browsable = (url: string) => url.replace(/\/\/(0\.0\.0\.0|\[::\]):/, '//localhost:');

function invitation(link: string, onStarter: boolean): string[] {
  return [
    '',
    `Open this one-time link to make the first admin${onStarter ? " and get today's keywords" : ''}:`,
    `  ${colour.cyan(link)}`,
    colour.dim(`Reading needs no login. Without a browser: ${COMMAND} user add NAME --role admin --password`),
  ];
}

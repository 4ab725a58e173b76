import type { Command } from 'commander';
import { readLoginSettings } from '../../sources/login-settings';
import { readPublicUrl } from '../../sources/public-url';
import { readSettings, wholeNumber } from '../../sources/settings';
import { stopRequested } from '../exit';
import { colour, report } from '../output/print';
import { withStore } from '../source';

// After `npm start` in a checkout, the command is not on the PATH.
const COMMAND = process.env.npm_lifecycle_event ? 'npx valids' : 'valids';
const FIRST_ADMIN = `Reading needs no login. To curate, make the first admin in another terminal:
  ${COMMAND} user add NAME --role admin --password`;

export function serveCommand(program: Command): void {
  const command = program
    .command('serve')
    .description('run the service')
    .option('--port <n>', 'default: PORT, or 3000', (text) => wholeNumber('--port', text, 0, 65535))
    .option('--host <host>', 'default: HOST, or 127.0.0.1')
    .action(async () => {
      const options = command.optsWithGlobals<{ json?: boolean; port?: number; host?: string }>();
      const settings = { ...readSettings(), ...options };
      // Checked before the database starts.
      readPublicUrl();
      readLoginSettings();
      await withStore(async (store) => {
        const { startServer } = await import('../../modules/server.js');
        const { Users } = await import('../../store/accounts/users.js');
        const hasAdmin = await new Users(store).anyAdmin();
        const server = await startServer(store, settings);
        const stop = stopRequested();
        const { name, kind, notes } = store.archive.release();
        report(options, { url: server.url, release: name, hasAdmin }, ({ url }) => [
          `Valids is serving release ${colour.bold(name)} at ${colour.cyan(url)} (API: ${url}/api/docs)`,
          ...(kind === 'starter' && notes ? [colour.dim(notes)] : []),
          ...(hasAdmin ? [] : [FIRST_ADMIN]),
        ]);
        await stop;
        await server.close();
      });
    });
}

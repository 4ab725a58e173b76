import type { Command } from 'commander';
import { readSettings, wholeNumber } from '../../sources/settings';
import { stopRequested } from '../exit';
import { colour, report } from '../output/print';
import { withStore } from '../source';

export function serveCommand(program: Command): void {
  const command = program
    .command('serve')
    .description('run the service')
    .option('--port <n>', 'default: PORT, or 3000', (text) => wholeNumber('--port', text, 0, 65535))
    .option('--host <host>', 'default: HOST, or 127.0.0.1')
    .action(async () => {
      const options = command.optsWithGlobals<{ json?: boolean; port?: number; host?: string }>();
      const settings = { ...readSettings(), ...options };
      await withStore(async (store) => {
        const { startServer } = await import('../../modules/server.js');
        const server = await startServer(store, settings);
        const stop = stopRequested();
        const { name, kind, notes } = store.archive.release();
        report(options, { url: server.url, release: name }, ({ url }) => [
          `Valids is serving release ${colour.bold(name)} at ${colour.cyan(url)} (API: ${url}/api/docs)`,
          ...(kind === 'starter' && notes ? [colour.dim(notes)] : []),
        ]);
        await stop;
        await server.close();
      });
    });
}

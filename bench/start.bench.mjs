// Whole processes: importing 23.6, starting, memory, and the wait while a release is first indexed.
import { execFile, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { realKeywords } from './keywords.mjs';
import {
  MAIN,
  median,
  memoryOf,
  ownMemoryOf,
  RELEASES,
  report,
  serve,
  storeWith,
  tempFolder,
  timed,
  valids,
} from './support.mjs';

const seconds = async (work) => (await timed(work)) / 1000;

report(
  'baseline: Node starts and ends',
  await median(5, () => seconds(() => spawnSync(process.execPath, ['-e', '']))),
  's',
);
report('the command line starts and ends', await median(5, () => seconds(() => valids(['--version']))), 's');
const intoEmpty = await median(5, () => {
  const env = { VALIDS_DATA: tempFolder() };
  valids(['import', join(RELEASES[2], 'idnnode.csv'), '--dry-run'], env);
  return seconds(() => valids(['import', RELEASES[2]], env));
});
report('import of 23.6 into an empty store, starting its database', intoEmpty, 's', { atMost: 3 });
const importing = await median(5, () => seconds(() => storeWith(RELEASES[2])));
report('import of 23.6, creating the database too', importing, 's', { atMost: 3 });

const env = storeWith(...RELEASES);
let server;
const ready = await median(5, async () => {
  await server?.stop();
  return seconds(async () => (server = await serve(env)));
});
report('ready with three releases, starting the database too', ready, 's', { atMost: 3 });

const ask = async (path) => (await fetch(`${server.url}/api/v1/${path}`)).text();

/** The longest that a search in the current release takes while some work goes on. */
async function longestWait(work) {
  let [longest, busy] = [0, true];
  const done = work().finally(() => (busy = false));
  for (; busy; await sleep(5)) longest = Math.max(longest, await timed(() => ask('search?q=sea+ice')));
  await done;
  return longest;
}

await longestWait(() => sleep(500));
report('baseline: longest wait for a search, server idle', await longestWait(() => sleep(500)), 'ms');
report('  during the first search in an old release', await longestWait(() => ask('search?q=ice&release=14.3')), 'ms');

const { concepts } = await realKeywords();
for (const release of ['10.7', '14.3', '23.6']) {
  for (const { scheme, value, label } of concepts.slice(0, 500)) {
    const query = new URLSearchParams({ release, scheme, value, q: label });
    for (const route of ['validate', 'search']) await ask(`${route}?${query}`);
  }
}
report('memory after validating and searching in all three', memoryOf(server.pid), 'MB', { atMost: 300 });
report('  of which the server, without its worker', ownMemoryOf(server.pid), 'MB');
await server.stop();

const older = storeWith(RELEASES[1]);
server = await serve(older);
await longestWait(() => sleep(500));
const importNewest = () => promisify(execFile)(process.execPath, [MAIN, 'import', RELEASES[2]], { env: older });
const waited = await longestWait(() => importNewest().then(() => sleep(1000)));
report('longest wait for a search while 23.6 is imported and indexed', waited, 'ms');
await server.stop();

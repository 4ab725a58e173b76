// Whole processes: importing 23.6, starting, and memory.
import { spawnSync } from 'node:child_process';
import { realKeywords } from './keywords.mjs';
import { median, memoryOf, RELEASES, report, serve, storeWith, timed } from './support.mjs';

const seconds = async (work) => (await timed(work)) / 1000;

report(
  'baseline: Node starts and ends',
  await median(5, () => seconds(() => spawnSync(process.execPath, ['-e', '']))),
  's',
);
const importing = await median(5, () => seconds(() => storeWith(RELEASES[2])));
report('import of 23.6, creating the database too', importing, 's', { atMost: 3 });

const env = storeWith(...RELEASES);
let server;
const ready = await median(5, async () => {
  await server?.stop();
  return seconds(async () => (server = await serve(env)));
});
report('ready with three releases, starting the database too', ready, 's', { atMost: 3 });

const { concepts } = await realKeywords();
for (const release of ['10.7', '14.3', '23.6']) {
  for (const { scheme, value, label } of concepts.slice(0, 500)) {
    const query = new URLSearchParams({ release, scheme, value, q: label });
    for (const route of ['validate', 'search']) await (await fetch(`${server.url}/api/v1/${route}?${query}`)).text();
  }
}
report('memory after validating and searching in all three', memoryOf(server.pid), 'MB', { atMost: 300 });
await server.stop();

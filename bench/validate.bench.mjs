// Validation over HTTP on loopback. Valids keeps no cache of replies, and every request names another keyword.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { inPostgres, mistype, realKeywords } from './keywords.mjs';
import {
  listening,
  median,
  percentile,
  RELEASES,
  report,
  seeded,
  serve,
  storeWith,
  tempFolder,
  timed,
} from './support.mjs';

const { concepts } = await realKeywords();
const keywords = concepts.slice(0, 10_000).map(({ scheme, value }) => ({ scheme, value }));
const paths = keywords.map((keyword) => `/api/v1/validate?${new URLSearchParams(keyword)}`);
const store = storeWith(...RELEASES);
let server;

async function singles() {
  let size = 0;
  for (const path of paths.slice(0, 1000)) size += (await (await fetch(server.url + path)).text()).length / 1000;
  const bare = await listening([
    '-e',
    `const body = 'x'.repeat(${Math.round(size)});
     const server = require('node:http')
       .createServer((_, response) => response.setHeader('content-type', 'application/json').end(body))
       .listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));`,
  ]);
  const script = join(tempFolder(), 'paths.lua');
  writeFileSync(
    script,
    `local paths, i = {${paths.map((path) => `"${path}"`)}}, 0
     function init() for n, path in ipairs(paths) do paths[n] = wrk.format(nil, path) end end
     function request() i = i % #paths + 1; return paths[i] end`,
  );
  const load = ({ url }) => {
    const { stdout, error } = spawnSync('wrk', ['-t1', '-c32', '-d4s', '-s', script, url], { encoding: 'utf8' });
    if (error || /Non-2xx/.test(stdout)) throw new Error(error ? 'This needs wrk: apt-get install wrk.' : stdout);
    return Number(/Requests\/sec:\s+([\d.]+)/.exec(stdout)[1]);
  };
  const rounds = Array.from({ length: 5 }, () => [load(bare), load(server)]);
  const [baseline, ours] = [0, 1].map((side) =>
    percentile(
      rounds.map((round) => round[side]),
      0.5,
    ),
  );
  report(`baseline: bare node:http, a fixed reply of ${Math.round(size)} bytes`, baseline, 'requests/s');
  report('GET validate', ours, 'requests/s');
  report('  share of the baseline', (100 * ours) / baseline, '%', { atLeast: 50 });
  await bare.stop();
}

/** From sending the body to the reply's last byte. */
async function post(list) {
  const options = { method: 'POST', headers: { 'content-type': 'application/json' }, agent: false };
  const body = JSON.stringify({ keywords: list });
  const chunks = [];
  const ms = await timed(async () => {
    const [response] = await once(request(`${server.url}/api/v1/validate`, options).end(body), 'response');
    await once(
      response.on('data', (chunk) => chunks.push(chunk)),
      'end',
    );
  });
  return { ms, read: () => JSON.parse(Buffer.concat(chunks).toString()) };
}

async function batches() {
  const { client, close } = await inPostgres(concepts);
  const text = 'SELECT * FROM concepts WHERE scheme = $1 AND lower(value) = lower($2)';
  const lookUpAll = async () => {
    for (const { scheme, value } of keywords) await client.query({ name: 'one', text, values: [scheme, value] });
  };
  const perSecond = (ms) => (1000 * keywords.length) / ms;
  const baseline = perSecond(await median(3, () => timed(lookUpAll)));
  await close();
  const first = await median(5, async () => {
    await server?.stop();
    server = await serve(store);
    const { ms, read } = await post(keywords);
    if (!read().valid) throw new Error('The keywords should all be valid.');
    return perSecond(ms);
  });
  const ours = perSecond(await median(15, async () => (await post(keywords)).ms));
  report('baseline: one prepared, indexed PostgreSQL query a keyword', baseline, 'keywords/s');
  report('POST validate, 10,000 valid keywords', ours, 'keywords/s', { atLeast: 100_000 });
  report('  against the baseline', ours / baseline, 'times', { atLeast: 10 });
  report('the first such batch after a start', first, 'keywords/s', { atLeast: 80_000 });
  report('  against the baseline', first / baseline, 'times');
}

async function unknowns() {
  const random = seeded(2);
  const list = keywords.map(({ scheme, value }) => ({ scheme, value: mistype(value, random) }));
  let done;
  void post(list).then((result) => (done = result));
  const waits = [];
  for (; !done; await sleep(5)) waits.push(await timed(async () => (await fetch(server.url + paths[0])).text()));
  report('POST validate, 10,000 mistyped keywords with suggestions', done.ms / 1000, 's', { atMost: 2 });
  report('  the same again, once the worker has started', (await post(list)).ms / 1000, 's', { atMost: 2 });
  report('  longest wait of another request during the first', Math.max(...waits), 'ms', { atMost: 100 });
}

await batches();
await unknowns();
await singles();
await server.stop();

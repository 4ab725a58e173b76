// How long until a server shows what another process wrote, counted from that write's acknowledgement.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { MAIN, median, percentile, RELEASES, report, serve, storeWith, tempFolder, timed, valids } from './support.mjs';

const env = { ...storeWith(RELEASES[1]), VALIDS_SELF_APPROVAL: 'true' };
const { token } = JSON.parse(valids(['user', 'add', 'curator', '--role', 'curator', '--json'], env));
const [first, second] = await Promise.all([serve(env), serve(env)]);

async function call({ url }, path, body) {
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  const response = await fetch(
    `${url}/api/v1/${path}`,
    body && { method: 'POST', headers, body: JSON.stringify(body) },
  );
  if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
  return response.json();
}

const verdict = (value) => call(second, `validate?${new URLSearchParams({ scheme: 'science', value })}`);

const untilAgreed = (release) =>
  timed(async () => {
    for (let tries = 0; (await verdict('EARTH SCIENCE > OCEANS')).release !== release; tries++) {
      if (tries > 5000) throw new Error(`The replica never showed ${release}.`);
      await sleep(2);
    }
  });

async function afterImport(release, ...args) {
  const command = spawn(process.execPath, [MAIN, 'import', ...args], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(command, 'exit');
  await Promise.race([once(command.stdout, 'data'), ended]);
  const delay = await untilAgreed(release);
  await ended;
  return delay;
}

function reportAll(name, delays) {
  report(`${name}, median of ${delays.length}`, percentile(delays, 0.5), 'ms');
  report(`${name}, worst`, percentile(delays, 1), 'ms', { atMost: 1000 });
}

report('baseline: one verdict', await median(50, () => timed(() => verdict('EARTH SCIENCE > OCEANS'))), 'ms');
report('after the command imports all of 23.6', await afterImport('23.6', RELEASES[2]), 'ms', { atMost: 1000 });

const parent = (await verdict('EARTH SCIENCE > OCEANS')).concept.id;
const publishes = [];
for (let n = 0; n < 20; n++) {
  const changes = [{ op: 'add', scheme: 'science', parent, label: `TERM ${n}`, definition: 'A term.' }];
  const { id } = await call(first, 'proposals', { title: 'A term', rationale: 'It is used.', changes });
  await call(first, `proposals/${id}/submit`, {});
  await call(first, `proposals/${id}/reviews`, { decision: 'approve' });
  await call(first, 'releases', { name: `local-${n}` });
  publishes.push(await untilAgreed(`local-${n}`));
}
reportAll('after another replica publishes', publishes);

const imports = [];
for (let n = 0; n < 5; n++) {
  const file = join(tempFolder(), 'colours.csv');
  writeFileSync(file, `Colour\nRed\nGreen\nShade ${n}\n`);
  imports.push(await afterImport(`colours-${n}`, file, '--scheme', 'colours', '--name', `colours-${n}`));
}
reportAll('after the command imports a small list', imports);
await Promise.all([first.stop(), second.stop()]);

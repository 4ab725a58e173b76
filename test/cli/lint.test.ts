import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { kmsCsv } from '../support/archives';
import { serve, storeWith, tempFolder, valids } from '../support/processes';

const TERM = 'EARTH SCIENCE|CRYOSPHERE|SEA ICE';
const ROWS = ['EARTH SCIENCE|1', 'EARTH SCIENCE|CRYOSPHERE|2', `${TERM}|3`, `${TERM}|MOTION|4`, `${TERM}|FLOES|5`];

function release(version, rows) {
  const folder = tempFolder();
  writeFileSync(join(folder, 'sciencekeywords.csv'), kmsCsv('sciencekeywords', version, rows));
  return folder;
}

const first = release('1', ROWS);
const second = release('2', [...ROWS, `${TERM}|Floes|6`, `${TERM}|${'X'.repeat(81)}|7`, `${TERM}||MEAN DRAFT|8`]);

test('warnings are listed and do not fail the command', async () => {
  const { code, stdout } = await valids(['lint', 'science', '--keywords', first]);
  expect(stdout).toMatch(/SEA ICE > MOTION\n {2}warning dif-7 .*"SEA ICE MOTION"/);
  expect(stdout).toContain('5 keywords of sciencekeywords in release 1: 0 errors; warnings on 1 (20.0%)');
  expect(code).toBe(0);
});

test('files, the store and a server give the same report, and errors fail the command', async () => {
  const env = await storeWith(first, second);
  const server = await serve(env);
  const lint = (...args) => valids(['lint', 'science', '--json', ...args], { env });
  const { code, json } = await lint('--keywords', second);
  expect(code).toBe(1);
  expect(json).toMatchObject({ release: '2', valid: false });
  expect(json.counts).toEqual({ 'dif-7': 1, duplicate: 2, length: 1 });
  expect((await lint()).json).toEqual(json);
  expect((await lint('--server', server.url)).json).toEqual(json);
  expect((await lint('--server', server.url, '--release', '1')).json).toMatchObject({ release: '1', valid: true });
}, 60_000);

test('an unknown scheme is an error that lists the schemes', async () => {
  const { code, stderr } = await valids(['lint', 'nonsense', '--keywords', first]);
  expect([code, stderr]).toEqual([2, expect.stringContaining('sciencekeywords')]);
});

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { kmsCsv } from '../support/archives';
import { eventually, serve, storeWith, tempFolder, valids } from '../support/processes';

const ROWS = ['CONTINENT|1', 'CONTINENT|AFRICA|2', 'CONTINENT|ASIA|3', 'OCEAN|4', 'OCEAN|ARCTIC OCEAN|5'];

function folderOf(files) {
  const folder = join(tempFolder(), 'release');
  mkdirSync(folder);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

const locations = (version, rows) => folderOf({ 'locations.csv': kmsCsv('locations', version, rows) });

let env, api;
const releases = async () => (await valids(['releases', '--json'], { env })).json.results.map(({ name }) => name);
beforeAll(async () => {
  env = await storeWith(locations('1', ROWS));
  api = await serve(env);
});

test.each([
  ['truncated', kmsCsv('platforms', '2', ['Satellites|||Terra||6']).slice(0, -9), /platforms\.csv, line 3: /],
  ['empty', '', /platforms\.csv.* empty/],
  ['wrong', '<!doctype html>\n<title>Sign in</title>\n', /platforms\.csv, line 1: /],
])('a %s file is refused, and nothing of its release is stored', async (_, content, cause) => {
  const folder = folderOf({ 'locations.csv': kmsCsv('locations', '2', ROWS), 'platforms.csv': content });
  const { code, stderr } = await valids(['import', folder], { env });
  expect([code, stderr]).toEqual([2, expect.stringMatching(cause)]);
  expect(await releases()).toEqual(['1']);
});

test('a dry run and a repeated import change nothing, and a name is not reused', async () => {
  expect((await valids(['import', locations('2', ROWS), '--dry-run'], { env })).code).toBe(0);
  expect((await valids(['import', locations('1', ROWS)], { env })).code).toBe(0);
  const { code, stderr } = await valids(['import', locations('1', ROWS.slice(0, 4))], { env });
  expect([code, stderr]).toEqual([2, expect.stringContaining('already exists')]);
  expect(await releases()).toEqual(['1']);
});

test('removing most of a scheme takes --force, and the running server shows the effect', async () => {
  const folder = locations('2', ROWS.slice(0, 2));
  expect((await valids(['import', folder], { env })).stderr).toMatch(/3 of the 5 .*--force/);
  expect((await valids(['import', folder, '--force'], { env })).code).toBe(0);
  await eventually(async () => (await api.get('schemes')).body.release === '2');
  expect((await api.get('validate', { scheme: 'locations', value: 'ocean' })).body.status).toBe('outdated');
});

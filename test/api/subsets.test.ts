import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { usersOf } from '../support/accounts';
import { kmsCsv, uuid } from '../support/archives';
import { eventually, serve, storeWith, tempFolder, valids } from '../support/processes';

const ROWS = ['CONTINENT|1', 'CONTINENT|ANTARCTICA|2', 'CONTINENT|ASIA|3', 'OCEAN|4', 'OCEAN|ATLANTIC OCEAN|5'];
const ARCTIC = ['OCEAN|ARCTIC OCEAN|6', 'OCEAN|ARCTIC OCEAN|KARA SEA|7'];

function release(version, rows) {
  const file = join(tempFolder(), 'locations.csv');
  writeFileSync(file, kmsCsv('locations', version, rows));
  return file;
}

let env, api, curator;
const subset = 'polar';
const labels = async (path, query) => (await api.get(path, { subset, ...query })).body.results.map((it) => it.label);
const verdict = async (value) => (await api.get('validate', { scheme: 'locations', value, subset })).body;

beforeAll(async () => {
  env = await storeWith(release('1', [...ROWS, ...ARCTIC]));
  api = await serve(env);
  ({ curator } = await usersOf(env, api));
  const { status } = await api.post('subsets', { name: 'Polar', branches: [uuid(2), uuid(6)] }, curator.headers);
  expect(status).toBe(201);
});

test('lists and search hold its members alone', async () => {
  expect(await labels('schemes/locations/concepts')).toEqual(['ANTARCTICA', 'ARCTIC OCEAN', 'KARA SEA']);
  expect(await labels('search', { q: 'ocean' })).not.toContain('ATLANTIC OCEAN');
  expect(await labels('search', { q: 'kara' })).toEqual(['KARA SEA']);
  expect((await api.get('schemes', { subset })).body.results).toMatchObject([{ name: 'locations', count: 3 }]);
});

test('browsing passes through the concepts above them, which cannot be chosen', async () => {
  const { body, headers } = await api.get('schemes/locations/concepts', { subset, parent: 'root', release: '1' });
  expect(body.results.map((it) => it.selectable)).toEqual([false, false]);
  expect(headers.get('cache-control')).toBe('no-cache');
  expect(await labels('schemes/locations/concepts', { parent: uuid(4) })).toEqual(['ARCTIC OCEAN']);
});

test('an export is a whole tree of them', async () => {
  const { stdout } = await valids(['export', 'locations', '--subset', subset], { env });
  expect(stdout.match(/[\d-]{36}/g)).toEqual([1, 2, 4, 6, 7].map(uuid));
});

test('a keyword outside it is a mismatch, and nothing outside it is suggested', async () => {
  expect(await verdict('ocean > arctic ocean')).toMatchObject({ valid: true });
  expect(await verdict('continent > asia')).toMatchObject({ valid: false, status: 'mismatch' });
  expect((await verdict('continent > asiaa')).suggestions.map((it) => it.label)).not.toContain('ASIA');
  const { body } = await api.post('validate', { subset, keywords: [{ scheme: 'locations', id: uuid(5) }] });
  expect(body.results[0].message).toContain('outside the subset polar');
});

test('a branch follows its successor, and a fix outside the subset is not given', async () => {
  const moved = ['OCEAN|ARCTIC OCEAN|8', 'OCEAN|ARCTIC OCEAN|LAPTEV SEA|9', 'OCEAN|ATLANTIC OCEAN|KARA SEA|7'];
  await valids(['import', release('2', [...ROWS, ...moved])], { env });
  await eventually(async () => (await api.get(`subsets/${subset}`)).body.release === '2');
  expect(await labels('schemes/locations/concepts')).toEqual(['ANTARCTICA', 'ARCTIC OCEAN', 'LAPTEV SEA']);
  const { status, fix, message } = await verdict('ocean > arctic ocean > kara sea');
  expect([status, fix, message]).toEqual(['outdated', undefined, expect.stringContaining('outside the subset')]);
});

test.each([
  [{ name: 'polar', branches: ['locations'] }, 409, 'name'],
  [{ name: 'a b', branches: ['locations'] }, 400, 'name'],
  [{ name: 'x', branches: [] }, 400, 'branches'],
  [{ name: 'x', branches: [uuid(99)] }, 422, 'branches[0]'],
  [{ name: 'x', title: '\0', branches: ['locations'] }, 400, 'title'],
])('%j is refused', async (body, status, field) => {
  expect((await api.post('subsets', body, curator.headers)).body).toMatchObject({ status, field });
});

test('it can be replaced and removed, and the next request sees that', async () => {
  const headers = { ...curator.headers, 'content-type': 'application/json' };
  await api.request('subsets/POLAR', { method: 'PUT', headers, body: '{"branches": ["Location"]}' });
  expect((await verdict('continent > asia')).valid).toBe(true);
  expect((await api.request('subsets/polar', { method: 'DELETE', headers })).status).toBe(204);
  expect(await verdict('continent > asia')).toMatchObject({ status: 404, field: 'subset' });
});

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serve, tempFolder, valids, workersOf } from '../support/processes';

let api, env;

beforeAll(async () => {
  env = { VALIDS_DATA: tempFolder() };
  const file = join(tempFolder(), 'minerals.csv');
  const rows = Array.from({ length: 20_001 }, (_, i) => `Group ${i % 100},Sample ${i}\n`);
  writeFileSync(file, `Group,Term\n${rows.join('')}Silicates,Olivine\n`);
  await valids(['releases'], { env });
  expect(await valids(['import', file, '--name', 'large', '--scheme', 'minerals'], { env })).toMatchObject({ code: 0 });
  api = await serve(env);
});

const verdict = async (scheme, value) => (await api.get('validate', { scheme, value })).body;

test('a valid keyword of a large scheme, or a fault in another, needs no worker', async () => {
  expect(await verdict('minerals', 'Silicates > Olivine')).toMatchObject({ release: 'large', status: 'valid' });
  expect((await verdict('platforms', 'Tera')).suggestions.map(({ label }) => label)).toContain('Terra');
  expect(workersOf(api)).toEqual([]);
});

test('a worker finds the near misses in a large scheme', async () => {
  const fault = { release: 'large', status: 'unknown', likely: { label: 'Olivine' } };
  expect(await verdict('minerals', 'Silicates > Olivnie')).toMatchObject(fault);
  expect(workersOf(api)).toHaveLength(1);
  expect(await verdict('any', 'Silicates > Olivine')).toMatchObject({ scheme: 'minerals', status: 'valid' });
  expect((await api.get('validate', { scheme: 'gems', value: 'Opal' })).body).toMatchObject({ field: 'scheme' });
});

test('every route that searches answers beside a large scheme', async () => {
  const abstract = 'Sea surface temperature measured by buoys.';
  expect((await api.get('search', { q: 'olivine' })).body.results[0].label).toBe('Olivine');
  expect((await api.get('/reconcile/suggest/entity', { prefix: 'olivine' })).body.result[0].name).toMatch(/Olivine$/);
  expect((await api.post('recommend', { abstract })).body.results[0].label).toBe('SEA SURFACE TEMPERATURE');
  const { recommendations } = (await api.post('/gkr/api/requests', { description: abstract })).body;
  expect(recommendations[0].keyword).toMatch(/SEA SURFACE TEMPERATURE$/);
});

test('in an older release, only a fault needs a worker', async () => {
  const fresh = await serve(env);
  const older = async (value) => (await fresh.get('validate', { scheme: 'platforms', value, release: 'starter' })).body;
  expect(await older('Terra')).toMatchObject({ release: 'starter', status: 'valid' });
  expect(workersOf(fresh)).toEqual([]);
  expect(await older('Tera')).toEqual({ ...(await verdict('platforms', 'Tera')), release: 'starter' });
  expect(workersOf(fresh)).toHaveLength(1);
});

test.each([
  ['alone', (at, keyword) => at.get('validate', keyword)],
  ['in a batch', (at, keyword) => at.post('validate', { keywords: [keyword] })],
])('a fault %s goes to a worker only if it is very long', async (_, ask) => {
  const fresh = await serve();
  const statusAndWorkers = async (value) => [
    (await ask(fresh, { scheme: 'platforms', value })).status,
    workersOf(fresh).length,
  ];
  expect(await statusAndWorkers('Terra Terra')).toEqual([200, 0]);
  expect(await statusAndWorkers('Terra '.repeat(300))).toEqual([200, 1]);
});

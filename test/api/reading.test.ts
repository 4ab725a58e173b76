import { readFileSync } from 'node:fs';
import { serve, storeWith } from '../support/processes';
import { describeWithData, gcmd, RELEASES } from '../support/shared-data';

const TERRA = '80eca755-c564-4616-b910-a4c4387b7c54';
const GULF = 'OCEAN > ATLANTIC OCEAN > NORTH ATLANTIC OCEAN > GULF OF MEXICO';

describeWithData('reading three real releases over HTTP', () => {
  let api;
  const read = async (path, query) => {
    const { status, body } = await api.get(path, query);
    expect(status).toBe(200);
    return body;
  };
  beforeAll(async () => (api = await serve(await storeWith(...RELEASES.map((name) => gcmd(name))))));

  test('schemes have their levels and counts, and those that a release lacks carry over', async () => {
    const { release, results } = await read('schemes');
    expect(release).toBe('23.6');
    expect(results.find(({ name }) => name === 'sciencekeywords')).toMatchObject({
      count: 3766,
      levels: expect.arrayContaining(['Category', 'Topic', 'Term']),
      suppliedBy: '23.6',
    });
    expect(results.find(({ name }) => name === 'chronounits').suppliedBy).toBe('14.3');
  });

  test('walking down from the root meets every concept once', async () => {
    const all = await read('schemes/Location/concepts', { limit: 10_000 });
    const met = [];
    for (const parent of ['root', ...all.results.filter(({ leaf }) => !leaf).map(({ id }) => id)]) {
      met.push(...(await read('schemes/locations/concepts', { parent })).results.map(({ id }) => id));
    }
    expect(met.sort()).toEqual(all.results.map(({ id }) => id).sort());
    expect(await read('schemes/locations/concepts', { limit: 2, offset: 5 })).toEqual({
      ...all,
      results: all.results.slice(5, 7),
    });
  });

  test('a concept is shown as the release that was asked for has it, with its history', async () => {
    expect(await read(`concepts/${TERRA.toUpperCase()}`)).toMatchObject({
      id: TERRA,
      scheme: 'platforms',
      longName: 'Earth Observing System, Terra (AM-1)',
      path: ['Space-based Platforms', 'Earth Observation Satellites', 'Terra'],
      value: 'Terra',
      leaf: true,
      levels: { Basis: 'Space-based Platforms', Short_Name: 'Terra' },
    });
    expect((await read(`concepts/${TERRA}`, { release: '10.7' })).path[0]).toBe('Earth Observation Satellites');
    expect((await read(`concepts/${TERRA}/history`)).results[0]).toMatchObject({ release: '10.7', kind: 'added' });
  });

  test('a retired concept still answers', async () => {
    const removed = await read('releases/23.6/changes', { scheme: 'science', kind: 'removed' });
    expect(removed).toMatchObject({ from: '14.3', total: removed.counts.removed });
    expect(await read(`concepts/${removed.results[0].id}`)).toMatchObject({ retired: true, since: '23.6' });
  });

  test('an old keyword is outdated today and valid in its own release', async () => {
    const keyword = { scheme: 'locations', value: GULF };
    expect(await read('validate', keyword)).toMatchObject({
      release: '23.6',
      status: 'outdated',
      fix: { label: 'GULF OF AMERICA' },
    });
    expect(await read('validate', { ...keyword, release: '14.3' })).toMatchObject({ release: '14.3', valid: true });
    expect((await read('search', { q: 'gulf of mexico' })).results[0]).toMatchObject({
      label: 'GULF OF AMERICA',
      note: expect.stringContaining('GULF OF MEXICO'),
    });
  });

  test('a batch is answered in the order asked', async () => {
    const keywords = [
      { scheme: 'platforms', id: TERRA },
      { scheme: 'locations', value: GULF },
      { scheme: 'science', levels: { Category: 'Earth Science', Topic: 'Atmosphere' } },
      { scheme: 'sensor', value: 'MODIS', longName: 'Advanced Spaceborne Thermal Emission and Reflection Radiometer' },
      { scheme: 'science', value: 'PRECIPITATON RATE' },
    ];
    const { status, body } = await api.post('validate', { keywords });
    expect([status, body.valid]).toEqual([200, false]);
    expect(body.results.map((it) => it.status)).toEqual(['valid', 'outdated', 'incomplete', 'mismatch', 'unknown']);
  });

  test('search keeps to a scheme or a branch', async () => {
    const oceans = (await read('validate', { scheme: 'science', value: 'EARTH SCIENCE > OCEANS' })).concept.id;
    const { results } = await read('search', { q: 'temperature', under: oceans });
    expect(new Set(results.map(({ path }) => path[1]))).toEqual(new Set(['OCEANS']));
    expect((await read('search', { q: 'terra', scheme: 'platform' })).results[0].id).toBe(TERRA);
  });

  test('a resolution finds its range', async () => {
    const { concept } = await read('resolution', { kind: 'horizontal', value: '100 m' });
    expect(concept.label).toBe('100 meters - < 250 meters');
  });

  test('releases come newest first', async () => {
    const { results } = await read('releases');
    expect(results.map(({ name, current }) => [name, current])).toEqual([
      ['23.6', true],
      ['14.3', false],
      ['10.7', false],
    ]);
  });

  test.each(RELEASES)('the stored platforms of %s export as the rows that were imported', async (release) => {
    const rows = (text) => text.trim().split('\n').slice(2).sort();
    const { text, headers } = await api.get('schemes/platforms/export', { format: 'csv', release });
    expect(headers.get('content-type')).toBe('text/csv; charset=utf-8');
    expect(rows(text)).toEqual(rows(readFileSync(gcmd(release, 'platforms.csv'), 'utf8')));
  });
});

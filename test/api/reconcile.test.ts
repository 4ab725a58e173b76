import { jsonSchemas } from '../support/json-schemas';
import { serve, storeWith } from '../support/processes';
import { describeWithData, gcmd } from '../support/shared-data';

const TERRA = '80eca755-c564-4616-b910-a4c4387b7c54';
/** It is now the id of the group of OGO satellites. */
const OCO = '3e77610e-bb50-4c45-a62a-c50194ec16c2';

describeWithData('reconciling a column as OpenRefine does', () => {
  let api, manifest;
  const send = (field, value) =>
    api.request('/reconcile', { method: 'POST', body: new URLSearchParams({ [field]: JSON.stringify(value) }) });
  const ask = async (query) => (await send('queries', { q0: query })).body.q0.result;
  const follow = async ({ service_url, service_path }, query) =>
    (await fetch(`${service_url}${service_path}?${new URLSearchParams(query)}`)).json();

  beforeAll(async () => {
    api = await serve(await storeWith(gcmd('10.7', 'platforms.csv'), gcmd('14.3'), gcmd('23.6')));
    manifest = (await api.get('/reconcile')).body;
  });

  test('the manifest offers the schemes as types', () => {
    expect(manifest).toMatchObject({ versions: ['0.2'], identifierSpace: `${api.url}/id/` });
    expect(manifest.defaultTypes).toContainEqual({ id: 'platforms', name: 'Platforms' });
  });

  test('a batch is answered by key, by POST and by GET', async () => {
    const queries = { a: { query: 'terra', type: 'platforms', limit: 2 }, b: { query: '' }, c: { query: TERRA } };
    const { body } = await send('queries', queries);
    expect(body.a.result).toMatchObject([{ id: TERRA, name: 'Terra', score: 100, match: true }, { match: false }]);
    expect([body.b.result, body.c.result[0].match]).toEqual([[], true]);
    expect((await api.get('/reconcile', { queries: JSON.stringify(queries) })).body).toEqual(body);
  });

  test('an outdated keyword matches what it is today', async () => {
    const [first] = await ask({ query: 'OCEAN > ATLANTIC OCEAN > NORTH ATLANTIC OCEAN > GULF OF MEXICO' });
    expect(first).toMatchObject({ match: true, name: expect.stringMatching(/GULF OF AMERICA$/) });
  });

  test('a guess is offered and never matched', async () => {
    const candidates = await ask({ query: 'precipitaton rate', type: 'sciencekeywords' });
    expect(candidates[0].name).toMatch(/> PRECIPITATION RATE$/);
    expect(candidates.filter(({ match }) => match)).toEqual([]);
  });

  test.each([['sciencekeywords'], [undefined]])('a likely answer ranks first and is not matched (%s)', async (type) => {
    const query = 'EARTH SCIENCE > ATMOSPHERE > PRECIPITATION > PRECIPITATON RATE';
    const { likely } = (await api.get('validate', { scheme: 'sciencekeywords', value: query })).body;
    const candidates = await ask({ query, type });
    expect(candidates[0]).toMatchObject({ id: likely.id, score: 90 });
    expect(candidates.filter(({ match }) => match)).toEqual([]);
  });

  test.each([
    ['DART', 'Data Assimilation Research Testbed', 'projects'],
    ['DART', 'Data Assimilation Research Testbed', undefined],
    ['CIPS', 'Cloud Imaging Probe', 'instruments'],
    ['AEROSOLS', 'Data Assimilation Research Testbed', undefined],
  ])('%s is not matched beside the long name %s (%s)', async (query, v, type) => {
    const candidates = await ask({ query, type, properties: [{ pid: 'longName', v }] });
    expect(candidates.length).toBeGreaterThan(0);
    expect(candidates.filter(({ match }) => match)).toEqual([]);
  });

  test('a short name that passed to another keyword matches the one that had it with this long name', async () => {
    const properties = [{ pid: 'longName', v: 'CORAL REEF ALLIANCE' }];
    expect((await ask({ query: 'CORAL', type: 'projects', properties }))[0]).toMatchObject({
      name: 'CORAL-A',
      match: true,
    });
  });

  test('a cell is not matched if that would drop its detailed variable', async () => {
    const rate = 'EARTH SCIENCE > ATMOSPHERE > PRECIPITATION > PRECIPITATION RATE';
    const [first] = await ask({ query: `${rate} > NONE > NONE > at dusk`, type: 'sciencekeywords' });
    expect(first).toMatchObject({ name: rate, score: 100, match: false });
  });

  test('another notation of a keyword is matched', async () => {
    const path = ['EARTH SCIENCE', 'CRYOSPHERE', 'SEA ICE', 'ICE EXTENT'];
    expect((await ask({ query: path.join(' | ') }))[0]).toMatchObject({ name: path.join(' > '), match: true });
  });

  test('a UUID column settles a cell that names nothing', async () => {
    const [first] = await ask({ query: 'Our morning satellite', properties: [{ pid: 'uuid', v: TERRA }] });
    expect(first).toMatchObject({ id: TERRA, match: true });
  });

  test('a UUID that NASA gave to another keyword matches nothing', async () => {
    const properties = [{ pid: 'uuid', v: OCO }];
    const longName = [{ pid: 'longName', v: 'Orbiting Carbon Observatory' }];
    for (const query of [{ query: 'OCO' }, { query: 'OCO', properties }, { query: OCO, properties: longName }]) {
      const candidates = await ask({ ...query, type: 'platforms' });
      expect([query, candidates.filter(({ match }) => match)]).toEqual([query, []]);
    }
    expect((await ask({ query: 'OCO', type: 'platforms' }))[0].name).toMatch(/^OCO-/);
  });

  test('a shared short name matches only when another column settles it', async () => {
    const query = { query: 'ATLAS', type: 'instruments' };
    const open = (await ask(query)).filter(({ score }) => score === 100);
    expect(open.length).toBeGreaterThan(1);
    expect(open.some(({ match }) => match)).toBe(false);
    const { longName, parent } = (await api.get(`concepts/${open[1].id}`)).body;
    for (const property of [
      { pid: 'longName', v: longName },
      { pid: 'broader', v: { id: parent } },
      { pid: 'uuid', v: open[1].id.toUpperCase() },
    ]) {
      expect((await ask({ ...query, properties: [property] }))[0]).toMatchObject({ id: open[1].id, match: true });
    }
  });

  test('a UUID column stands in for an empty cell, and stops a match that it contradicts', async () => {
    const properties = [{ pid: 'uuid', v: TERRA }];
    expect((await ask({ properties }))[0]).toMatchObject({ id: TERRA, match: true });
    expect((await ask({ query: 'Aqua', type: 'platforms', properties }))[0]).toMatchObject({ match: false });
  });

  test('the suggest, preview and extend services are where the manifest says', async () => {
    expect((await follow(manifest.suggest.entity, { prefix: 'terra', type: 'platforms' })).result[0].id).toBe(TERRA);
    expect((await follow(manifest.suggest.type, { prefix: 'platf' })).result).toMatchObject([{ id: 'platforms' }]);
    expect((await follow(manifest.suggest.property, { prefix: 'long' })).result).toMatchObject([{ id: 'longName' }]);
    const preview = await fetch(manifest.preview.url.replace('{{id}}', TERRA));
    expect(await preview.text()).toContain('Earth Observation Satellites &gt; Terra');
    const { properties } = await follow(manifest.extend.propose_properties, { type: 'platforms' });
    expect((await send('extend', { ids: [TERRA], properties })).body.rows[TERRA]).toMatchObject({
      longName: [{ str: 'Earth Observing System, Terra (AM-1)' }],
      definition: [],
    });
  });

  test('an over-long cell costs only that cell', async () => {
    const long = 'x'.repeat(2001);
    const queries = {
      a: { query: long },
      b: { query: 'terra', properties: [{ pid: 'longName', v: long }] },
      c: { query: TERRA },
    };
    expect((await send('queries', queries)).body).toMatchObject({
      a: { result: [] },
      b: { result: [] },
      c: { result: [{ id: TERRA }] },
    });
  });

  test('a search of all schemes says which scheme each keyword is in', async () => {
    const { result } = await follow(manifest.suggest.entity, { prefix: 'CERES' });
    const schemes = result.filter(({ name }) => name === 'CERES').map(({ description }) => description.split(' · ')[0]);
    expect(schemes).toContain('Projects');
    expect(result.filter(({ description, notable }) => !description.startsWith(notable[0].name))).toEqual([]);
  });

  test('every property that is suggested can be extended', async () => {
    const { result: properties } = await follow(manifest.suggest.property, { prefix: '' });
    const row = (await send('extend', { ids: [TERRA], properties })).body.rows[TERRA];
    expect(Object.keys(row)).toEqual(properties.map(({ id }) => id));
    expect(row.broader).toMatchObject([{ name: expect.stringContaining('Earth Observation Satellites') }]);
  });

  test("every reply obeys the specification's schema", async () => {
    const faultsIn = jsonSchemas('reconcile');
    const proposal = await follow(manifest.extend.propose_properties, { type: 'platforms' });
    const replies = {
      manifest,
      'reconciliation-result-batch': (await send('queries', { a: { query: 'terra' }, b: { query: 'ATLAS' } })).body,
      'suggest-entities-response': await follow(manifest.suggest.entity, { prefix: 'terra' }),
      'suggest-types-response': await follow(manifest.suggest.type, { prefix: 'p' }),
      'suggest-properties-response': await follow(manifest.suggest.property, { prefix: '' }),
      'data-extension-property-proposal': proposal,
      'data-extension-response': (await send('extend', { ids: [TERRA, 'none'], properties: proposal.properties })).body,
    };
    expect(Object.entries(replies).flatMap(([name, reply]) => faultsIn(`${name}.json`, reply))).toEqual([]);
  });

  test.each([
    [[], 400, 'queries'],
    [{ q0: 'terra' }, 400, 'queries.q0'],
    [{ q0: { query: 'terra', type: 'planets' } }, 404, 'scheme'],
    [{ q0: { query: 'terra', type: 'x'.repeat(2001) } }, 422, 'queries.q0.type'],
    [{ ...Array(1001).fill({ query: 'terra' }) }, 413, 'queries'],
  ])('bad queries are refused with the field (%#)', async (queries, status, field) => {
    expect((await send('queries', queries)).body).toMatchObject({ status, field });
  });
});

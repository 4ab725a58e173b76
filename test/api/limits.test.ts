import { once } from 'node:events';
import { request } from 'node:http';
import { addUser } from '../support/accounts';
import { serve, tempFolder } from '../support/processes';

const MB = 2 ** 20;
let api, admin;

beforeAll(async () => {
  const env = { VALIDS_DATA: tempFolder() };
  admin = await addUser(env, 'admin', 'admin');
  api = await serve({ ...env, NODE_OPTIONS: '--max-old-space-size=192' });
});

afterEach(async () => expect((await api.get('/health')).status).toBe(200));

const refusal = (limit) => ({ status: expect.toBeOneOf([413, 422]), detail: expect.stringMatching(limit) });
expect.extend({
  toBeOneOf: (value, list) => ({ pass: list.includes(value), message: () => `${value} is not in ${list}` }),
});

const dif = (inside, prologue = '') => `${prologue}<DIF><Entry_ID>a</Entry_ID>${inside}</DIF>`;
const laughs = `<!DOCTYPE DIF [<!ENTITY a0 "ha">${Array.from({ length: 30 }, (_, i) => `<!ENTITY a${i + 1} "&a${i};&a${i};">`).join('')}]>`;

test.each([
  [
    '10,001 keywords',
    'validate',
    () => ({ keywords: Array(10_001).fill({ scheme: 'platforms', value: 'a' }) }),
    /10,?000/,
  ],
  ['millions of empty keywords', 'validate', () => `{"keywords": [${'{},'.repeat(7 * MB)}{}]}`, /limit/],
  [
    'a keyword of 5 MB',
    'validate',
    () => ({ keywords: [{ scheme: 'platforms', value: 'a'.repeat(5 * MB) }] }),
    /2,?000/,
  ],
  ['JSON a million levels deep', 'validate', () => '['.repeat(MB), /200/],
  ['a JSON record a million levels deep', 'records/check', () => `{"ShortName": ${'['.repeat(MB)}`, /200/],
  ['an XML record a million levels deep', 'records/check', () => dif('<a>'.repeat(MB)), /200/],
  ['a record of millions of elements', 'records/check', () => dif('<a/>'.repeat(4 * MB)), /limit/],
  [
    'a JSON record of millions of values',
    'records/check',
    () => `{"ShortName": "a", "Platforms": [${'{},'.repeat(6 * MB)}{}]}`,
    /limit/,
  ],
  [
    'a record of 100,000 keywords',
    'records/check',
    () => dif('<Source_Name><Short_Name>x</Short_Name></Source_Name>'.repeat(100_000)),
    /limit/,
  ],
  ['entities that double', 'records/check', () => dif('<Summary>&a30;</Summary>', laughs), /entit/i],
])('%s is refused within a small heap', async (_, path, body, limit) => {
  expect((await api.post(path, body())).body).toMatchObject(refusal(limit));
});

test.each([
  ['records/check', 21, /20 MB/],
  ['records/fix', 21, /20 MB/],
  ['imports', 202, /200 MB/],
])('%s refuses %i MB without waiting for them', async (path, size, limit) => {
  const headers = { ...admin.headers, 'content-type': 'text/plain', 'content-length': size * MB };
  const upload = request(`${api.url}/api/v1/${path}`, { method: 'POST', headers }).on('error', () => undefined);
  upload.write('a');
  const [response] = await once(upload, 'response');
  expect(JSON.parse(Buffer.concat(await response.toArray()).toString())).toMatchObject(refusal(limit));
  upload.destroy();
});

test.each(['records/check', 'validate', '/reconcile'])(
  'a client that sends all of an oversized body to %s still reads the refusal',
  async (path) => {
    for (let i = 0; i < 5; i++)
      expect((await api.post(path, 'a'.repeat(30 * MB))).body).toMatchObject(refusal(/\d MB/));
  },
);

describe('the size of a body', () => {
  const unknownKeys = (n) => Object.fromEntries(Array.from({ length: n }, (_, i) => [`k${i}`, 1]));

  /** Announces a body and never sends it, so only a server that does not wait for it can answer. */
  async function announce(method, path, bytes, token) {
    const headers = { 'content-type': 'application/json', 'content-length': bytes };
    if (token) headers.authorization = `Bearer ${token}`;
    const sent = request(`${api.url}${path.replace(/\{\w+\}/g, '1')}`, { method, headers }).on('error', () => {});
    sent.flushHeaders();
    const [response] = await once(sent, 'response');
    const problem = JSON.parse((await response.toArray()).join(''));
    sent.destroy();
    return problem;
  }

  async function operationsWithBodies() {
    const { paths } = await (await fetch(`${api.url}/api/openapi.json`)).json();
    return Object.entries(paths).flatMap(([path, item]) =>
      Object.entries(item).flatMap(([method, it]) =>
        it.requestBody ? { method, path, limit: it['x-body-limit'], role: it['x-role'] } : [],
      ),
    );
  }

  test('is limited on each route to what OpenAPI states', async () => {
    const operations = await operationsWithBodies();
    const limitOf = (path) => operations.find((it) => it.path === `/api/v1/${path}`).limit;
    expect(['session', 'validate', 'proposals', 'records/check', 'imports'].map(limitOf)).toEqual(
      [0.25, 24, 24, 20, 200].map((it) => it * MB),
    );
    for (const { method, path, limit } of operations) {
      const detail = expect.stringContaining(limit < MB ? `${limit / 1024} KB` : `${limit / MB} MB`);
      const problem = await announce(method, path, limit + 1, admin.token ?? admin);
      expect({ path, ...problem }).toMatchObject({ path, status: 413, detail });
    }
  });

  test('is not awaited where a login is missing', async () => {
    const guarded = (await operationsWithBodies()).filter(({ role }) => role);
    expect(guarded.length).toBeGreaterThan(10);
    for (const { method, path, limit } of guarded) {
      expect({ path, ...(await announce(method, path, limit)) }).toMatchObject({ path, status: 401 });
    }
  });

  test('may go to unknown keys, which are ignored at any depth', async () => {
    const post = (body) =>
      fetch(`${api.url}/api/v1/records/worksheet`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(body),
      });
    const [extra, row] = [unknownKeys(9_990), { scheme: 'platforms', value: 'Tera', records: 1, write: 'Terra' }];
    expect(await (await post({ ...extra, rows: [{ ...extra, ...row }] })).text()).toContain('Tera');
    expect(await (await post({ rows: [{ ...row, value: extra }] })).json()).toMatchObject({ field: 'rows[0].value' });
    expect(await (await post({ rows: Array(20_000).fill(row) })).json()).toMatchObject({ status: 422, field: 'rows' });
    expect(await (await post({ ...unknownKeys(100_000), rows: [row] })).json()).toMatchObject({
      status: 413,
      detail: expect.stringContaining('limit of 10000 keys'),
    });
  });
});

test.each([
  [3, 200],
  [21, 413],
])('a record of %i MB whose length is not announced gets a %i', async (megabytes, status) => {
  const sent = request(`${api.url}/api/v1/records/check`, { method: 'POST' });
  sent.write('<DIF><Entry_ID>a</Entry_ID><Summary>');
  for (let i = 0; i < megabytes; i++) sent.write('x'.repeat(MB));
  const [response] = await once(sent.end('</Summary></DIF>'), 'response');
  expect(response.resume().statusCode).toBe(status);
});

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

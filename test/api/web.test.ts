import { serve } from '../support/processes';

let api;
beforeAll(async () => (api = await serve()));

const accepting = (encoding) => ({ headers: { 'accept-encoding': encoding } });

test.each(['/', '/concepts/anything', '/releases?to=23.6', '/subsets/v1.2', '/..%2Findex.js'])(
  '%s is the page',
  async (path) => {
    const { status, headers, text } = await api.get(path);
    expect([status, headers.get('content-type'), headers.get('cache-control')]).toEqual([
      200,
      'text/html; charset=utf-8',
      'no-cache',
    ]);
    expect(text).toContain('<div id="app">');
    expect(headers.get('content-security-policy')).toMatch(/^default-src 'none'; script-src 'self';/);
    expect(headers.get('content-security-policy')).not.toMatch(/unsafe|\*|data:/);
  },
);

test.each([
  '/api',
  '/api/v1/nothing',
  '/id/a/b',
  '/oai/nothing',
  '/reconcile/a/b/c',
  '/assets/gone.js',
  '/assets/..%2F..%2Findex.js',
  '/favicon.ico',
  '/.built',
  '/%00.js',
])('%s is a problem document', async (path) => {
  const { status, headers } = await api.get(path);
  expect([status, headers.get('content-type')]).toEqual([404, expect.stringMatching(/^application\/problem\+json/)]);
});

test('an unknown path of the KMS interface is not the page', async () => {
  expect((await api.get('/kms/nothing/at/all')).status).toBe(404);
});

test('assets are cached for good, and compressed as the browser allows', async () => {
  const [script] = /\/assets\/[\w-]+\.js/.exec((await api.get('/')).text);
  const plain = await api.request(script, accepting('identity'));
  expect(plain.headers.get('content-encoding')).toBeNull();
  expect(plain.headers.get('cache-control')).toContain('immutable');
  for (const [accepted, used] of [
    ['gzip, br', 'br'],
    ['gzip, br;q=0', 'gzip'],
  ]) {
    const { headers, text } = await api.request(script, accepting(accepted));
    expect([headers.get('content-encoding'), headers.get('vary'), text === plain.text]).toEqual([
      used,
      'accept-encoding',
      true,
    ]);
  }
});

test('the page is sent again only when it has changed', async () => {
  const headers = { 'if-none-match': (await api.get('/')).headers.get('etag') };
  expect((await api.request('/', { headers })).status).toBe(304);
});

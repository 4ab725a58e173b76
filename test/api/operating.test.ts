import { eventually, serve } from '../support/processes';

const keywords = [{ scheme: 'platforms', value: 'Terra' }];
let api, logged;
beforeAll(async () => {
  api = await serve({ VALIDS_RATE_LIMIT: '3', VALIDS_PROXIES: '1' });
  logged = await serve({ VALIDS_LOG_LEVEL: 'debug' });
});

test.each([
  'scheme=platforms&value=terra',
  'scheme=science&value=EARTH+SCIENCE%3EATMOSPHERE&release=draft',
  'scheme=locations&value=Cura%C3%A7ao%00%FF',
  'scheme=sensor&value=MODIS&longName=&id=&release=',
  'scheme=platforms&value=terra&levels=x',
  'scheme=platforms&value=terra&release=starter&release=starter',
  'scheme=platforms&value=terra&subset=polar',
  'scheme=&value=terra',
])('the short cut answers validate?%s as the ordinary route does', async (query) => {
  // A server that logs every request takes no short cut.
  const [quick, ordinary] = await Promise.all(
    [api, logged].map(async (server) => {
      const { status, text, headers } = await server.request(`validate?${query}`, {
        headers: { 'x-request-id': 'a', origin: 'https://forms.example' },
      });
      return { status, text, headers: { ...Object.fromEntries(headers), date: undefined } };
    }),
  );
  expect(quick).toEqual(ordinary);
});

test('a verdict can be asked for conditionally', async () => {
  const path = 'validate?scheme=platforms&value=terra';
  const headers = { 'if-none-match': (await api.get(path)).headers.get('etag') };
  expect((await api.request(path, { headers })).status).toBe(304);
  expect((await api.request(`${path}x`, { headers })).status).toBe(200);
});

test('the log is JSON lines with request ids, and holds no token, password or query', async () => {
  const headers = { authorization: 'Bearer secret-token', cookie: 'valids_session=secret-cookie' };
  const reply = await logged.post('users?code=secret-code', { name: 'a', password: 'secret-password' }, headers);
  const reqId = reply.headers.get('x-request-id');
  await eventually(() => logged.output.stderr.includes(`"${reqId}"`) && logged.output.stderr.endsWith('\n'));
  const lines = logged.output.stderr.trim().split('\n');
  expect(lines.map((line) => JSON.parse(line))).toContainEqual(
    expect.objectContaining({ reqId, level: 'info', method: 'POST', path: '/api/v1/users', status: 401 }),
  );
  expect(logged.output.stderr).not.toContain('secret');
});

test('costly routes share one limit for each client behind the proxy, and cheap ones have none', async () => {
  const from = (addresses) => ({ 'x-forwarded-for': addresses });
  for (let i = 0; i < 3; i++) expect((await api.post('validate', { keywords }, from('192.0.2.1'))).status).toBe(200);
  const headers = from('192.0.2.9, 192.0.2.1');
  const refused = await api.request('schemes/progress/export', { headers });
  expect(refused.body).toMatchObject({ status: 429, detail: expect.stringContaining('3 costly requests') });
  expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
  expect((await api.request('search?q=terra', { headers })).status).toBe(200);
  expect((await api.post('validate', { keywords }, from('192.0.2.2'))).status).toBe(200);
});

test('liveness, readiness and metrics answer', async () => {
  expect((await api.get('/health/live')).body).toEqual({ status: 'ok' });
  expect((await api.get('/health/ready')).body).toMatchObject({ release: 'starter', database: 'up' });
  const counted = async () => Number(/^valids_quick_verdicts_total (\d+)/m.exec((await api.get('/metrics')).text)[1]);
  const before = await counted();
  await api.get('validate', keywords[0]);
  expect(await counted()).toBe(before + 1);
  expect((await api.get('/metrics')).text).toMatch(
    /^valids_http_request_duration_seconds_count{method="GET",route="\/health\/live",status="200"} 1$/m,
  );
});

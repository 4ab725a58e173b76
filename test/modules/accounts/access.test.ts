import { request } from 'node:http';
import { usersOf } from '../../support/accounts';
import { serve, tempFolder } from '../../support/processes';

let server, users;

beforeAll(async () => {
  const env = { VALIDS_DATA: tempFolder() };
  server = await serve(env);
  users = await usersOf(env, server);
});

test.each([undefined, 'Bearer valids_unknown', 'Bearer', 'Basic YTpi'])(
  '%s gets a 401 that says how to log in',
  async (it) => {
    const { status, headers, body } = await server.request('users', { headers: it ? { authorization: it } : {} });
    expect([status, headers.get('www-authenticate')]).toEqual([401, 'Bearer realm="Valids"']);
    expect(body.detail).toMatch(/Authorization: Bearer/);
  },
);

test('a lower role gets a 403 that names the role needed', async () => {
  const { status, body } = await server.request('users', { headers: users.curator.headers });
  expect([status, body.detail]).toEqual([403, 'This needs the admin role, and curator is a curator.']);
});

test('a private reply is never cached', async () => {
  const { status, headers } = await server.request('users', { headers: users.admin.headers });
  expect([status, headers.get('cache-control')]).toEqual([200, 'no-store']);
});

test('HEAD is guarded like GET', async () => {
  expect((await server.request('users', { method: 'HEAD' })).status).toBe(401);
});

test('a public route ignores credentials', async () => {
  expect((await server.request('schemes', { headers: { authorization: 'Bearer wrong' } })).status).toBe(200);
});

test('a stranger is refused before the body is sent', async () => {
  const headers = { 'content-type': 'application/json', 'content-length': 20_000_000 };
  const pending = request(`${server.url}/api/v1/users`, { method: 'POST', headers });
  const response = await new Promise((resolve, reject) =>
    pending.on('response', resolve).on('error', reject).write('{'),
  );
  pending.destroy();
  expect(response.statusCode).toBe(401);
});

test('OpenAPI tells which routes need which role', async () => {
  const { paths } = (await server.get('/api/openapi.json')).body;
  expect(paths['/api/v1/users'].post).toMatchObject({ 'x-role': 'admin', security: [{ bearer: [] }] });
  expect(paths['/api/v1/schemes'].get.security).toBeUndefined();
});

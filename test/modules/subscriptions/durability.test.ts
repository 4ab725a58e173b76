import { openEmbedded } from '../../../src/store/embedded';
import { addUser } from '../../support/accounts';
import { eventually, serve, tempFolder } from '../../support/processes';
import { ALLOW_PRIVATE, as, importRelease, receiver } from './support';

const folder = tempFolder();
let database, env, user, server;
let version = 1;
const publish = () => importRelease(env, ++version);
const isDelivered = ({ state, release }) => state === 'delivered' && release === `${version}`;

beforeAll(async () => {
  database = await openEmbedded(folder);
  const { user: name, password, host, port, database: db } = database.connection;
  const DATABASE_URL = `postgres://${name}:${password}@${encodeURIComponent(host)}:${port}/${db}`;
  env = { DATABASE_URL, ...ALLOW_PRIVATE, VALIDS_DELIVERY_TIMEOUT: '3' };
  await importRelease(env, version);
  user = await addUser(env, 'contributor', 'contributor');
  server = await serve(env);
}, 120_000);

afterAll(() => database.release());

async function subscribed() {
  const hook = await receiver();
  return { hook, id: (await as(server, user).subscribe({ scheme: 'projects', url: hook.url })).id };
}

test('a receiver that is down gets its events later and in order, also those made while no server ran', async () => {
  const { hook, id } = await subscribed();
  await hook.down();
  await publish();
  const waiting = await as(server, user).latest(id, ({ lastError }) => lastError);
  expect(waiting).toMatchObject({ state: 'pending', lastError: expect.stringContaining('ECONNREFUSED') });
  expect((await server.stop()).code).toBe(0);
  await publish();
  await hook.up();
  server = await serve(env);
  await as(server, user).latest(id, isDelivered);
  expect(hook.calls.map(({ event }) => event.release)).toEqual(['2', '3']);
}, 120_000);

test('an attempt cut off by kill -9 is made again, with the same id and body', async () => {
  const { hook, id } = await subscribed();
  hook.answer = () => void server.stop('SIGKILL');
  await publish();
  await server.ended;
  hook.answer = (response) => response.end();
  server = await serve(env);
  expect(await as(server, user).latest(id, isDelivered)).toMatchObject({ attempts: 2 });
  expect(hook.calls.map(({ text }) => text)).toEqual([hook.calls[0].text, hook.calls[0].text]);
}, 120_000);

test('two replicas deliver each event once', async () => {
  const replica = await serve(env);
  const hook = await receiver();
  const ids = [];
  for (let n = 0; n < 40; n++) ids.push((await as(replica, user).subscribe({ url: `${hook.url}/${n}` })).id);
  await publish();
  for (const id of ids) await as(server, user).latest(id, isDelivered);
  await replica.stop();
  expect(hook.calls.map(({ event }) => event.subscription).sort()).toEqual(ids.sort());
  for (const id of ids) await as(server, user).remove(id);
}, 120_000);

test('the server outlasts an outage of PostgreSQL, and delivers afterwards', async () => {
  const { hook, id } = await subscribed();
  await hook.down();
  await publish();
  await as(server, user).latest(id, ({ lastError }) => lastError);
  await database.release();
  await eventually(async () => (await server.get('/health')).body.database !== 'up');
  expect((await as(server, user).get('')).status).toBe(503);
  expect((await server.get('releases.atom')).status).toBe(200);
  await hook.up();
  database = await openEmbedded(folder);
  await hook.called(1);
  expect(hook.calls[0].event.release).toBe(`${version}`);
}, 120_000);

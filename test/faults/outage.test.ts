import { setTimeout as sleep } from 'node:timers/promises';
import { ALLOW_PRIVATE, as, receiver } from '../modules/subscriptions/support';
import { usersOf } from '../support/accounts';
import { uuid } from '../support/archives';
import { eventually, launch, serve, valids } from '../support/processes';
import { add, bodyOf, deskAt, SCIENCE, scienceFile } from '../support/proposals';
import { startPostgres, takesWriteLock } from './postgres';

const WAVES = 'EARTH SCIENCE > OCEANS > WAVES';
const READS = [
  `validate?scheme=science&value=${WAVES}`,
  'validate?scheme=science&value=NO SUCH THING',
  'validate?scheme=science&value=WAVES&release=draft',
  'search?q=tid',
  `concepts/${uuid(3)}`,
  'releases',
  'subsets',
  'schemes/science/export?format=csv',
  'releases.atom',
  '/health',
  '/metrics',
];

let postgres, database, relay, server, users, desk, hook;
let serial = 0;
const serveByRelay = () => serve({ ...relay.env, ...ALLOW_PRIVATE });
const untilDatabase = (state) => eventually(async () => bodyOf(await server.get('/health')).database === state);
const addSubset = (name) => server.post('subsets', { name, branches: [uuid(2)] }, users.curator.headers);

beforeAll(async () => {
  postgres = await startPostgres();
  database = await postgres.database();
  relay = await database.relay();
  await valids(['import', scienceFile('1')], { env: database.env });
  server = await serveByRelay();
  users = await usersOf(database.env, server);
  desk = deskAt(server, users);
  hook = await receiver();
  await as(server, users.contributor).subscribe({ url: hook.url });
});
afterAll(() => postgres.stop());

/** Reads and writes without a pause, until `end`. */
function startLoad() {
  const load = { reads: new Set(), writes: new Set(), acknowledged: [] };
  let ended = false;
  const repeat = async (step) => {
    while (!ended) await step().then(() => sleep(10));
  };
  const read = (path) => async () => load.reads.add((await server.get(path)).status);
  const write = async () => {
    const name = `subset-${++serial}`;
    const { status } = await addSubset(name);
    load.writes.add(status);
    if (status === 201) load.acknowledged.push(name);
  };
  const loops = Promise.all([...READS.map(read), write, write, write].map(repeat));
  return { ...load, end: () => ((ended = true), loops) };
}

/** Does `fault` once a write holds the lock, the worst moment for it. */
const inAWrite = (fault) =>
  new Promise((resolve) => {
    relay.onSend = (chunk) => {
      if (!takesWriteLock(chunk)) return;
      relay.onSend = () => {};
      resolve(fault());
    };
  });

const FAULTS = [
  ['is stopped', () => postgres.stop(), () => postgres.start()],
  ['hangs', () => relay.hang(), () => relay.recover()],
];

test.each(FAULTS)(
  'while PostgreSQL %s reads answer and writes get 503, and then all recovers',
  async (_, fail, mend) => {
    const load = startLoad();
    await eventually(() => load.acknowledged.length > 5);
    await inAWrite(fail);
    await untilDatabase('down');
    expect((await server.get('/metrics')).text).toMatch(/^valids_database_up 0/m);
    const refused = await Promise.all([
      desk.publish('never'),
      server.post('session', { name: 'admin', password: 'some long password' }),
      server.request('usage/misses', { headers: users.admin.headers }),
      server.get('proposals'),
    ]);
    for (const { body } of refused)
      expect(body).toMatchObject({ status: 503, detail: expect.stringMatching(/database/) });
    expect((await server.post('validate', { keywords: [{ scheme: 'science', value: WAVES }] })).body.valid).toBe(true);

    await mend();
    await untilDatabase('up');
    const before = load.acknowledged.length;
    await eventually(() => load.acknowledged.length > before + 5);
    await load.end();
    expect([[...load.reads], [...load.writes]]).toEqual([[200], [201, 503]]);
    const stored = (await database.query('SELECT name FROM subsets')).map(({ name }) => name);
    expect(load.acknowledged.filter((name) => !stored.includes(name))).toEqual([]);
    expect(bodyOf(await server.get('subsets')).total).toBe(stored.length);

    const release = `local-${++serial}`;
    await desk.approved(add(uuid(2), `TERM ${serial}`));
    bodyOf(await desk.publish(release), 201);
    await eventually(() => hook.calls.some(({ event }) => event.release === release));
    expect(server.output.stderr).not.toContain('"level":"error"');
  },
);

test('connections that PostgreSQL ends at any moment give 503 at worst', async () => {
  const load = startLoad();
  await database.query(`DO $$ BEGIN
    FOR round IN 1..100 LOOP
      PERFORM pg_sleep(round % 7 / 100.0), pg_stat_clear_snapshot();
      PERFORM pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'valids';
    END LOOP;
  END $$`);
  const before = load.acknowledged.length;
  await eventually(() => load.acknowledged.length > before + 5);
  await load.end();
  expect([[...load.reads], [...load.writes].sort()]).toEqual([[200], [201, 503]]);
});

test('a slow statement is not taken for an outage', async () => {
  const held = database.query('SELECT FROM store_state FOR UPDATE; SELECT pg_sleep(6)');
  await eventually(async () => (await database.query(`SELECT FROM pg_stat_activity WHERE wait_event = 'PgSleep'`))[0]);
  expect((await addSubset('patient')).status).toBe(201);
  await held;
});

test('a command whose database hangs ends, and says why', async () => {
  const command = launch(['import', scienceFile('2', SCIENCE)], { env: relay.env });
  await inAWrite(relay.hang);
  expect(await command.ended).toMatchObject({ code: 2, stderr: expect.stringContaining('cannot be reached') });
  relay.recover();
  await server.stop();
});

test.each(FAULTS)('the server shuts down while PostgreSQL %s, with counts to flush', async (_, fail, mend) => {
  server = await serveByRelay();
  await server.get('validate', { scheme: 'science', value: 'NO SUCH THING' });
  const [reply] = [addSubset(`subset-${++serial}`), await inAWrite(fail)];
  const ended = await server.stop();
  await mend();
  expect(ended).toMatchObject({ code: 0, stderr: expect.not.stringContaining('Error') });
  expect([201, 503]).toContain((await reply).status);
});

import { once } from 'node:events';
import { createServer } from 'node:net';
import { openEmbedded } from '../../src/store/embedded';
import { describeOnLinux, processesIn, untilGone } from '../store/embedded-support';
import { serve, tempFolder, valids } from '../support/processes';

describeOnLinux('the server and its embedded database', () => {
  test('Ctrl-C leaves no database process behind', async () => {
    const env = { VALIDS_DATA: tempFolder() };
    const server = await serve(env, { detached: true });
    expect(processesIn(env.VALIDS_DATA)).not.toEqual([]);
    process.kill(-server.child.pid, 'SIGINT');
    expect((await server.ended).code).toBe(0);
    expect(processesIn(env.VALIDS_DATA).filter(({ role }) => role !== 'keeper')).toEqual([]);
    await untilGone(env.VALIDS_DATA);
  });

  test('it starts again after kill -9', async () => {
    const env = { VALIDS_DATA: tempFolder() };
    await (await serve(env)).stop('SIGKILL');
    expect((await (await serve(env)).get('releases')).body.results).toMatchObject([{ name: 'starter' }]);
  });
});

test('with DATABASE_URL it uses that server and starts none of its own', async () => {
  const { connection, release } = await openEmbedded(tempFolder());
  const { user, password, host, port, database } = connection;
  const DATABASE_URL = `postgres://${user}:${password}@${encodeURIComponent(host)}:${port}/${database}`;
  const server = await serve({ DATABASE_URL, VALIDS_DATA: '/dev/null/unusable' });
  expect((await server.get('/health')).body).toMatchObject({ release: 'starter', database: 'up' });
  await server.stop();
  await release();
  const { code, stderr } = await valids(['releases'], { env: { DATABASE_URL } });
  expect([code, stderr]).toEqual([2, expect.stringContaining('the database that DATABASE_URL names')]);
  expect(stderr).not.toContain(password);
});

test('a port that is taken is named', async () => {
  const other = createServer().listen(0, '127.0.0.1');
  await once(other, 'listening');
  const { code, stderr } = await valids(['serve', '--port', `${other.address().port}`]);
  other.close();
  expect([code, stderr]).toEqual([2, expect.stringContaining('is in use')]);
});

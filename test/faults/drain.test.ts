import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { connect } from 'node:net';
import { addUser } from '../support/accounts';
import { eventually, serve, tempFolder } from '../support/processes';

const textOf = async (response) => Buffer.concat(await response.toArray()).toString();

test('SIGTERM refuses new connections, finishes the requests under way, and does not wait for idle ones', async () => {
  const env = { VALIDS_DATA: tempFolder() };
  const server = await serve(env);
  const curator = await addUser(env, 'curator', 'curator');
  const agent = new Agent({ keepAlive: true });
  const post = (path, more = {}) => {
    const headers = { 'content-type': 'application/json', ...more };
    return request(`${server.url}/api/v1/${path}`, { method: 'POST', agent, headers });
  };
  const dial = () => connect(new URL(server.url).port, '127.0.0.1').on('error', () => {});
  const silent = dial();

  // A reply far larger than the system's buffers, which its client has not begun to read.
  const keywords = Array(10_000).fill({ scheme: 'science', value: 'EARTH SCIENCE > ATMOSPHERE' });
  const [unread] = await once(post('validate').end(JSON.stringify({ keywords })), 'response');
  expect(Number(unread.headers['content-length'])).toBeGreaterThan(10e6);
  // A write whose body is still to come.
  const unsent = post('subsets', { ...curator.headers, expect: '100-continue' });
  await once(unsent, 'continue');

  const ended = server.stop();
  await eventually(() => {
    const socket = dial();
    return once(socket, 'connect').then(
      () => void socket.destroy(),
      () => true,
    );
  });
  await eventually(() => silent.closed);
  const [created] = await once(unsent.end(JSON.stringify({ name: 'late', branches: ['platforms'] })), 'response');
  expect(JSON.parse(await textOf(created))).toMatchObject({ name: 'late' });
  expect(JSON.parse(await textOf(unread)).results.length).toBe(10_000);
  expect((await ended).code).toBe(0);
  expect((await (await serve(env)).get('subsets/late')).status).toBe(200);
});

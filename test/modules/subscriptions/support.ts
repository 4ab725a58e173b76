import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { kmsCsv } from '../../support/archives';
import { eventually, tempFolder, valids } from '../../support/processes';

export const ALLOW_PRIVATE = { VALIDS_WEBHOOKS_ALLOW_PRIVATE: 'true' };

const receivers = [];
afterAll(() => Promise.all(receivers.map((it) => it.down())));

/** A webhook receiver on loopback. `answer` may be replaced; `down` and `up` keep its port. */
export async function receiver() {
  const server = createServer(async (request, response) => {
    const text = Buffer.concat(await request.toArray()).toString();
    self.calls.push({ path: request.url, headers: request.headers, text, event: JSON.parse(text) });
    self.answer(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const self = {
    port,
    url: `http://127.0.0.1:${port}/hook`,
    calls: [],
    answer: (response) => response.end(),
    up: () => once(server.listen(port, '127.0.0.1'), 'listening'),
    down: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
    called: (times) => eventually(() => self.calls.length >= times),
  };
  receivers.push(self);
  return self;
}

/** Imports release `version` of the projects, which has one more in the bucket `A - C` than the release before. */
export async function importRelease(env, version) {
  const projects = Array.from({ length: version }, (_, i) => `A - C|CAMPAIGN ${i + 1} É||${10 + i}`);
  const file = join(tempFolder(), 'projects.csv');
  writeFileSync(file, kmsCsv('projects', `${version}`, ['A - C|1', 'D - F|2', ...projects]));
  const { code, stderr } = await valids(['import', file], { env });
  if (code !== 0) throw new Error(stderr);
}

/** The subscription routes as one user. */
export function as(server, { headers }) {
  const get = (path) => server.request(`subscriptions${path}`, { headers });
  const deliveries = async (id) => (await get(`/${id}/deliveries`)).body.results;
  return {
    get,
    deliveries,
    post: (path, body = {}) => server.post(`subscriptions${path}`, body, headers),
    subscribe: async (body) => (await server.post('subscriptions', body, headers)).body,
    remove: (id) => server.request(`subscriptions/${id}`, { method: 'DELETE', headers }),
    latest: (id, test) => eventually(async () => (await deliveries(id)).slice(0, 1).find(test)),
  };
}

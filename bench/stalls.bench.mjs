// How long `GET validate` waits while each route of the OpenAPI document is driven at its limit, singly and six at
// once, on a server with a heap of 512 MB. An argument picks cases by name.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { CASES, PARAMETERS, proposal, unknownKeys, UNLISTED } from './stalls-cases.mjs';
import { built, memoryOf, peakMemory, RELEASES, report, serve, storeWith, tempFolder, valids } from './support.mjs';
import { watchWaits } from './waits.mjs';

const { LIMITS } = built('core/limits');
const { memoize } = built('core/collections');
const picked = new RegExp(process.argv[2] ?? '');

const env = storeWith(...RELEASES);
const { token } = JSON.parse(valids(['user', 'add', 'admin', '--role', 'admin', '--json'], env));
const NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} --max-old-space-size=512`;
// Every route is called, so the sources of an update must not be the real ones.
const kms = createServer((_request, response) => response.writeHead(404).end()).unref();
await once(kms.listen(0, '127.0.0.1'), 'listening');
const offline = { VALIDS_MIRROR: tempFolder(), VALIDS_KMS: `http://127.0.0.1:${kms.address().port}` };
const server = await serve({ ...env, ...offline, NODE_OPTIONS, VALIDS_SELF_APPROVAL: 'true' });
const waits = watchWaits(server.url);
report('idle memory', memoryOf(server.pid), 'MB');

async function send(method, path, { query, type, body } = {}) {
  const headers = { authorization: `Bearer ${token}`, ...(type && { 'content-type': type }) };
  const url = `${server.url}${path}${query ? `?${new URLSearchParams(query)}` : ''}`;
  const reply = await fetch(url, { method, headers, body, redirect: 'manual' });
  const bytes = Buffer.from(await reply.arrayBuffer());
  return { status: reply.status, mayRetry: reply.headers.has('retry-after'), bytes };
}

function fail(message) {
  console.log(`  FAILED ${message}`);
  process.exitCode = 1;
}

/** A request must get one of its `statuses`. Beside others it may also be told to come back later. */
async function drive(name, method, path, { statuses = [200, 201], ...request } = {}, counts = [1, 6]) {
  if (typeof request.body === 'string') request.body = new Blob([request.body]);
  let [longest, replies] = [0, []];
  const peak = await peakMemory(server.pid, async () => {
    for (const count of counts) {
      await waits.longest();
      const round = await Promise.all(Array.from({ length: count }, () => send(method, path, request)));
      longest = Math.max(longest, await waits.longest());
      const wrong = round.find(({ status, mayRetry }) => !statuses.includes(status) && !(count > 1 && mayRetry));
      if (wrong) fail(`${name}: ${wrong.status} ${wrong.bytes.subarray(0, 300)}`);
      replies = [...replies, ...round];
    }
  });
  const seen = [...new Set(replies.map(({ status }) => status))].join(' ');
  report(`${name.replace('/api/v1/', '')} (${seen}; ${Math.round(peak)} MB)`, longest, 'ms', { atMost: 100 });
}

const json = (value) => ({ type: 'application/json', body: JSON.stringify(value) });
const created = async (path, request) => JSON.parse((await send('POST', `/api/v1/${path}`, request)).bytes);

/** What the paths of some routes name, made when first needed. */
const IN_PATH = {
  proposals: () => created('proposals', proposal(LIMITS.listBytes)),
  subsets: () => created('subsets', json({ name: 'bench', branches: [PARAMETERS.id] })),
  users: () => ({ name: 'nobody' }),
};
const named = memoize((make) => make());

/** A route that takes more than the default limit needs a case of its own. */
function casesOf(route, { requestBody, parameters = [], 'x-body-limit': bytes }) {
  const own = CASES[route];
  if (requestBody) {
    const generic = 'application/json' in requestBody.content && { 'unknown keys': unknownKeys };
    if (!own && (!generic || bytes > LIMITS.bodyBytes)) fail(`${route} has no case in stalls-cases.mjs.`);
    return { ...(!own && generic), ...(bytes > LIMITS.bodyBytes && generic), ...own };
  }
  if (!route.startsWith('GET')) return {};
  const read = (query) => () => ({ query, statuses: [200, 302, 303, 400, 404] });
  const older = parameters.some(({ name }) => name === 'release') && { 'old release': read({ release: '10.7' }) };
  return own ?? { largest: read({}), ...older };
}

/** The required parameters, and the longest page. */
function queryOf({ parameters = [] }) {
  const given = parameters.filter((it) => it.in === 'query' && (it.required || ['limit', 'q'].includes(it.name)));
  return Object.fromEntries(given.map(({ name }) => [name, name === 'limit' ? LIMITS.pageSize : PARAMETERS[name]]));
}

const { paths } = JSON.parse((await send('GET', '/api/openapi.json')).bytes);
const operations = Object.entries(paths).flatMap(([template, item]) =>
  Object.entries(item).map(([method, operation]) => ({ method: method.toUpperCase(), template, operation })),
);
const routes = operations.map(({ method, template }) => `${method} ${template}`);
for (const route of Object.keys(CASES)) if (!routes.includes(route)) fail(`${route} is not a route.`);

// These change the releases or the token, so they come after the others.
const isLast = ({ template }) => Number(/\/(imports|revert|retire)$/.test(template)) + 2 * /me\/token$/.test(template);

for (const path of UNLISTED) if (picked.test(`GET ${path}`)) await drive(`GET ${path.split('?')[0]}`, 'GET', path);

if (picked.test('a proposal from submission to release')) {
  const { id, changeCount } = await created('proposals', proposal(LIMITS.listBytes));
  const path = `/api/v1/proposals/${id}`;
  const allButOne = json({ changes: Array.from({ length: changeCount - 1 }, (_, i) => i + 1) });
  await drive('strike out most of the largest proposal', 'POST', `${path}/strike`, allButOne, [1]);
  await drive('reinstate it', 'POST', `${path}/reinstate`, allButOne, [1]);
  await drive('submit it', 'POST', `${path}/submit`, {}, [1]);
  await drive('comment on it', 'POST', `${path}/comments`, json({ comment: 'It is long.' }));
  await drive('approve it', 'POST', `${path}/reviews`, json({ decision: 'approve' }), [1]);
  await drive('read it once approved', 'GET', path);
  await drive('list it', 'GET', '/api/v1/proposals');
  await drive('read the draft that holds it', 'GET', '/api/v1/draft');
  await drive('read its audit log', 'GET', '/api/v1/audit', { query: { subject: id } });
  await drive('publish it', 'POST', '/api/v1/releases', json({ name: 'proposed', notes: 'Large.' }), [1]);
  await drive('draft the proposal that undoes it', 'POST', `${path}/revert`, {}, [1]);
  await drive('revert its release', 'POST', '/api/v1/releases/23.6/revert', json({}), [1]);
}

for (const { method, template, operation } of operations.toSorted((a, b) => isLast(a) - isLast(b))) {
  for (const [shape, make] of Object.entries(casesOf(`${method} ${template}`, operation))) {
    const name = `${method} ${template}, ${shape}`;
    if (!picked.test(name)) continue;
    const subject = template.includes('{') && IN_PATH[template.split('/')[3]];
    const values = { ...PARAMETERS, ...(subject && (await named(subject))) };
    const path = template.replace(/{(\w+)}/g, (_, key) => values[key]);
    const request = make(operation['x-body-limit']);
    await drive(name, method, path, { ...request, query: { ...queryOf(operation), ...request.query } });
  }
}

await waits.stop();
await server.stop();

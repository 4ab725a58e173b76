import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { addUser } from '../support/accounts';
import { eventually, serve, tempFolder, workersOf } from '../support/processes';

const KB = 1024;
const XML = { 'content-type': 'application/xml' };
let api, admin;

beforeAll(async () => {
  const env = { VALIDS_DATA: tempFolder() };
  admin = await addUser(env, 'admin', 'admin');
  const sizes = { VALIDS_WORKERS: '1', VALIDS_WORKER_QUEUE: '1', VALIDS_WORKER_HEAP_MB: '64', VALIDS_BUDGET_MB: '1' };
  api = await serve({ ...env, ...sizes, VALIDS_PROXIES: '1' });
});

const record = (kb) => `<DIF><Entry_ID>a</Entry_ID><Summary>${'a'.repeat(kb * KB)}</Summary></DIF>`;
const from = (client) => ({ ...XML, 'x-forwarded-for': `192.0.2.${client}` });
const check = (kb, client = 1) => api.post('records/check', record(kb), from(client));
const exported = () => api.get('schemes/platforms/export', { format: 'csv' });
const outcome = ({ status, headers }) => [status, headers.get('retry-after')];

const workers = () => workersOf(api);

/** Halts the worker for large work, and sends one export for it, one for the queue and one too many. */
async function fillQueue() {
  await exported();
  const [pid] = workers();
  process.kill(pid, 'SIGSTOP');
  const replies = [exported(), exported(), exported()];
  return { pid, replies, refused: await Promise.race(replies) };
}

const statuses = async (replies) => (await Promise.all(replies)).map(({ status }) => status).sort();

test('a server that has only validated has no workers', async () => {
  await api.post('validate', { keywords: [{ scheme: 'platforms', value: 'Terra' }] });
  expect(workers()).toEqual([]);
});

test('a worker that is killed costs its own request, and not the one that waits', async () => {
  const { pid, replies } = await fillQueue();
  process.kill(pid, 'SIGKILL');
  expect(await statuses(replies)).toEqual([200, 503, 503]);
});

test('a full queue refuses large work, while small work goes on', async () => {
  const { pid, replies, refused } = await fillQueue();
  const small = [await check(1), await api.get('validate', { scheme: 'platforms', value: 'Terra' })];
  process.kill(pid, 'SIGCONT');
  expect(outcome(refused)).toEqual([503, '5']);
  expect(await statuses(small)).toEqual([200, 200]);
  expect(await statuses(replies)).toEqual([200, 200, 503]);
});

test('past the budget of bytes its holder gets 429 and others 503, until the holder goes', async () => {
  const headers = { ...from(1), 'content-length': 700 * KB };
  const holder = request(`${api.url}/api/v1/records/check`, { method: 'POST', headers }).on('error', () => undefined);
  holder.setHeader('expect', '100-continue').flushHeaders();
  await once(holder, 'continue');
  expect(outcome(await check(500, 1))).toEqual([429, '5']);
  expect(outcome(await check(500, 2))).toEqual([503, '5']);
  const unmeasured = { method: 'POST', headers: from(2), body: new Blob([record(2000)]).stream(), duplex: 'half' };
  expect(outcome(await api.request('records/check', unmeasured))).toEqual([503, '5']);
  expect((await check(1, 1)).status).toBe(200);
  holder.destroy();
  await eventually(async () => (await check(2000, 2)).status === 200);
});

test('an import that fills the heap of its worker stores nothing, and the next one works', async () => {
  const upload = (rows) => {
    const csv = `Group,Term\n${Array.from({ length: rows }, (_, i) => `Group ${i % 100},Term ${i}\n`).join('')}`;
    return api.post('imports?scheme=grown&name=grown', csv, { ...admin.headers, 'content-type': 'text/csv' });
  };
  const before = (await api.get('releases')).body;
  const { status, body } = await upload(500_000);
  expect([status, body.detail]).toEqual([413, expect.stringContaining('VALIDS_WORKER_HEAP_MB')]);
  expect((await api.get('releases')).body).toEqual(before);
  expect((await upload(10)).status).toBe(201);
});

test('the workers end with a server that is killed', async () => {
  await exported();
  const pids = workers();
  expect(pids).not.toEqual([]);
  api.child.kill('SIGKILL');
  const running = () => String(execFileSync('ps', ['-A', '-o', 'pid=,stat='])).match(/\d+(?= +[^Z ])/g);
  await eventually(() => !running().some((pid) => pids.includes(Number(pid))));
});

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { departureFromOpenApi } from './openapi';
import { copyEmptyCluster } from './template-cluster';

export const ROOT = join(__dirname, '..', '..');
export const MAIN = join(ROOT, 'dist', 'cli', 'main.js');

const folders = [];
const running = new Set();
const departures = new Set();

/** Stands in for the mirror and for NASA's service, so that no test can start a download from the real ones. */
const nowhere = createServer((_request, response) => response.writeHead(404, { connection: 'close' }).end());

beforeAll(() => once(nowhere.listen(0, '127.0.0.1').unref(), 'listening'));

afterAll(async () => {
  nowhere.close();
  await Promise.all([...running].map((process) => process.stop()));
  for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
  if (departures.size > 0) throw new Error(`Replies differ from the OpenAPI document:\n${[...departures].join('\n')}`);
}, 60_000);

/** A folder that goes when the test file ends. */
export function tempFolder() {
  folders.push(mkdtempSync(join(tmpdir(), 'valids-test-')));
  return folders.at(-1);
}

/**
 * Starts the built command. It never sees the developer's own store or settings. A new store begins as a copy of an
 * empty cluster, unless `firstStart` leaves it to the command to create one.
 */
export function launch(args, { env = {}, input = '', main = MAIN, firstStart = main !== MAIN, ...options } = {}) {
  const { PATH, TMPDIR } = process.env;
  const dataDir = env.VALIDS_DATA ?? tempFolder();
  const usesStore = !env.DATABASE_URL && !args.some((arg) => /^--(keywords|server|help|version)/.test(arg));
  if (usesStore && !firstStart && folders.includes(dataDir) && readdirSync(dataDir).length === 0) {
    copyEmptyCluster(dataDir);
  }
  const source = `http://127.0.0.1:${nowhere.address().port}`;
  const child = spawn(process.execPath, [main, ...args], {
    ...options,
    env: { PATH, TMPDIR, VALIDS_MIRROR: source, VALIDS_KMS: source, ...env, VALIDS_DATA: dataDir },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  child.stdin.on('error', () => undefined).end(input);
  const ended = new Promise((resolve) => child.on('close', (code) => resolve({ code, ...output })));
  const handle = { child, output, ended, stop: (signal = 'SIGTERM') => (child.kill(signal), ended) };
  running.add(handle);
  void ended.then(() => running.delete(handle));
  return handle;
}

/** Runs a command to its end: `{code, stdout, stderr}`, and `json` under `--json`. */
export async function valids(args, options = {}) {
  const result = await launch(args, options).ended;
  return args.includes('--json') ? { ...result, json: JSON.parse(result.stdout) } : result;
}

/** The first truthy result of `probe`. */
export async function eventually(probe, timeout = 60_000) {
  for (const deadline = Date.now() + timeout; Date.now() < deadline; await sleep(25)) {
    const result = await probe();
    if (result) return result;
  }
  throw new Error(`Still not true: ${probe}`);
}

/** Starts the server on a free port. Paths are under `/api/v1` unless they begin with a slash. */
export async function serve(env = {}, options = {}) {
  const handle = launch(['serve', '--port', '0', '--json'], { ...options, env });
  const url = await eventually(() => {
    if (handle.child.exitCode !== null) throw new Error(`The server ended: ${handle.output.stderr}`);
    return /"url": "(.*?)"/.exec(handle.output.stdout)?.[1];
  });
  const request = async (path, init = {}) => {
    const response = await fetch(path.startsWith('/') ? url + path : `${url}/api/v1/${path}`, init);
    const text = await response.text();
    const isJson = text && /json/.test(response.headers.get('content-type'));
    const reply = {
      status: response.status,
      headers: response.headers,
      text,
      body: isJson ? JSON.parse(text) : undefined,
    };
    const departure =
      !options.main && !response.redirected && departureFromOpenApi(init.method ?? 'GET', response.url, reply);
    if (departure) departures.add(departure);
    return reply;
  };
  return {
    ...handle,
    url,
    request,
    get: (path, query) => request(query ? `${path}?${new URLSearchParams(query)}` : path),
    post: (path, body, headers = {}) =>
      request(path, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...headers },
        body: typeof body === 'string' ? body : JSON.stringify(body),
      }),
  };
}

/** The settings of a new store that holds the releases in these paths. */
export async function storeWith(...paths) {
  const env = { VALIDS_DATA: tempFolder() };
  for (const path of paths) {
    const { code, stderr } = await valids(['import', path], { env });
    if (code !== 0) throw new Error(stderr);
  }
  return env;
}

/** The process ids of a server's workers. */
export function workersOf({ child }) {
  const rows = String(execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,args='])).split('\n');
  return rows
    .filter((row) => row.includes('workers/main.js'))
    .map((row) => row.trim().split(/\s+/).map(Number))
    .flatMap(([pid, parent]) => (parent === child.pid ? pid : []));
}

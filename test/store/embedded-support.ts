import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'pg';

export const PROJECT = join(__dirname, '../..');
/** These tests read the process table from /proc. */
export const describeOnLinux = process.platform === 'linux' ? describe : describe.skip;

/** Opens the database, prints the outcome, and ends in the way it is told. */
const USER = `
  const [project, dataDir] = process.argv.slice(1);
  require(project + '/dist/store/embedded').openEmbedded(dataDir).then((database) => {
    process.on('SIGINT', () => {});
    process.stdin.once('data', async (how) => {
      if (how == 'throw') throw new Error('unexpected');
      if (how == 'exit') process.exit();
      if (how == 'release') await Promise.all([database.release(), database.release()]);
      process.stdin.destroy();
    });
    console.log(JSON.stringify({ connection: database.connection }));
  }, ({ kind, message }) => console.log(JSON.stringify({ error: kind + ': ' + message })));`;

const children = [];
const folders = [];

export function tempFolder(mode = 0o700) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'embedded-')));
  fs.chmodSync(folder, mode);
  folders.push(folder);
  return folder;
}

export function launch(dataDir, { project = PROJECT, wrapper = [], ...options } = {}) {
  const [command, ...args] = [...wrapper, process.execPath, '-e', USER, project, dataDir];
  const child = spawn(command, args, { cwd: '/', detached: true, ...options });
  children.push(child);
  const exited = once(child, 'exit');
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const end = async (how = 'release') => {
    child.stdin.write(how);
    return (await exited)[0];
  };
  return { pid: child.pid, exited, end, outcome: lines.next().then(({ value }) => JSON.parse(value ?? '{}')) };
}

export async function open(dataDir, options = {}) {
  const user = launch(dataDir, options);
  const { connection, error } = await user.outcome;
  if (!connection) throw new Error(error ?? 'The process ended without an answer.');
  return { ...user, connection, query: (sql) => query(connection, sql) };
}

export async function query(connection, sql) {
  const client = new Client(connection).on('error', () => {});
  try {
    await client.connect();
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

/** The live processes that work inside `dataDir`. */
export function processesIn(dataDir) {
  return fs.readdirSync('/proc').flatMap((pid) => {
    try {
      if (!fs.readlinkSync(`/proc/${pid}/cwd`).startsWith(`${dataDir}/`)) return [];
      const command = fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8');
      const role = /keeper\.js|initdb|bin\/postgres/.exec(command)?.[0] ?? 'backend';
      return [{ pid: Number(pid), role: { 'keeper.js': 'keeper', 'bin/postgres': 'postgres' }[role] ?? role }];
    } catch {
      return [];
    }
  });
}

export function kill(dataDir, roles, signal = 'SIGKILL') {
  const targets = processesIn(dataDir).filter(({ role }) => roles.includes(role));
  for (const { pid } of targets) {
    try {
      process.kill(pid, signal);
    } catch {
      // It went with its parent.
    }
  }
  return targets.length;
}

export async function until(condition) {
  for (const deadline = Date.now() + 30_000; !(await condition()); await sleep(10)) {
    if (Date.now() > deadline) throw new Error(`Still not so: ${condition}`);
  }
}

export const untilGone = (dataDir) => until(() => processesIn(dataDir).length === 0);

export async function cleanUp() {
  for (const child of children.splice(0)) child.kill('SIGKILL');
  for (const folder of folders.splice(0)) {
    await untilGone(folder);
    fs.rmSync(folder, { recursive: true });
  }
}

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');
export const MAIN = join(ROOT, 'dist', 'cli', 'main.js');
/** The command of an earlier version to compare with, if `BASELINE` names a built checkout of one. */
export const EARLIER = process.env.BASELINE && join(process.env.BASELINE, 'dist', 'cli', 'main.js');
export const DATA = join(ROOT, '..', 'shared', 'data');
export const RELEASES = ['10.7', '14.3', '23.6'].map((name) => join(DATA, 'gcmd', name));

/** A module of the built product, by its path under `src`. */
export const built = (path) => createRequire(import.meta.url)(join(ROOT, 'dist', path));

const folders = [];
const children = new Set();
process.on('exit', () => {
  for (const child of children) child.kill();
  for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
});

export function tempFolder() {
  folders.push(mkdtempSync(join(tmpdir(), 'valids-bench-')));
  return folders.at(-1);
}

const environment = (env) => ({ PATH: process.env.PATH, VALIDS_LOG_LEVEL: 'warn', VALIDS_DATA: tempFolder(), ...env });

/** Runs a command to its end and gives what it printed. Exit code 1 only says that something is not valid. */
export function valids(args, env = {}, main = MAIN) {
  const options = { env: environment(env), encoding: 'utf8', maxBuffer: 2 ** 30 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [main, ...args], options);
  if (status !== 0 && status !== 1) throw new Error(`valids ${args.join(' ')}: ${stderr}`);
  return stdout;
}

/** The settings of a new store that holds the releases in these paths. */
export function storeWith(...paths) {
  const env = { VALIDS_DATA: tempFolder() };
  for (const path of paths) valids(['import', path], env);
  return env;
}

/** Starts a Node program that prints its address once it listens. */
export async function listening(args, env = {}) {
  const child = spawn(process.execPath, args, { env: environment(env), stdio: ['ignore', 'pipe', 'inherit'] });
  children.add(child);
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => /http:[^"\s]+/.test(text) && resolve(/http:[^"\s]+/.exec(text)[0]));
    child.on('exit', () => reject(new Error(`${args.join(' ')} ended`)));
  });
  return { url, pid: child.pid, stop: () => (child.kill(), once(child, 'exit')) };
}

export const serve = (env) => listening([MAIN, 'serve', '--port', '0', '--json'], env);

/** A file about a process, which may end at any moment. Running `ps` instead would delay the requests being timed. */
function aboutProcess(pid, name) {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return '';
  }
}

/** Resident memory in MB of one process. */
export const ownMemoryOf = (pid) => (/^VmRSS:\s+(\d+)/m.exec(aboutProcess(pid, 'status'))?.[1] ?? 0) / 1024;

/** Resident memory in MB of a server and its workers. The embedded database and its keeper do not count. */
export function memoryOf(pid) {
  const isWorker = (id) =>
    aboutProcess(id, 'stat').match(/\) \S (\d+)/)?.[1] === String(pid) &&
    /workers.main/.test(aboutProcess(id, 'cmdline'));
  const workers = readdirSync('/proc').filter((id) => /^\d/.test(id) && isWorker(id));
  return [pid, ...workers].reduce((sum, id) => sum + ownMemoryOf(id), 0);
}

/** The most that `memoryOf` gives while some work goes on. */
export async function peakMemory(pid, work) {
  let peak = 0;
  const timer = setInterval(() => (peak = Math.max(peak, memoryOf(pid))), 100);
  await work().finally(() => clearInterval(timer));
  return Math.max(peak, memoryOf(pid));
}

/** Milliseconds. */
export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

/** The median of several measurements. */
export async function median(runs, measure) {
  const values = [];
  for (let run = 0; run < runs; run++) values.push(await measure(run));
  return percentile(values, 0.5);
}

/** Numbers from 0 up to 1, the same on every run. */
export function seeded(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Prints one figure. A missed `atMost` or `atLeast` is marked, and makes the run exit with 1. */
export function report(name, value, unit, { atMost = Infinity, atLeast = -Infinity } = {}) {
  const show = (number) => number.toLocaleString('en', { maximumSignificantDigits: 3 });
  const met = value <= atMost && value >= atLeast;
  const target = atMost < Infinity ? `≤ ${show(atMost)}` : atLeast > -Infinity ? `≥ ${show(atLeast)}` : '';
  if (!met) process.exitCode = 1;
  const figure = `  ${name.padEnd(62)} ${show(value).padStart(9)} ${unit.padEnd(11)}`;
  console.log(`${figure} ${target && `${target} ${met ? 'met' : 'MISSED'}`}`.trimEnd());
}

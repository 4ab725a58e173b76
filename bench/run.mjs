// Runs every `*.bench.mjs`, or those named as arguments, each in a process of its own.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { DATA } from './support.mjs';

const all = readdirSync(import.meta.dirname).flatMap((file) => /^(.+)\.bench\.mjs$/.exec(file)?.[1] ?? []);
const asked = process.argv.slice(2);
const stray = asked.find((name) => !all.includes(name));
if (stray || !existsSync(DATA)) {
  console.error(stray ? `There is no benchmark "${stray}": ${all.join(', ')}.` : `The real data is not in ${DATA}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`);
for (const name of asked.length > 0 ? asked : all) {
  console.log(`\n${name}`);
  const script = join(import.meta.dirname, `${name}.bench.mjs`);
  if (spawnSync(process.execPath, ['--expose-gc', script], { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}

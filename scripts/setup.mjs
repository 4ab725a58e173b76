// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` work on a fresh clone.
//   --build  runs the compiler even if nothing seems stale
//   --types  brings the web app's API types up to date, for the type check and the linter
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function run(command, ...args) {
  const shell = process.platform === 'win32' && command === 'npm';
  const { status } = spawnSync(command, args, { stdio: ['ignore', 2, 2], shell });
  if (status !== 0) process.exit(status ?? 1);
}

function modified(path) {
  if (!existsSync(path)) return 0;
  const stat = statSync(path);
  const inside = stat.isDirectory() ? readdirSync(path).map((name) => modified(join(path, name))) : [];
  return Math.max(stat.mtimeMs, ...inside);
}

const stale = (output, ...inputs) => modified(output) < Math.max(...inputs.map(modified));

// A second of slack: npm writes its two lock files in either order.
if (modified('node_modules/.package-lock.json') + 1000 < modified('package-lock.json')) {
  run('npm', 'ci', '--include=dev', '--ignore-scripts');
}

const asked = (flag) => process.argv.includes(flag);

if (asked('--build') || stale('dist/.built', 'src', 'tsconfig.json', 'package-lock.json')) {
  console.error('Building Valids…');
  run(process.execPath, 'node_modules/typescript/bin/tsc');
  chmodSync('dist/cli/main.js', 0o755);
  writeFileSync('dist/.built', '');
}

// Bundling does not read the types, so a change in src/ alone never rebuilds the web app.
const TYPES = 'web/generated/api.d.ts';
if (asked('--types') ? stale(TYPES, 'dist/.built', 'scripts/api-types.mjs') : asked('--build') && !existsSync(TYPES)) {
  run(process.execPath, 'scripts/api-types.mjs', TYPES);
}

const webSources = readdirSync('web').flatMap((name) => (name === 'generated' ? [] : join('web', name)));
if (stale('dist/web/.built', ...webSources, 'scripts/build-web.mjs', 'package-lock.json')) {
  console.error('Building the web app…');
  run(process.execPath, 'scripts/build-web.mjs');
  writeFileSync('dist/web/.built', '');
}

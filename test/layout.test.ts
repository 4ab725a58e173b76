import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import slowTests from './slow-tests';

const ROOT = join(__dirname, '..');
const SRC = join(ROOT, 'src');
const files = readdirSync(SRC, { recursive: true }).filter((name) => name.endsWith('.ts'));

/** Imports of types and lazy imports count too. */
function importsOf(file) {
  const source = readFileSync(join(SRC, file), 'utf8');
  return [...source.matchAll(/(?:from |import |import\(|require\()'(\.[^']*)'/g)].flatMap(([, path]) => {
    const stem = posix.join(posix.dirname(file), path).replace(/\.js$/, '');
    return [`${stem}.ts`, posix.join(stem, 'index.ts')].find((it) => files.includes(it)) ?? [];
  });
}

test('no file in src imports itself by way of others', () => {
  const [visited, cycles] = [new Set(), []];
  const visit = (file, path) => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    if (visited.has(file)) return;
    visited.add(file);
    for (const next of importsOf(file)) visit(next, [...path, file]);
  };
  for (const file of files) visit(file, []);
  expect(importsOf('core/vocabulary/archive.ts')).toContain('core/vocabulary/snapshot.ts');
  expect(cycles).toEqual([]);
});

test('the manual and the linter give every part of core the same place', () => {
  const read = (name) => readFileSync(join(ROOT, name), 'utf8');
  const described = read('docs/architecture.md').match(/(?<=^\| `core\/)[\w-]+/gm);
  expect(/CORE_PARTS = \[([^\]]*)/.exec(read('eslint.config.mjs'))[1].match(/[\w-]+/g)).toEqual(described);
  const folders = new Set(files.flatMap((file) => /^core\/([^/]+)\//.exec(file)?.[1] ?? []));
  expect([...folders].sort()).toEqual(described.sort());
});

test('every test that is listed as slow exists', () => {
  const exists = (name) => [name, `${name}.test.ts`].some((it) => existsSync(join(__dirname, it)));
  expect(slowTests.filter((name) => !exists(name))).toEqual([]);
});

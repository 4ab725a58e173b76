import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { ROOT, tempFolder } from '../support/processes';

const FOLDER = join(ROOT, 'test', 'fixtures', 'backups');

export const linesOf = (file) => gunzipSync(readFileSync(file)).toString().trimEnd().split('\n').map(JSON.parse);

/** Oldest format first. */
export const FIXTURES = readdirSync(FOLDER)
  .map((name) => join(FOLDER, name))
  .sort((a, b) => linesOf(a)[0].migrations.length - linesOf(b)[0].migrations.length);

export const packed = (lines) => gzipSync(lines.map((line) => `${JSON.stringify(line)}\n`).join(''));

export function fileOf(bytes) {
  const file = join(tempFolder(), 'valids.backup');
  writeFileSync(file, bytes);
  return file;
}

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { kmsCsv } from './archives';
import { tempFolder } from './processes';

/** A folder with the KMS files of one release. `schemes` holds rows as `kmsCsv` takes them. */
export function releaseFolder(version, schemes) {
  const folder = join(tempFolder(), version);
  mkdirSync(folder);
  for (const [name, rows] of Object.entries(schemes)) {
    writeFileSync(join(folder, `${name}.csv`), kmsCsv(name, version, rows));
  }
  return folder;
}

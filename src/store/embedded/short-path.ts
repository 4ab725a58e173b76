import { closeSync, mkdtempSync, openSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { WINDOWS } from './account';

/** A socket's address holds 103 bytes, of which the names inside the folder take 22. */
const LONGEST = 80;

/** A path to `folder` that is short enough to reach the sockets in it, until closed. */
export function shortPath(folder: string): { path: string; close: () => void } {
  if (WINDOWS || Buffer.byteLength(folder) <= LONGEST) return { path: folder, close: () => {} };
  if (process.platform === 'linux') {
    const descriptor = openSync(folder, 'r');
    return { path: `/proc/${process.pid}/fd/${descriptor}`, close: () => closeSync(descriptor) };
  }
  const path = join(mkdtempSync('/tmp/valids-'), 'db');
  symlinkSync(folder, path);
  const close = () => {
    process.off('exit', close);
    rmSync(join(path, '..'), { recursive: true, force: true });
  };
  process.once('exit', close);
  return { path, close };
}

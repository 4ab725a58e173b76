// PostgreSQL refuses to run as root, so root runs it under another id. No user is created for that.
import type { SpawnOptions } from 'node:child_process';
import { existsSync, lchownSync, lstatSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { inheritedVariables } from '../../config/environment';
import { messageOf } from '../../core/errors';

export const WINDOWS = process.platform === 'win32';
const ROOT = process.geteuid?.() === 0;

/** The system account that runs PostgreSQL. Undefined stands for the current user. */
export type Account = { uid: number; gid: number } | undefined;

/** initdb needs an id with a name, and `nobody` is the one that every system has. */
export const SETUP_ACCOUNT: Account = ROOT ? { uid: 65534, gid: 65534 } : undefined;

/** These ids are from a range that systems leave unassigned, so no other service shares the server's rights. */
const UNASSIGNED = { uid: 65530, gid: 65530 };

const WORKING_FOLDER = '/proc/self/cwd';

/** Root runs the server as the folder's owner, who can then still use, move and delete the data. */
export function serverAccount(home: string): Account {
  if (!ROOT) return undefined;
  if (!existsSync(WORKING_FOLDER)) throw rootError('this system has no /proc');
  const { uid, gid } = statSync(home);
  return uid === 0 ? UNASSIGNED : { uid, gid };
}

/**
 * The spawn options for running a PostgreSQL program in `folder`, and the `path` by which it reaches that folder. The
 * child enters the folder before it drops root, and /proc leads back there without passing through the private folders
 * above.
 */
export function inFolder(folder: string, account: Account): { path: string; options: SpawnOptions } {
  const env = { ...inheritedVariables(['PATH', 'SystemRoot']), LC_ALL: 'C', TZ: 'UTC' };
  return {
    path: account ? WORKING_FOLDER : resolve(folder),
    options: { ...account, cwd: folder, env, windowsHide: true },
  };
}

/** Changes the owner of a tree: the top last, so that an interrupted change is done again. Links are not followed. */
export function changeOwner(account: Account, path: string): void {
  if (!account) return;
  const stat = lstatSync(path);
  if (stat.isDirectory()) for (const name of readdirSync(path)) changeOwner(account, join(path, name));
  try {
    if (stat.uid !== account.uid) lchownSync(path, account.uid, account.gid);
  } catch (error) {
    throw rootError(`its files cannot be handed to another user here (${messageOf(error)})`);
  }
}

export function matchOwnerOf(folder: string, path: string): void {
  if (ROOT) changeOwner(statSync(folder), path);
}

export function rootError(obstacle: string): Error {
  return new Error(`PostgreSQL does not run as root, and ${obstacle}. Run Valids as an ordinary user.`);
}

import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { messageOf, ValidsError } from '../core/errors';
import { checkImportSize, KEYWORD_FILE } from '../core/importing/read-files';
import type { SourceFile } from '../core/vocabulary/incoming';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission denied',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
};

/** Runs a file operation and words its failure for a user. */
export async function onFile<T>(path: string, operation: (path: string) => Promise<T>): Promise<T> {
  try {
    return await operation(path);
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new ValidsError('unprocessable', `${path}: ${cause}.`, { file: path });
  }
}

/** `-` is standard input. */
export async function readSourceFile(path: string): Promise<SourceFile> {
  if (path === '-') return { name: 'standard input', bytes: await buffer(process.stdin) };
  return { name: path, bytes: await onFile(path, (file) => readFile(file)) };
}

export const statOf = (path: string) => onFile(path, (file) => stat(file));

/** What a folder holds, without hidden files and the lock files of spreadsheet programs. */
export async function contents(folder: string): Promise<string[]> {
  const names = await onFile(folder, (path) => readdir(path));
  return names
    .filter((name) => !/^(\.|~\$)/.test(name))
    .sort()
    .map((name) => join(folder, name));
}

async function keywordPaths(path: string): Promise<string[]> {
  if (path === '-' || !(await statOf(path)).isDirectory()) return [path];
  return (await contents(path)).filter((file) => KEYWORD_FILE.test(file));
}

/** The files of one release: those named, and the keyword files directly in the folders named. */
async function readRelease(paths: readonly string[]): Promise<SourceFile[]> {
  const files = new Set<string>();
  for (const path of paths) {
    const found = await keywordPaths(path);
    if (found.length === 0) throw new ValidsError('unprocessable', `${path} holds no keyword file.`, { file: path });
    for (const file of found) files.add(file);
  }
  const sizes = await Promise.all([...files].map(async (file) => (file === '-' ? 0 : (await statOf(file)).size)));
  checkImportSize(sizes.reduce((sum, size) => sum + size, 0));
  return Promise.all([...files].map(readSourceFile));
}

/** The files of each release that the paths name. That is one, unless they are a single folder of release folders. */
export async function readReleaseFiles(paths: readonly string[]): Promise<SourceFile[][]> {
  const [only] = paths;
  if (only === undefined || paths.length > 1 || (await keywordPaths(only)).length > 0)
    return [await readRelease(paths)];
  const releases: SourceFile[][] = [];
  for (const inner of (await contents(only)).sort(new Intl.Collator('en', { numeric: true }).compare)) {
    const isRelease = (await statOf(inner)).isDirectory() && (await keywordPaths(inner)).length > 0;
    if (isRelease) releases.push(await readRelease([inner]));
  }
  return releases.length > 0 ? releases : [await readRelease(paths)];
}

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SchemeDefinition } from '../core/vocabulary/scheme';

/** The folder of this package, whether it runs from a checkout or is installed. */
export const PACKAGE_ROOT = join(__dirname, '..', '..');
export const SEEDS = join(PACKAGE_ROOT, 'seeds');

export function readSeed<T>(...path: string[]): T {
  return JSON.parse(readFileSync(join(SEEDS, ...path), 'utf8')) as T;
}

export function builtInSchemes(): SchemeDefinition[] {
  return readSeed('schemes.json');
}

export function packageVersion(): string {
  return readSeed<{ version: string }>('..', 'package.json').version;
}

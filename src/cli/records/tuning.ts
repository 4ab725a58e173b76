import { setFlagsFromString } from 'node:v8';
import type { SourceFile } from '../../core/text/source-file';
import type { RecordWork } from './local-work';

const SHORT_RUN_BYTES = 300_000;

/**
 * Wraps the work and tunes V8 for it. The optimising compiler costs more than it saves on a few records, so it stays
 * off until enough has been read or `enableOptimiser` is called.
 */
export function withV8Tuning(work: RecordWork): RecordWork {
  // By default V8 lets garbage grow to four times the memory that is in use.
  setFlagsFromString('--heap-growing-percent=55');
  // Results wait in memory until they are printed, which would make V8 allocate all such objects as long-lived.
  setFlagsFromString('--no-allocation-site-pretenuring');
  setFlagsFromString('--no-opt');
  let read = 0;
  const counted = (file: SourceFile) => {
    if (read <= SHORT_RUN_BYTES && (read += file.bytes.length) > SHORT_RUN_BYTES) enableOptimiser();
    return file;
  };
  return {
    check: (file, options) => work.check(counted(file), options),
    fix: (file, options) => work.fix(counted(file), options),
  };
}

export function enableOptimiser(): void {
  // Each thread compiles for itself, which took a quarter of a long run, so only hotter code is optimised. Later
  // versions of V8 have a quicker compiler and lack this flag.
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=400000');
  setFlagsFromString('--opt');
}

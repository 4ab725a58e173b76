import { ValidsError } from '../../core/errors';
import type { SourceFile } from '../../core/vocabulary/incoming';
import { nameOfPath, readRecordFile } from '../../sources/record-files';
import { withProgress } from '../output/print';

/** A file that could not be read or written. */
export interface Failure {
  file: string;
  valid: false;
  error: string;
  line?: number;
}

export type Outcome<T> = (T & { file: string }) | Failure;

export const failed = <T extends object>(outcome: Outcome<T>): outcome is Failure => 'error' in outcome;

/** Takes one file at a time and keeps none. A fault in one does not stop the others, unless the server is gone. */
export async function eachRecord<T>(
  paths: readonly string[],
  work: (file: SourceFile, path: string) => T | Promise<T>,
  take: (outcome: Outcome<T>) => void,
): Promise<void> {
  for (const [index, path] of paths.entries()) {
    const file = nameOfPath(path);
    const text = `Record ${index + 1} of ${paths.length}`;
    try {
      take({ file, ...(await withProgress(text, async () => work(await readRecordFile(path), path))) });
    } catch (error) {
      if (!(error instanceof ValidsError)) throw error;
      const fatal = error.kind !== 'unprocessable' && error.kind !== 'too-large';
      if (fatal && index === 0) throw error;
      const rest = fatal ? ' The files after it were left out.' : '';
      const where = error.details.file === undefined ? `${file}: ` : '';
      take({ file, valid: false, error: where + error.message + rest, line: error.details.line });
      if (fatal) return;
    }
    while (process.stdout.writableNeedDrain) await new Promise((resolve) => process.stdout.once('drain', resolve));
  }
}

import { isFailure, type FileResult } from './each-record';
import type { Checked } from './jobs';
import type { RunTotals } from './tally';

/** Prints each record as it comes, so that memory does not grow with the number of records. */
export interface Reporter {
  add(outcome: FileResult<Checked>): void;
  end(tally: RunTotals): void;
}

/** A JSON list that is printed item by item, between `head` and what `end` is given. */
export function jsonList(head = '') {
  let started = false;
  return {
    /** An item given as a string is already JSON. */
    add(item: unknown): void {
      const json = typeof item === 'string' ? item : JSON.stringify(item, null, 2);
      process.stdout.write(`${started ? ',' : `${head}[`}\n${json}`);
      started = true;
    },
    end: (tail = ''): void => void process.stdout.write(`${started ? '\n' : `${head}[`}]${tail}\n`),
  };
}

export function jsonReporter(): Reporter {
  const list = jsonList();
  return { add: (outcome) => list.add(isFailure(outcome) ? outcome : outcome.json), end: () => list.end() };
}

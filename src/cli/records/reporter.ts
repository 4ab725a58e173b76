import type { RecordReport } from '../../core/records';
import type { Outcome } from './each-record';
import type { Tally } from './tally';

/** Prints each record as it comes, so that a run of any length needs the memory of one. */
export interface Reporter<T = RecordReport> {
  add(outcome: Outcome<T>): void;
  end(tally: Tally): void;
}

/** A JSON list that is printed item by item, between `head` and what `end` is given. */
export function jsonList(head = '') {
  let started = false;
  return {
    add(item: unknown): void {
      process.stdout.write(`${started ? ',' : `${head}[`}\n${JSON.stringify(item, null, 2)}`);
      started = true;
    },
    end: (tail = ''): void => void process.stdout.write(`${started ? '\n' : `${head}[`}]${tail}\n`),
  };
}

export function jsonReporter<T>(): Reporter<T> {
  const list = jsonList();
  return { add: (outcome) => list.add(outcome), end: () => list.end() };
}

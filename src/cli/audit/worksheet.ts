import { mergeWorksheet } from '../../core/records/worksheet';
import { type OpenFaults, worksheetRows } from '../../core/records/audit/open-faults';
import { updateWorksheet } from '../deciding/worksheet-file';
import { count } from '../output/print';
import type { Checker } from '../records/checker';

export interface SavedWorksheet {
  file: string;
  rows: number;
  /** The rows whose `write` is filled in. */
  answered: number;
  /** How many answers the file held before. All of them are kept. */
  kept: number;
  /** Whether the rarest faults were left out. */
  pruned: boolean;
}

export async function saveWorksheet(file: string, faults: OpenFaults, checker: Checker): Promise<SavedWorksheet> {
  const found = await worksheetRows(faults.list(), checker.validateAll);
  let kept = 0;
  const rows = await updateWorksheet(file, (earlier) => {
    kept = earlier.filter(({ write }) => write).length;
    return mergeWorksheet(earlier, found);
  });
  return { file, rows: rows.length, answered: rows.filter(({ write }) => write).length, kept, pruned: faults.pruned };
}

export function worksheetLines({ file, rows, answered, kept, pruned }: SavedWorksheet): string[] {
  const earlier = kept > 0 ? `, ${kept.toLocaleString('en')} of them kept from before` : '';
  return [
    `${file} has ${count(rows, 'fault')} and ${count(answered, 'answer')}${earlier}.`,
    ...(pruned ? ['It leaves out the rarest faults; audit again once these are mended.'] : []),
    ...(rows > 0 ? [`Review its column "write", then use "valids fix --decisions ${file}".`] : []),
  ];
}

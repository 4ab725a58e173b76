import { sole } from '../collections';
import type { Usage } from '../reading/reader';
import type { Interruptible } from '../turns';
import type { Snapshot } from '../vocabulary/snapshot';

/** Adds the use count of each concept that was retired since its audit to its sole successor, as a new audit would. */
export function* withInheritedUse(usage: Iterable<[string, number]>, snapshot?: Snapshot): Interruptible<Usage> {
  const total = new Map<string, number>();
  const add = (id: string, records: number) => total.set(id, (total.get(id) ?? 0) + records);
  for (const [id, records] of usage) {
    add(id, records);
    const { entries = [], whole } = snapshot?.find(id)?.tree.heirs(id) ?? {};
    const heir = whole ? sole(entries)?.id : undefined;
    if (heir && heir !== id) add(heir, records);
    yield;
  }
  return total;
}

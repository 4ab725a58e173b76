import type { Snapshot } from '../../vocabulary/snapshot';
import type { Edit } from '../fixing/edits';
import { mend } from '../fixing/mend';
import type { MetadataRecord, StatedKeyword } from '../record';
import type { Judgement } from '../report';
import { judge, withoutFix } from './judge';

export interface Assessed {
  stated: StatedKeyword;
  judgement: Judgement;
  /** What applies the fix. A verdict keeps its `fix` only if there are such edits. */
  edits?: Edit[];
}

export function assess(snapshot: Snapshot, record: MetadataRecord, stated: StatedKeyword): Assessed {
  const judgement = judge(snapshot, stated);
  const { fix, sample } = judgement;
  if (!fix) return { stated, judgement };
  // A sample cannot know better than the record does.
  const certain = fix.selectable && !sample && !stated.free;
  const edits = certain ? mend(record, snapshot.tree(fix.scheme), stated, judgement, fix.id) : undefined;
  return edits?.length ? { stated, judgement, edits } : { stated, judgement: withoutFix(judgement) };
}

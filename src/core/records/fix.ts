import { fileError, ValidsError } from '../errors';
import type { SourceFile } from '../vocabulary/incoming';
import type { Snapshot } from '../vocabulary/snapshot';
import { assessAll } from './check';
import type { Assessed } from './checking/assess';
import { summarise } from './checking/summarise';
import { completeKeyword, completeRanges, type Planned } from './fixing/complete';
import { applyEdits } from './fixing/edits';
import { readRecordPaced } from './read';
import type { FixedRecord } from './report';

export interface FixOptions {
  /** Also fill in long names, UUIDs and resolution ranges. */
  complete?: boolean;
}

/** Applies the certain fixes and leaves every other byte as it was. */
export async function fixRecord(snapshot: Snapshot, file: SourceFile, options: FixOptions = {}): Promise<FixedRecord> {
  const record = await readRecordPaced(file);
  const before = await assessAll(snapshot, record);
  let planned = before.flatMap((it) => [...fixOf(it), ...(options.complete ? completeKeyword(record, it) : [])]);
  if (options.complete) planned = planned.concat(completeRanges(snapshot, record));
  const edits = planned.flatMap((it) => it.edits);
  if (edits.length === 0)
    return { bytes: file.bytes, changes: [], remaining: summarise(snapshot.name, record, before, {}) };

  const bytes = applyEdits(file.bytes, record, edits);
  const changes = planned.map(({ change }) => change).sort((a, b) => a.line - b.line);
  const refuse = (line: number) =>
    fileError(file.name, line, 'The keyword here cannot be mended safely, so nothing was changed. Mend it by hand.');
  let mended;
  try {
    mended = await readRecordPaced({ name: file.name, bytes });
  } catch (error) {
    throw error instanceof ValidsError && error.kind !== 'too-large' ? refuse(changes[0]!.line) : error;
  }
  const after = await assessAll(snapshot, mended);
  const astray = firstAstray(before, after);
  if (astray) throw refuse(astray.stated.line);
  return { bytes, changes, remaining: summarise(snapshot.name, mended, after, {}) };
}

function fixOf({ stated, judgement: { fix }, edits }: Assessed): Planned[] {
  if (!fix || !edits) return [];
  const { scheme, line, value, longName } = stated;
  const from = longName ? `${value} > ${longName}` : value;
  const to = from.includes('>') && fix.longName ? `${fix.value} > ${fix.longName}` : fix.value;
  return [{ change: { kind: 'fix', scheme, line, from, to }, edits }];
}

/** The last guard against a wrong fix: read back, each keyword must be its fix, or else what it was. */
function firstAstray(before: readonly Assessed[], after: readonly Assessed[]): Assessed | undefined {
  let next = 0;
  return before.find(({ stated, judgement: { fix, concept } }) => {
    const meant = fix ?? concept;
    const matches = ({ stated: now, judgement }: Assessed) => {
      const concepts = [judgement.concept, ...(judgement.alsoMatches ?? [])];
      const same = !fix && now.value === stated.value;
      return (
        now.scheme === stated.scheme && !judgement.fix && (same || concepts.some((it) => it && it.id === meant?.id))
      );
    };
    // Ranges that were filled in are new.
    while (after[next]?.stated.scheme.endsWith('resolutionrange') && !matches(after[next]!)) next++;
    const now = after[next++];
    return !now || !matches(now);
  });
}

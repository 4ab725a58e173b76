import { promised } from '../collections';
import { fileError, ValidsError } from '../errors';
import { LIMITS } from '../limits';
import type { SourceFile } from '../text/source-file';
import type { Snapshot } from '../vocabulary/snapshot';
import { assessAll } from './check';
import { reportOf } from './checking/summarise';
import type { Decision } from './decision';
import { completeKeyword, completeRanges, type Completion } from './fixing/complete';
import { resolveDecisions } from './fixing/decisions';
import { applyEdits } from './fixing/edits';
import { changeOf, type Plan, plan, withdrawn } from './fixing/plan';
import { type VerifiedPlan, readBack, repeatsIn } from './fixing/read-back';
import { type ReadOptions, parseRecordFile } from './read';
import type { MetadataRecord, RecordFile } from './record';
import type { FixedRecord, RecordChange, RecordFinding } from './report';
import { joinReports } from './several';

export interface FixOptions extends ReadOptions {
  /** Also fill in long names, UUIDs and resolution ranges. */
  complete?: boolean;
  /** Also write the `likely` keyword of each fault that has neither a fix nor a decision. */
  likely?: boolean;
  /** What a person chose for faults that have no certain fix. */
  decisions?: readonly Decision[];
}

/** Each attempt reads the whole file again, so their number is limited. */
const MAX_ATTEMPTS = 10;

/** Applies the certain fixes, and whatever else the options allow. Every other byte stays as it was. */
export function fixRecord(snapshot: Snapshot, file: SourceFile, options: FixOptions = {}): Promise<FixedRecord> {
  return promised(() => mendRecord(snapshot, file, options));
}

/** What is to be done to one record of the file. */
interface Work {
  record: MetadataRecord;
  plans: Plan[];
  additions: Completion[];
}

function mendRecord(snapshot: Snapshot, file: SourceFile, options: FixOptions): FixedRecord {
  const allowed = { likely: options.likely === true, choices: resolveDecisions(snapshot, options.decisions ?? []) };
  const { records, unreadLines } = parseRecordFile(file, options);
  const planned = records.map((record) => assessAll(snapshot, record).map((it) => plan(snapshot, record, it, allowed)));
  for (let attempt = 1; ; attempt++) {
    const works = records.map((record, index) => workOn(snapshot, record, planned[index]!, options));
    const result = carryOut(snapshot, file, works, unreadLines);
    if ('bytes' in result) return result;
    // A likely keyword or decision that does not read back is withdrawn, so that the other changes can still be made.
    for (const [index, failed] of result.entries()) {
      if (!failed) continue;
      const [{ mending, stated }, plans] = [failed, planned[index]!];
      if (!mending || mending.kind === 'fix' || attempt === MAX_ATTEMPTS) throw unsafe(file, stated.line);
      plans[plans.indexOf(failed)] = withdrawn(failed, mending.concept, 'it would not read back as that keyword');
    }
  }
}

function workOn(snapshot: Snapshot, record: MetadataRecord, plans: Plan[], { complete }: FixOptions): Work {
  const additions = complete
    ? [...plans.flatMap((it) => completeKeyword(snapshot, record, it)), ...completeRanges(snapshot, record)]
    : [];
  return { record, plans, additions };
}

/** The mended file, or else for each record the plan of the first keyword that did not read back as it should. */
function carryOut(
  snapshot: Snapshot,
  file: SourceFile,
  works: readonly Work[],
  unreadLines: number[],
): FixedRecord | (Plan | undefined)[] {
  const steps = works.flatMap(({ plans, additions }) => [
    ...plans.flatMap(({ mending, stated }) => (mending ? { edits: mending.edits, line: stated.line } : [])),
    ...additions.map(({ edits, change }) => ({ edits, line: change.line })),
  ]);
  const records = works.map(({ record }) => record);
  if (steps.length === 0) {
    const reports = works.map(({ record, plans }) => {
      const inspect = () => plans.flatMap(({ obstacle, stated }) => unapplied(obstacle, stated.line));
      return reportOf(snapshot, record, plans, { inspect });
    });
    return { bytes: file.bytes, changes: [], remaining: joinReports({ records, unreadLines }, reports) };
  }

  const bytes = applyEdits(
    file.bytes,
    records[0]!,
    steps.flatMap(({ edits }) => edits),
  );
  if (bytes.length > LIMITS.recordBytes) {
    const limit = `the limit of ${LIMITS.recordBytes / 2 ** 20} MB a record`;
    throw new ValidsError('too-large', `${file.name} would be larger than ${limit} once mended.`, { file: file.name });
  }
  const mended = readAgain({ name: file.name, bytes });
  if (mended?.records.length !== records.length) throw unsafe(file, steps[0]!.line);
  const after = mended.records.map((record) => assessAll(snapshot, record));
  const outcomes = works.map(({ plans }, index) => readBack(plans, after[index]!));
  const failed = works.map(({ plans }, index) => plans[outcomes[index]!.length]);
  if (failed.some(Boolean)) return failed;
  const reports = outcomes.map((own, index) => {
    const inspect = () => [
      ...own.flatMap(({ obstacle, now }) => unapplied(obstacle, now.stated.line)),
      ...repeatsIn(own),
    ];
    return reportOf(snapshot, mended.records[index]!, after[index]!, { inspect });
  });
  const changes = works.flatMap((work, index) => changesOf(work, outcomes[index]!));
  return { bytes, changes, remaining: joinReports(mended, reports) };
}

/** Reads the mended file. It returns nothing if the edits have broken it. */
function readAgain(file: SourceFile): RecordFile | undefined {
  try {
    return parseRecordFile(file, { keywordLimit: Infinity });
  } catch (error) {
    if (error instanceof ValidsError) return undefined;
    throw error;
  }
}

function changesOf({ record: { name }, additions }: Work, outcomes: readonly VerifiedPlan[]): RecordChange[] {
  const changes = [
    ...outcomes.flatMap(({ stated, mending, now }) => (mending ? changeOf(stated, mending, now.stated) : [])),
    ...additions.map(({ change }) => change),
  ].sort((a, b) => a.line - b.line);
  return name === undefined ? changes : changes.map((change) => ({ record: name, ...change }));
}

const unsafe = ({ name }: SourceFile, line: number) =>
  fileError(name, line, 'The keyword here cannot be mended safely, so nothing was changed. Mend it by hand.');

function unapplied(message: string | undefined, line: number): RecordFinding[] {
  return message ? [{ rule: 'decision-not-applied', severity: 'warning', message, line }] : [];
}

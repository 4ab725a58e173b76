import { encodingGuess } from '../../text/decode';
import { pathOf } from '../../text/xml';
import { quote } from '../../validation/verdict';
import type { Snapshot } from '../../vocabulary/snapshot';
import type { MetadataRecord } from '../record';
import { regionOf } from '../region';
import { type CheckedKeyword, type RecordFinding, type RecordReport } from '../report';
import { countsOf } from '../several';
import type { AssessedKeyword } from './assess';
import { commaPathWarnings } from './comma-paths';
import { isPlaceholder } from './placeholders';
import { platformTypeWarnings } from './platform-type';

export interface CheckOptions {
  /** Further demands on the record, such as those of a profile. */
  inspect?: (record: MetadataRecord, keywords: readonly CheckedKeyword[]) => RecordFinding[];
}

export function reportOf(
  snapshot: Snapshot,
  record: MetadataRecord,
  assessed: readonly AssessedKeyword[],
  { inspect }: CheckOptions,
): RecordReport {
  const release = snapshot.name;
  const keywords = assessed
    .filter(({ stated, judgement }) => !stated.free || judgement.valid)
    .map((it) => describe(record, it));
  const { counts, notChecked } = countsOf(keywords);

  const findings = [
    ...assessed.flatMap(warningsOn),
    ...assessed.flatMap(platformTypeWarnings),
    ...commaPathWarnings(snapshot, record, assessed),
    ...(inspect?.(record, keywords) ?? []),
  ];
  // In a file of several records, the encoding warning goes to each record whose own text is affected.
  const guess = record.root.parent ? encodingGuess(record, record.root.start, record.root.end) : encodingGuess(record);
  if (guess) findings.push({ rule: 'encoding', severity: 'warning', ...guess });
  if (keywords.length === 0) {
    findings.push({ rule: 'no-keywords', severity: 'warning', message: 'The record has no GCMD keyword to check.' });
  } else if (counts.unchecked > 0 && keywords.every(({ valid }) => valid === null)) {
    const message = `No keyword could be checked: release ${release} has no ${notChecked.join(', ')}.`;
    findings.push({ rule: 'nothing-checked', severity: 'error', message });
  }
  const valid = keywords.every((it) => it.valid !== false) && findings.every((it) => it.severity !== 'error');
  return { release, format: record.format, id: record.id, valid, counts, notChecked, keywords, findings };
}

function describe(record: MetadataRecord, { stated, judgement }: AssessedKeyword): CheckedKeyword {
  const { scheme, value, longName, detail, id: uuid, line, element, stray } = stated;
  const region = judgement.valid ? undefined : regionOf(record, stated);
  return Object.assign(
    { scheme, value, longName, detail, uuid, line, region, field: pathOf(element), stray },
    judgement,
  );
}

function warningsOn({ stated, judgement }: AssessedKeyword): RecordFinding[] {
  const { value, longName, line, free } = stated;
  const warn = (rule: string, message: string): RecordFinding[] => [{ rule, severity: 'warning', message, line }];
  if (free)
    return judgement.status === 'outdated' ? warn('outdated-text', `In a free-text field: ${judgement.message}`) : [];
  if (judgement.status === 'placeholder') return warn('placeholder', judgement.message);
  if (!longName || !isPlaceholder(longName)) return [];
  return warn('placeholder', `The long name of ${quote(value)} is the placeholder ${quote(longName)}.`);
}

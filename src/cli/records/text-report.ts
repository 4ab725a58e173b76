import type { Verdict } from '../../core/validation/verdict';
import { type CheckedKeyword, inRecord, type RecordFinding, type RecordReport, splitReport } from '../../core/records';
import { nextSteps } from '../../core/records/audit/next-steps';
import { adviceLines, statusWord } from '../output/concepts';
import { colour, count, print, printError } from '../output/print';
import { oneLine } from '../output/terminal';
import { isFailure } from './each-record';
import type { Reporter } from './reporter';

type InvalidKeyword = CheckedKeyword & Verdict;

export const isFault = (keyword: CheckedKeyword): keyword is InvalidKeyword => keyword.valid === false;

const SUGGESTIONS_SHOWN = 3;

function faultLines(keyword: InvalidKeyword): string[] {
  const [message, ...advice] = adviceLines({
    ...keyword,
    suggestions: keyword.suggestions.slice(0, SUGGESTIONS_SHOWN),
  });
  return [
    `${statusWord(keyword.status)} ${keyword.scheme}: ${(keyword.value || keyword.longName || keyword.uuid || '').slice(0, 300)}`,
    message!,
    ...advice,
  ];
}

function findingLine({ severity, rule, message }: RecordFinding): string {
  return `${colour[severity === 'error' ? 'red' : 'yellow'](severity)} ${rule}: ${message}`;
}

function uncheckedEntry(keywords: readonly CheckedKeyword[], schemes: readonly string[]) {
  const unchecked = keywords.filter(({ status }) => status === 'unchecked');
  const text = `${colour.yellow('not checked')} ${schemes.join(', ')}: ${count(unchecked.length, 'keyword')}`;
  return unchecked.slice(0, 1).map(({ line }) => ({ line, texts: [text] }));
}

/** Formats a report in the `file:line:` form that editors and terminals can follow. */
function linesOf(
  file: string,
  { keywords, findings, notChecked, record }: RecordReport & { record?: string },
): string[] {
  const entries = [
    ...keywords.filter(isFault).map((it) => ({ line: it.line, texts: faultLines(it) })),
    ...findings.map((it) => ({ line: it.line ?? 1, texts: [findingLine(it)] })),
    ...uncheckedEntry(keywords, notChecked),
  ];
  return entries
    .sort((a, b) => a.line - b.line)
    .flatMap(({ line, texts: [first, ...rest] }) => [
      `${colour.bold(`${file}:${line}:`)} ${inRecord(first!, record)}`,
      ...rest.map((it) => `    ${it}`),
    ])
    .map(oneLine);
}

export function textReporter(): Reporter {
  let printed = false;
  return {
    add(outcome) {
      if (isFailure(outcome)) return printError(outcome.error);
      const lines = splitReport(outcome).flatMap((report) => linesOf(outcome.file, report));
      if (lines.length > 0) print(lines.join('\n'));
      printed ||= lines.length > 0;
    },
    end(tally) {
      print(...(printed ? [''] : []), ...tally.summary(), ...nextSteps(tally.outlook));
    },
  };
}

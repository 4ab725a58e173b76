import type { Command } from 'commander';
import { ValidsError } from '../../core/errors';
import { readValueList } from '../../core/exchange/csv/value-list';
import { LIMITS } from '../../core/limits';
import type { Keyword } from '../../core/validation/keyword';
import { STATUSES } from '../../core/validation/verdict';
import type { KeywordSource } from '../../core/reading/reader';
import type { BatchVerdict, SubsetQuery } from '../../core/reading/replies';
import { isUuid } from '../../core/vocabulary/concept';
import { readSourceFile } from '../../files/io';
import { EXIT } from '../exit';
import { adviceLines, statusWord } from '../output/concepts';
import { colour, count, printNote, printResult, table } from '../output/print';
import { openSource, readingCommand, type SourceOptions } from '../source';

interface Asked {
  value: string;
  line?: number;
}

export function validateCommand(program: Command): void {
  const command = readingCommand(program, 'validate <scheme> [value...]')
    .description('say whether keywords are valid, and what to write if not; the scheme "any" takes a mixed list')
    .option(
      '--file <file>',
      'read the values from a text file, one a line, or from an .xlsx, one a row; - is standard input',
    )
    .option('--long-name <name>', 'the long name that goes with a short name')
    .option('--subset <name>', 'use only the keywords of this subset')
    .action(async (scheme: string, values: string[]) => {
      const options = command.optsWithGlobals<SourceOptions & { file?: string; longName?: string }>();
      const asked: Asked[] = [...values.map((value) => ({ value })), ...(await valuesIn(options.file))];
      if (asked.length === 0) throw new ValidsError('malformed', 'Give a value to validate, or a file with --file.');
      const { longName, release, subset } = options;
      const keywords = asked.map(({ value }) => ({ scheme, longName, ...(isUuid(value) ? { id: value } : { value }) }));
      const batch = await validateInBatches(await openSource(options), keywords, { release, subset });
      const results = batch.results.map((verdict, i) => ({ ...asked[i]!, ...verdict }));
      if (!batch.valid) process.exitCode = EXIT.notValid;

      printResult(options, { ...batch, results }, () => {
        const rows = results.flatMap((result) => [
          [statusWord(result.status), result.value + remark(result)],
          ...adviceLines(result).map((line) => ['', line]),
        ]);
        const tally = STATUSES.map((status) => [results.filter((it) => it.status === status).length, status] as const);
        const summary = tally.flatMap(([n, status]) => (n > 0 ? `${n} ${status}` : [])).join(', ');
        const having = (way: 'fix' | 'likely') => results.filter((it) => it[way]).length;
        const ways = `Of the faults, ${having('fix')} with a certain fix and ${having('likely')} with a likely one`;
        const total = `${count(results.length, 'keyword')} in release ${batch.release}: ${summary}`;
        return [
          ...table(rows),
          '',
          total,
          ...(results.length > 1 && having('fix') + having('likely') > 0 ? [ways] : []),
        ];
      });
    });
}

function remark({ scheme, line }: { scheme?: string; line?: number }): string {
  const parts = [scheme, line && `line ${line}`].filter(Boolean);
  return parts.length > 0 ? colour.dim(`  (${parts.join(', ')})`) : '';
}

async function valuesIn(path: string | undefined): Promise<Asked[]> {
  if (path === undefined) return [];
  const file = await readSourceFile(path);
  const { values, warnings } = readValueList(file);
  for (const warning of warnings) printNote(`${file.name}: ${warning}`);
  return values;
}

async function validateInBatches(
  source: KeywordSource,
  keywords: Keyword[],
  query: SubsetQuery,
): Promise<BatchVerdict> {
  const size = LIMITS.keywordsPerRequest;
  const batch = await source.validateAll(keywords.slice(0, size), query);
  for (let start = size; start < keywords.length; start += size) {
    const next = await source.validateAll(keywords.slice(start, start + size), { ...query, release: batch.release });
    batch.results.push(...next.results);
    batch.valid &&= next.valid;
  }
  return batch;
}

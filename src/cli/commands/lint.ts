import type { Command } from 'commander';
import { Client } from '../../client/client';
import { remoteSnapshot } from '../../client/remote-snapshot';
import { groupBy } from '../../core/collections';
import { ValidsError } from '../../core/errors';
import type { Reader } from '../../core/reading/reader';
import type { InRelease } from '../../core/reading/replies';
import { type LintReport, lintTree } from '../../core/rules/lint';
import { builtInRulebook } from '../../sources/rulebook';
import { builtInSchemes } from '../../sources/seeds';
import { EXIT } from '../exit';
import { colour, count, report, table } from '../output/print';
import { openSource, readingCommand, type SourceOptions } from '../source';

export function lintCommand(program: Command): void {
  const command = readingCommand(program, 'lint <scheme>')
    .description('check a whole scheme against the DIF rules and the length limits, and for duplicates')
    .action(async (scheme: string) => {
      const options = command.optsWithGlobals<SourceOptions>();
      const source = await openSource(options);
      const { release } = options;
      const result =
        source instanceof Client ? await lintRemote(source, scheme, release) : lint(source as Reader, scheme, release);
      if (!result.valid) process.exitCode = EXIT.notValid;
      report(options, result, render);
    });
}

function lint(reader: Reader, scheme: string, release?: string): InRelease<LintReport> {
  const snapshot = reader.snapshot({ release });
  return { release: snapshot.name, ...lintTree(snapshot.tree(scheme), builtInRulebook(), snapshot) };
}

async function lintRemote(client: Client, scheme: string, release?: string): Promise<InRelease<LintReport>> {
  const rulebook = builtInRulebook();
  const snapshot = await remoteSnapshot(client, builtInSchemes(), { scheme, release });
  const tree = snapshot.trees[0]!;
  const centres = { scheme: rulebook.lists.centres.scheme, release: snapshot.name };
  const neighbours =
    tree.scheme.name === rulebook.scheme
      ? await remoteSnapshot(client, builtInSchemes(), centres).catch(unlessMissing)
      : undefined;
  return { release: snapshot.name, ...lintTree(tree, rulebook, neighbours) };
}

function unlessMissing(error: unknown): undefined {
  if (!(error instanceof ValidsError && error.kind === 'not-found')) throw error;
}

function render({ release, scheme, difRules, concepts, warned, counts, findings }: InRelease<LintReport>): string[] {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const paint = { error: colour.red, warning: colour.yellow };
  const share = ((100 * warned) / Math.max(1, concepts)).toFixed(1);
  const warnings = difRules ? `warnings on ${warned} (${share}%)` : 'the DIF rules do not apply to this scheme';
  return [
    ...[...groupBy(findings, ({ id }) => id).values()].flatMap((some) => [
      colour.bold(some[0]!.path.join(' > ')),
      ...some.map(({ severity, rule, message }) => `  ${paint[severity](`${severity} ${rule}`)}  ${message}`),
    ]),
    ...(findings.length > 0 ? ['', ...table(Object.entries(counts)), ''] : []),
    `${count(concepts, 'keyword')} of ${scheme} in release ${release}: ${count(errors, 'error')}; ${warnings}`,
  ];
}

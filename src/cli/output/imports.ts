import { CHANGE_KINDS } from '../../core/vocabulary/diff';
import type { StoredImport } from '../../store/releases/imports';
import { colour, table } from './print';

export function importLines(report: StoredImport & { dryRun?: boolean }): string[] {
  const { outcome, current, dryRun } = report;
  const release = `${colour.bold(report.release)} (${report.date.slice(0, 10)})`;
  const notes = report.warnings.map((warning) => `${colour.yellow('note:')} ${warning}`);
  if (outcome === 'unchanged') return [`Release ${release} already holds these keywords; nothing changed.`, ...notes];
  const rows = report.schemes.map(({ name, count, counts }) => [name, count, ...CHANGE_KINDS.map((it) => counts[it])]);
  const restored = report.schemes.flatMap(({ name, restored: count }) =>
    count
      ? `${colour.yellow('note:')} ${name}: of those added, ${count} had been retired and ${count === 1 ? 'is' : 'are'} restored.`
      : [],
  );
  const standing =
    outcome === 'back-filled'
      ? `It fills in history; the current release ${report.mappingRelease ? 'is' : 'stays'} ${current}.`
      : current === report.release
        ? 'It is the current release.'
        : `Release ${current} ${report.mappingRelease ? 'adds the mappings' : 'keeps the local changes'} on top of it and is current.`;
  return [
    dryRun ? `Dry run of release ${release}; nothing was stored.` : `Imported release ${release}. ${standing}`,
    ...table([['scheme', 'keywords', ...CHANGE_KINDS].map(colour.dim), ...rows], '  '),
    ...restored,
    ...report.conflicts.map(({ scheme, message }) => `${colour.yellow('settled:')} ${scheme}: ${message}`),
    ...report.held.map(
      ({ number, title, message }) => `${colour.yellow('on hold:')} proposal ${number} "${title}": ${message}`,
    ),
    ...notes,
  ];
}

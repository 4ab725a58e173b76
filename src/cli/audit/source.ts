import { realpath } from 'node:fs/promises';
import { isAbsolute, relative, resolve } from 'node:path';
import { ValidsError } from '../../core/errors';
import type { OaiRecord } from '../../core/protocols/oai/read-page';
import type { Skipped } from '../../core/records/audit/skipped';
import { catalogueName, isCatalogue } from '../../core/records/audit/sources';
import { statOf } from '../../files/io';
import { choosePrefix, harvest, parseCatalogue, type HarvestSelection } from '../../remote/oai/harvest';
import { findRecords } from '../../files/find-records';
import { nameOfPath } from '../../files/record-files';
import type { Checker } from '../records/checker';
import { type Checked, type CheckJob, runnerOf } from '../records/jobs';
import { fileTasks } from '../records/file-tasks';

export interface AuditItem {
  name: string;
  /** Undefined for a record that the catalogue has deleted. */
  check?: () => Promise<Checked>;
  /** How many records the source has in all, if that is known. */
  of?: number;
}

/** The folder or catalogue that is audited. */
export interface AuditSource {
  /** The name under which its use counts are stored. */
  source: string;
  /** Whether only some of the source's records are read. */
  partial: boolean;
  /** The files of a folder that are not read. It is set once `items` has begun. */
  skipped?: Skipped;
  items(checker: Checker, job: CheckJob, onWait: (reason: string) => void): AsyncIterable<AuditItem>;
}

export type AuditSourceOptions = HarvestSelection & { timeout: number };

const SELECTORS = ['prefix', 'set', 'from', 'until'] as const;

export async function auditSourceOf(given: string, options: AuditSourceOptions): Promise<AuditSource> {
  if (isCatalogue(given)) return catalogue(given, options);
  const stray = SELECTORS.find((name) => options[name] !== undefined);
  if (stray) throw new ValidsError('malformed', `--${stray} is for an OAI-PMH catalogue, and ${given} is not a URL.`);
  // The path need not exist, because `--forget` must work on a folder that was deleted.
  const source = given === '-' ? nameOfPath(given) : await realpath(given).catch(() => resolve(given));
  const folder: AuditSource = {
    source,
    partial: given === '-',
    async *items(checker, job) {
      if (given !== '-') await statOf(given);
      const { paths, skipped } = await findRecords([given]);
      folder.skipped = skipped;
      for await (const { path, result } of fileTasks(checker, paths, job)) {
        const name = (isAbsolute(given) && relative(given, path)) || nameOfPath(path);
        yield { name, of: paths.length, check: result };
      }
    },
  };
  return folder;
}

function catalogue(address: string, options: AuditSourceOptions): AuditSource {
  const { base, selection } = parseCatalogue(address);
  for (const name of SELECTORS) selection[name] = options[name] ?? selection[name];
  for (const name of ['from', 'until'] as const) {
    const date = selection[name];
    if (date === undefined || (/^\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\dZ)?$/.test(date) && Date.parse(date))) continue;
    throw new ValidsError(
      'malformed',
      `--${name} is "${date}", not a date such as 2026-01-31 or 2026-01-31T12:00:00Z.`,
    );
  }
  return {
    source: catalogueName(base, selection.set),
    partial: (selection.from ?? selection.until) !== undefined,
    async *items(checker, job, onWait) {
      const run = runnerOf(checker, job);
      const itemOf = ({ identifier: name, deleted, xml }: OaiRecord, of?: number): AuditItem => {
        const bytes = Buffer.from(xml);
        return { name, of, check: deleted ? undefined : () => run({ name, bytes }) };
      };
      const requestOptions = { timeout: options.timeout, onWait };
      const prefix = selection.prefix ?? (await choosePrefix(base, requestOptions));
      for await (const { records, listSize } of harvest(base, { ...selection, prefix }, requestOptions)) {
        // Each record leaves its page, so that the page's text is freed before the next one is read.
        for (records.reverse(); records.length > 0;) yield itemOf(records.pop()!, listSize);
      }
    },
  };
}

import { readSettings } from '../../config/settings';
import { Client } from '../../remote/client';
import { COMMAND_LINE } from '../../core/accounts/user';
import { ValidsError } from '../../core/errors';
import type { AuditReport } from '../../core/records/audit/report';
import type { TrainingData } from '../../core/usage/training-data';
import { useCountsOf } from '../../core/records/audit/tally';
import { encodeCounts } from '../../store/usage/encode';
import { EXIT } from '../exit';
import { type SourceOptions, withStore } from '../source';
import type { AuditSource } from './source';

export type StoreCountsOptions = SourceOptions & { store: boolean; limit?: number };

export interface StoreCountsResult {
  stored: boolean;
  /** How many records the recommendations learned from. */
  taught?: number;
  notStoredBecause?: string;
}

const token = () => readSettings().token;
const headers = () => ({ authorization: `Bearer ${token()}`, 'content-type': 'application/json' });
// This is imported late, as the store is, because TypeORM is slow to load.
const usage = () => import('../../store/usage/counts.js');

/**
 * Why the counts are not stored, if they are not. They replace the source's earlier counts, so they must cover the
 * whole source and use the current release.
 */
export function reasonNotToStore(
  origin: AuditSource,
  options: StoreCountsOptions,
  report?: AuditReport,
): string | undefined {
  const obstacles: [unknown, string][] = [
    [!options.store, '--no-store was given.'],
    [options.keywords, '--keywords uses no database.'],
    [options.release ?? options.subset, 'the audit did not use the whole of the current release.'],
    [report?.stoppedBy ?? (origin.partial || options.limit), 'the audit did not cover the whole source.'],
    [report?.records.total === 0 && report.records.unreadable > 0, 'no record could be read.'],
    [options.server && !token(), "VALIDS_TOKEN does not hold a curator's token for that server."],
  ];
  return obstacles.find(([holds]) => holds)?.[1];
}

export async function storeCounts(
  report: AuditReport,
  origin: AuditSource,
  options: StoreCountsOptions,
  trainingData?: TrainingData,
): Promise<StoreCountsResult> {
  const notStoredBecause = reasonNotToStore(origin, options, report);
  if (notStoredBecause) return { stored: false, notStoredBecause };
  const { taught, ...learned } = trainingData?.learn() ?? {};
  const counts = { ...useCountsOf(report), ...learned };
  try {
    if (options.server) {
      const init = { method: 'PUT', headers: headers(), body: JSON.stringify(counts) };
      await new Client(options.server).json('usage/sources', {}, init);
    } else {
      const { saveCounts } = await usage();
      await withStore((store) =>
        store.write((transaction) => saveCounts(transaction, COMMAND_LINE, encodeCounts(counts))),
      );
    }
    return { stored: true, taught };
  } catch (error) {
    // The error is not thrown, because the report of a long harvest is still worth printing.
    if (!(error instanceof ValidsError)) throw error;
    if (error.kind !== 'conflict') process.exitCode = EXIT.failed;
    return { stored: false, notStoredBecause: error.message };
  }
}

export async function forget(source: string, { server, keywords }: SourceOptions): Promise<void> {
  if (keywords) throw new ValidsError('malformed', '--forget cannot go with --keywords, which uses no database.');
  if (server) {
    if (!token()) throw new ValidsError('unauthenticated', "Put a curator's token for that server in VALIDS_TOKEN.");
    await new Client(server).request('usage/sources', { source }, { method: 'DELETE', headers: headers() });
  } else {
    const { forgetCounts } = await usage();
    await withStore((store) => store.write((transaction) => forgetCounts(transaction, COMMAND_LINE, source)));
  }
}

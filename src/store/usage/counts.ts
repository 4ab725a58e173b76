import type { EntityManager } from 'typeorm';
import { ValidsError } from '../../core/errors';
import type { Usage } from '../../core/reading/reader';
import { withInheritedUse } from '../../core/usage/inherit';
import { containsSource } from '../../core/records/audit/sources';
import type { Encoded } from '../../core/text/encoded-json';
import { inTurns } from '../../core/turns';
import type { Archive } from '../../core/vocabulary/archive';
import { type AuditActor, recordAudit } from '../audit-log';
import { UsageSourceRow } from '../entities/usage.entities';
import { asJsonList, selectJson } from '../select-json';
import { sendJson } from '../send-json';
import type { EncodedUseCounts } from './encode';
import { saveModelAndMountings } from './models';
import type { Transaction } from '../transaction';

/** Loads the use counts. If `published` is given, the use of a merged concept also counts for its survivor. */
export async function loadUsage(manager: EntityManager, published?: Archive): Promise<Usage> {
  const rows = await manager.query<{ concept: string; records: number }[]>(
    'SELECT concept, sum(records)::float AS records FROM keyword_uses GROUP BY concept',
  );
  const counts = rows.map(({ concept, records }): [string, number] => [concept, records]);
  return inTurns(withInheritedUse(counts, published?.current && published.snapshot()));
}

/** Replaces the counts of this source and its parts. A part of a counted source is refused: it would count twice. */
export async function saveCounts(
  transaction: Transaction,
  actor: AuditActor,
  counts: EncodedUseCounts,
): Promise<UsageSourceRow> {
  const { manager } = transaction;
  const { source, release, records, uses, unknown } = counts;
  const stored = (await manager.find(UsageSourceRow)).map((row) => row.source);
  const whole = stored.find((other) => containsSource(other, source));
  if (whole) throw new ValidsError('conflict', `These records are already counted as part of ${whole}.`);
  await manager.delete(UsageSourceRow, [source, ...stored.filter((other) => containsSource(source, other))]);

  const row = { source, release, records, audited: new Date() };
  await manager.insert(UsageSourceRow, row);
  await manager.query(
    `INSERT INTO keyword_uses (source, concept, records)
     SELECT $1, id, max(records) FROM json_to_recordset(${await sendJson(manager, 'uses', uses)})
       AS (id uuid, records integer) GROUP BY id`,
    [source],
  );
  await manager.query(
    `INSERT INTO unknown_keywords (source, position, scheme, key, value, records)
     SELECT $1, * FROM json_to_recordset(${await sendJson(manager, 'unknown', unknown)})
       AS (position integer, scheme text, key text, value text, records integer)`,
    [source],
  );
  await saveModelAndMountings(manager, counts);
  await recordAudit(manager, { actor, action: 'usage.store', subject: source, details: { release, records } });
  transaction.touch();
  return row;
}

export async function forgetCounts(transaction: Transaction, actor: AuditActor, source: string): Promise<void> {
  const sources = (await transaction.manager.find(UsageSourceRow)).map((row) => row.source);
  if (!sources.includes(source)) {
    const others = sources.length > 0 ? ` There are counts for: ${sources.join(', ')}.` : '';
    throw new ValidsError('not-found', `No counts are stored for ${source}.${others}`, { field: 'source' });
  }
  await transaction.manager.delete(UsageSourceRow, { source });
  await recordAudit(transaction.manager, { actor, action: 'usage.forget', subject: source });
  transaction.touch();
}

export interface UnknownKeyword {
  scheme: string;
  value: string;
  records: number;
  sources: number;
}

/** The unknown keywords of all sources, commonest first, each in its commonest spelling. */
export function unknownKeywords(manager: EntityManager, minRecords: number): Promise<Encoded<UnknownKeyword[]>> {
  const query = `
    SELECT scheme, (array_agg(value ORDER BY records DESC, value))[1] AS value,
           sum(records) AS records, count(DISTINCT source) AS sources
    FROM unknown_keywords GROUP BY scheme, key HAVING sum(records) >= $1 ORDER BY 3 DESC, scheme, key`;
  return selectJson(manager, asJsonList(query), [minRecords]);
}

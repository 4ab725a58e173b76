import type { DataSource, EntityManager } from 'typeorm';
import type { Encoded } from '../../core/text/encoded-json';
import type { Miss, MissKind } from '../../core/usage/miss-counter';
import { asJsonList, selectJson } from '../select-json';

/**
 * For each kind of miss, the table keeps the commonest, and also the latest so that a new one has time to become
 * common.
 */
const KEPT = { commonest: 2_000, latest: 500, days: 180 };

/** Adds to the counts, which all replicas share. */
export async function addMisses(orm: DataSource, misses: readonly Miss[]): Promise<void> {
  await orm.transaction(async (manager) => {
    // Replicas take turns: touching the same rows in different orders would deadlock.
    await manager.query('LOCK misses IN EXCLUSIVE MODE');
    await manager.query(
      `INSERT INTO misses (kind, scheme, key, text, count, last_seen)
       SELECT *, current_date FROM json_to_recordset($1) AS (kind text, scheme text, key text, text text, count integer)
       ON CONFLICT (kind, scheme, key) DO UPDATE
       SET count = least(misses.count::bigint + excluded.count, 2147483647), last_seen = excluded.last_seen`,
      [JSON.stringify(misses)],
    );
    await manager.query(
      `DELETE FROM misses WHERE (kind, scheme, key) IN (
         SELECT kind, scheme, key FROM (
           SELECT *, row_number() OVER (PARTITION BY kind ORDER BY count DESC, last_seen DESC) AS by_count,
                     row_number() OVER (PARTITION BY kind ORDER BY last_seen DESC, count DESC) AS by_date
           FROM misses
         ) ranked WHERE (by_count > $1 AND by_date > $2) OR last_seen < current_date - $3::integer
       )`,
      [KEPT.commonest, KEPT.latest, KEPT.days],
    );
  });
}

export interface MissPage {
  total: number;
  results: (Omit<Miss, 'key'> & { lastSeen: string })[];
}

/** The commonest come first. */
export function pageOfMisses(
  manager: EntityManager,
  { kind, scheme, limit, offset }: { kind?: MissKind; scheme?: string; limit: number; offset?: number },
): Promise<Encoded<MissPage>> {
  const matching = 'FROM misses WHERE kind = coalesce($1, kind) AND scheme = coalesce($2, scheme)';
  const results = asJsonList(`
    SELECT kind, scheme, text, count, last_seen AS "lastSeen" ${matching}
    ORDER BY count DESC, last_seen DESC, key LIMIT $3 OFFSET $4`);
  const page = `SELECT json_build_object('total', (SELECT count(*) ${matching}), 'results', (${results}))`;
  return selectJson(manager, page, [kind, scheme, limit, offset]);
}

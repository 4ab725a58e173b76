import { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import { isISO8601 } from 'class-validator';
import { inBatches } from '../../core/collections';
import { ValidsError } from '../../core/errors';
import { AuditRow } from '../../store/entities/account.entities';
import { asIsoTime, asJsonList, selectJson } from '../../store/select-json';
import { Store } from '../../store/store';
import type { AuditQueryDto } from './audit-log.dto';

const DAY_MS = 86_400_000;

/** As stored, which is compressed. An entry holds the whole wording of a proposal, so it can be very large. */
const DETAIL_BYTES_A_QUERY = 2 ** 20;

const ENTRIES = asJsonList(`
  SELECT id, ${asIsoTime('at')} AS at, actor_id AS "actorId", actor, action, subject, details
  FROM audit_log WHERE id = ANY($1) ORDER BY id DESC`);

@Injectable()
export class AuditLogService {
  constructor(private readonly store: Store) {}

  /** An `AuditListDto` as JSON. A large one is read from the database as the client takes it. */
  async list({
    actor,
    action,
    subject,
    since,
    until,
    limit = 1000,
    offset,
  }: AuditQueryDto): Promise<Buffer | Readable> {
    const query = this.store.orm.manager.createQueryBuilder(AuditRow, 'entry');
    if (actor) query.andWhere('lower(entry.actor) = lower(:actor)', { actor });
    if (action) query.andWhere(`:action IN (entry.action, split_part(entry.action, '.', 1))`, { action });
    if (subject) query.andWhere({ subject });
    if (since) query.andWhere('entry.at >= :start', { start: spanOf(since, 'since').start });
    if (until) query.andWhere('entry.at < :end', { end: spanOf(until, 'until').end });
    const total = await query.getCount();
    query.select(['entry.id AS id', 'pg_column_size(entry.details) AS size']).orderBy('entry.id', 'DESC');
    const page = await query.limit(limit).offset(offset).getRawMany<{ id: number; size: number }>();
    const batches = Array.from(
      inBatches(page, DETAIL_BYTES_A_QUERY, ({ size }) => size),
      (it) => it.map(({ id }) => id),
    );
    const json = Readable.from(this.pieces(total, batches), { objectMode: false });
    // Only a reply that is whole gets an ETag.
    return batches.length > 1 ? json : Buffer.concat(await json.toArray());
  }

  private async *pieces(total: number, batches: number[][]): AsyncGenerator<string | Buffer> {
    yield `{"total":${total},"results":[`;
    for (const [index, ids] of batches.entries()) {
      if (index > 0) yield ',';
      yield (await selectJson(this.store.orm.manager, ENTRIES, [ids])).subarray(1, -1);
    }
    yield ']}';
  }
}

/** The time span that a filter means: a whole day for a date, or one millisecond for a time. */
function spanOf(given: string, field: string): { start: Date; end: Date } {
  // The plus of an offset arrives as a space unless it is escaped.
  const text = given
    .trim()
    .replace(' ', (space, at) => (at === 10 ? 'T' : space))
    .replace(' ', '+');
  const [whole, time, zone] = /^\d{4}-\d\d-\d\d(T[\d:.]+)?(Z|[+-][\d:]+)?$/.exec(text) ?? [];
  const start = whole && isISO8601(text, { strict: true }) ? Date.parse(time && !zone ? `${text}Z` : text) : NaN;
  if (Number.isNaN(start)) {
    throw new ValidsError('malformed', `${field} must be a day or a time such as 2026-03-19T12:00:00Z.`, { field });
  }
  return { start: new Date(start), end: new Date(start + (time ? 1 : DAY_MS)) };
}

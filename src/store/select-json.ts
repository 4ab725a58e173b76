import type { EntityManager } from 'typeorm';
import type { Encoded } from '../core/text/encoded-json';
import { inTurns, visitEach } from '../core/turns';

/** The driver reads a row in one go, so a large value comes as many rows. */
const BYTES_A_ROW = 2 ** 15;

/** Runs a query that gives one JSON value, without parsing the value or blocking the thread. */
export async function selectJson<T>(manager: EntityManager, query: string, parameters?: unknown[]) {
  const rows = await manager.query<{ start: number; piece: Buffer }[]>(
    `WITH whole AS MATERIALIZED (SELECT convert_to(coalesce((${query})::text, 'null'), 'UTF8') AS bytes)
     SELECT start, substring(bytes FROM start + 1 FOR ${BYTES_A_ROW}) AS piece
     FROM whole, generate_series(0, length(bytes) - 1, ${BYTES_A_ROW}) AS start`,
    parameters,
  );
  if (rows.length === 1) return rows[0]!.piece as Encoded<T>;
  const bytes = Buffer.allocUnsafeSlow(rows.reduce((sum, { piece }) => sum + piece.length, 0));
  await inTurns(visitEach(rows, ({ start, piece }) => piece.copy(bytes, start)));
  return bytes as Encoded<T>;
}

/** SQL for a time as `Date.toISOString` writes it. */
export const asIsoTime = (column: string): string =>
  `to_char(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;

/** SQL for the rows of a query as a JSON list of objects. */
export const asJsonList = (query: string): string => `SELECT array_to_json(ARRAY(SELECT item FROM (${query}) AS item))`;

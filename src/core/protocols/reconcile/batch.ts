import { ValidsError } from '../../errors';
import type { Snapshot } from '../../vocabulary/snapshot';
import { candidatesFor } from './candidates';
import { extendColumns } from './properties';
import { parseExtension, parseQueries } from './queries';

/** The fields of a reconciliation request, each of which holds JSON text. */
export interface ReconcileRequest {
  queries?: string;
  extend?: string;
}

/** Finds candidates for a batch of cells, or fetches more columns for reconciled cells. */
export function answerBatch(snapshot: Snapshot, request: ReconcileRequest): object {
  if (request.extend) return extendColumns(snapshot, parseExtension(request.extend));
  if (!request.queries) {
    const message = 'The body must be a form (application/x-www-form-urlencoded) with the field queries or extend.';
    throw new ValidsError('malformed', message, { field: 'queries' });
  }
  const queries = parseQueries(request.queries);
  return Object.fromEntries(queries.map(([key, query]) => [key, { result: candidatesFor(snapshot, query) }]));
}

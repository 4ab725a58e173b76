import { getSystemErrorMap } from 'node:util';
import { messageOf, ValidsError } from '../../core/errors';
import { isOutage } from '../database';

/** Says in words why a file or the database failed us. */
export function failure(what: string, error: unknown): ValidsError {
  if (error instanceof ValidsError) return error;
  const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1] ?? messageOf(error);
  if (isOutage(error)) return new ValidsError('unavailable', `${what}: the database failed (${cause}).`);
  return new ValidsError('unprocessable', `${what}: ${cause}.`);
}

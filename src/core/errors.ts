/** Why a request cannot be met. The HTTP layer maps each kind to a status; the command line exits with 2. */
export type ErrorKind =
  | 'malformed'
  | 'unauthenticated'
  | 'forbidden'
  | 'not-found'
  | 'conflict'
  | 'too-large'
  | 'unprocessable'
  | 'throttled'
  | 'unavailable';

export interface ErrorDetails {
  /** The parameter or body field at fault. */
  field?: string;
  file?: string;
  line?: number;
  [extra: string]: unknown;
}

/** A failure that its message explains to a user. Any other error is a bug. */
export class ValidsError extends Error {
  override readonly name = 'ValidsError';

  constructor(
    readonly kind: ErrorKind,
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    super(message);
  }
}

export function fileError(file: string, line: number, cause: string): ValidsError {
  return new ValidsError('unprocessable', `${file}, line ${line}: ${cause}`, { file, line });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Why a request cannot be met, with the status that says so over HTTP. The command line exits with 2 for all. */
export const HTTP_STATUS = {
  malformed: 400,
  unauthenticated: 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  'too-large': 413,
  unprocessable: 422,
  throttled: 429,
  unavailable: 503,
} as const;

export type ErrorKind = keyof typeof HTTP_STATUS;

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

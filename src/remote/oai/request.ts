import { ValidsError } from '../../core/errors';
import { decodeText } from '../../core/text/decode';
import { type OaiPage, readOaiPage } from '../../core/protocols/oai/read-page';
import { fetchWhole, RetriesExhaustedError, splitLogin } from '../fetch';

export interface OaiRequestOptions {
  /** How many seconds to wait for one whole reply. */
  timeout: number;
  /** Called with the reason for each pause. */
  onWait?: (reason: string) => void;
}

const PAGE_BYTES = 100 * 2 ** 20;
/** A busy catalogue that sends `Retry-After` is retried more often than one that just fails. */
const RETRIES = { busy: 9, failing: 2 };
const LONGEST_WAIT_S = 600;

/** Some catalogues send their OAI-PMH errors with an HTTP error status. */
const isOaiError = ({ status, bytes }: { status: number; bytes: Buffer }) =>
  status < 500 && bytes.includes('<error code=');

/** Sends one OAI-PMH request, and retries while the catalogue is busy or unreachable. */
export async function requestPage(
  base: URL,
  query: Record<string, string | undefined>,
  requestOptions: OaiRequestOptions,
): Promise<OaiPage> {
  const url = new URL(base);
  for (const [name, value] of Object.entries(query)) if (value !== undefined) url.searchParams.set(name, value);
  const failed = (cause: string) => new ValidsError('unavailable', `${base.origin}${base.pathname} ${cause}`);
  const { address, headers } = splitLogin(url);
  const reply = await fetchWhole(address, {
    headers,
    timeout: requestOptions.timeout,
    progress: requestOptions.onWait,
    retries: ({ retryAfter }) => (retryAfter === undefined ? RETRIES.failing : RETRIES.busy),
    longestWait: LONGEST_WAIT_S,
    maxBytes: PAGE_BYTES,
    accept: isOaiError,
  }).catch((error: unknown) => {
    throw error instanceof RetriesExhaustedError ? failed(causeOf(error, requestOptions.timeout)) : error;
  });
  if (reply.status >= 300 && !isOaiError(reply)) {
    throw failed(`answered HTTP ${reply.status}. Is it an OAI-PMH base URL?`);
  }
  return readOaiPage(decodeText({ name: 'The answer', bytes: reply.bytes }).text);
}

function causeOf(
  { tries, failure: { kind, message, status, retryAfter = 0 } }: RetriesExhaustedError,
  timeout: number,
): string {
  if (retryAfter > LONGEST_WAIT_S) return `is busy and asks to be tried again in ${retryAfter} seconds.`;
  const asked = `it was asked ${tries} times.`;
  if (kind === 'busy') return `answered HTTP ${status}; ${asked}`;
  if (kind === 'timeout') return `did not answer within ${timeout} s (see --timeout); ${asked}`;
  return `cannot be reached (${message}); ${asked}`;
}

import { setTimeout as sleep } from 'node:timers/promises';
import { ValidsError } from '../core/errors';
import { type RequestFailure, type Reply, send, type SendOptions } from './send';

export interface FetchOptions extends SendOptions {
  /** How often a request is sent again, which may depend on how it failed. */
  retries: number | ((failure: RequestFailure) => number);
  /** Called with the reason for each pause. */
  progress?: (text: string) => void;
  /** The longest pause in seconds. If a server asks for a longer one, the request fails. */
  longestWait?: number;
  /** Whether a reply of 429 or 5xx should be returned instead of retried. */
  accept?: (reply: Reply) => boolean;
}

export class RetriesExhaustedError extends ValidsError {
  constructor(
    url: string,
    readonly tries: number,
    readonly failure: RequestFailure,
  ) {
    super('unavailable', `Gave up on ${url} after ${tries === 1 ? 'one try' : `${tries} tries`}: ${failure.message}.`);
  }
}

const FIRST_WAIT_S = 0.5;

export const retriesAfter = ({ retries }: Pick<FetchOptions, 'retries'>, failure: RequestFailure): number =>
  typeof retries === 'number' ? retries : retries(failure);

/** The whole reply at an address. Network errors, time-outs, 429 and 5xx are retried after ever longer waits. */
export async function fetchWhole(url: string, options: FetchOptions): Promise<Reply> {
  const { progress, signal, longestWait = 120, accept } = options;
  for (let tries = 1; ; tries++) {
    const result = await send(url, options);
    if ('bytes' in result && ((result.status < 500 && result.status !== 429) || accept?.(result))) return result;
    const failure = 'bytes' in result ? busy(result) : result;
    const wait = failure.retryAfter ?? Math.min(FIRST_WAIT_S * 2 ** (tries - 1), longestWait);
    if (tries > retriesAfter(options, failure) || wait > longestWait)
      throw new RetriesExhaustedError(url, tries, failure);
    progress?.(`Trying again in ${Math.ceil(wait)} s: ${failure.message}`);
    await sleep(wait * 1000, undefined, { signal });
  }
}

/** An address without its login, and the header that carries the login instead. */
export function splitLogin(url: URL): { address: string; headers: Record<string, string> } {
  const login = Buffer.from(unescape(`${url.username}:${url.password}`), 'latin1').toString('base64');
  return {
    address: url.origin + url.pathname + url.search,
    headers: url.username ? { authorization: `Basic ${login}` } : {},
  };
}

function busy({ status, headers }: Reply): RequestFailure {
  // The header gives seconds or a date.
  const value = headers.get('retry-after') ?? '';
  const seconds = /^\d+(\.\d+)?$/.test(value) ? Number(value) : Math.ceil((Date.parse(value) - Date.now()) / 1000);
  const retryAfter = Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
  const asked = retryAfter ? ` and asked for a wait of ${retryAfter} s` : '';
  return { kind: 'busy', message: `it answered HTTP ${status}${asked}`, status, retryAfter };
}

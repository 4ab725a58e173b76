import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { messageOf, ValidsError } from '../core/errors';
import { LIMITS } from '../core/limits';
import { packageVersion } from '../config/seeds/read';
import { readProxies } from '../config/proxies';

export interface SendOptions {
  /** How many seconds to wait for the whole reply. */
  timeout: number;
  /** Seconds until the reply must begin; by default, `timeout`. */
  startTimeout?: number;
  signal?: AbortSignal;
  method?: string;
  headers?: Record<string, string>;
  body?: Uint8Array;
  maxBytes?: number;
}

export interface Reply {
  status: number;
  headers: Headers;
  bytes: Buffer;
}

/** Why a request failed, where sending it again may help. */
export interface RequestFailure {
  kind: 'unreachable' | 'timeout' | 'cut' | 'busy';
  message: string;
  /** The HTTP status of a busy server: 429 or 5xx. */
  status?: number;
  /** The seconds that it asks us to wait. */
  retryAfter?: number;
}

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;
export const unzip = (bytes: Uint8Array, maxOutputLength: number = LIMITS.importBytes): Promise<Buffer> =>
  promisify(gunzip)(bytes, { maxOutputLength });

/** Sends one request, through the proxy that the environment names, and follows redirects. */
export async function send(url: string, options: SendOptions): Promise<Reply | RequestFailure> {
  const { timeout, startTimeout = timeout, signal, method = 'GET', maxBytes = LIMITS.importBytes } = options;
  // Most commands use no network, so they do not pay for loading this.
  const { EnvHttpProxyAgent, interceptors, request } = await import('undici');
  signal?.throwIfAborted();
  // Many proxies allow a tunnel only to port 443, so plain HTTP is not tunnelled.
  const agent = new EnvHttpProxyAgent({ ...readProxies(), proxyTunnel: false, headersTimeout: 0, bodyTimeout: 0 });
  // Destroying the agent also ends a request that is still connecting, which aborting the request does not.
  const stop = () => void agent.destroy().catch(() => undefined);
  let waited: number | undefined;
  const stopAfter = (seconds: number) => setTimeout(() => ((waited ??= seconds), stop()), seconds * 1000);
  const timers = [stopAfter(startTimeout), stopAfter(timeout)];
  signal?.addEventListener('abort', stop);
  let begun = false;
  try {
    const response = await request(url, {
      method,
      body: options.body,
      headers: { 'user-agent': `valids/${packageVersion()}`, 'accept-encoding': 'gzip', ...options.headers },
      dispatcher: agent.compose(interceptors.redirect({ maxRedirections: 20 })),
    });
    begun = true;
    clearTimeout(timers[0]);
    const headers = new Headers();
    for (const [name, value] of Object.entries(response.headers)) headers.set(name, String(value));
    const bytes = await readBody(response.body, maxBytes);
    // KMS may label Base64 text as gzip, so the bytes are checked as well as the header.
    const zipped = /gzip/i.test(headers.get('content-encoding') ?? '') && isGzip(bytes);
    return { status: response.statusCode, headers, bytes: zipped ? await unzip(bytes, maxBytes) : bytes };
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof ValidsError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(maxBytes);
    if (waited !== undefined) return { kind: 'timeout', message: `no complete reply came within ${waited} s` };
    // When every address of a host refuses, the error has a code and no message.
    const message = messageOf(error).trim() || String(code);
    return begun ? { kind: 'cut', message: `the reply was cut short (${message})` } : { kind: 'unreachable', message };
  } finally {
    timers.forEach(clearTimeout);
    signal?.removeEventListener('abort', stop);
    stop();
  }
}

async function readBody(body: AsyncIterable<Buffer>, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    if ((size += chunk.length) > maxBytes) throw tooLarge(maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

const tooLarge = (maxBytes: number) =>
  new ValidsError('too-large', `A reply is over the limit of ${Math.floor(maxBytes / 2 ** 20)} MB.`);

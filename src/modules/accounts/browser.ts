import { parse, serialize } from 'cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { ValidsError } from '../../core/errors';
import { baseUrl } from '../http/base-url';

function isHttps(request: FastifyRequest): boolean {
  return baseUrl(request).startsWith('https:') || /^https\b/i.test(String(request.headers['x-forwarded-proto']));
}

/** A cookie that no script can read. Over https its prefix also keeps sibling domains from planting one. */
class Cookie {
  constructor(private readonly name: string) {}

  read(request: FastifyRequest): string | undefined {
    return parse(request.headers.cookie ?? '')[this.nameFor(request)] || undefined;
  }

  set(reply: FastifyReply, value: string, maxAge: number): void {
    const options = { path: '/', httpOnly: true, sameSite: 'lax', secure: isHttps(reply.request), maxAge } as const;
    void reply.header('set-cookie', serialize(this.nameFor(reply.request), value, options));
  }

  clear(reply: FastifyReply): void {
    this.set(reply, '', 0);
  }

  private nameFor(request: FastifyRequest): string {
    return isHttps(request) ? `__Host-${this.name}` : this.name;
  }
}

export const sessionCookie = new Cookie('valids_session');
export const oidcCookie = new Cookie('valids_oidc');

/** SameSite lets sibling domains and other ports through, so a write by cookie must also come from our own pages. */
export function refuseCrossOrigin(request: FastifyRequest): void {
  if (request.method === 'GET' || request.method === 'HEAD') return;
  const { origin, 'sec-fetch-site': site } = request.headers;
  const ownOrigin = !origin || origin === new URL(baseUrl(request)).origin || URL.parse(origin)?.host === request.host;
  if (site ? site === 'same-origin' || site === 'none' : ownOrigin) return;
  throw new ValidsError('forbidden', 'A page of another origin cannot use a login. Send a token instead.');
}

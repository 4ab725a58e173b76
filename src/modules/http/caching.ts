import { crc32 } from 'node:zlib';
import type { FastifyInstance, FastifyReply } from 'fastify';
import type { SubsetQuery } from '../../core/reading/replies';
import { DRAFT } from '../../core/vocabulary/release';

/** Weak, so that it holds for a compressed copy too. */
export const etagOf = (body: string | Buffer): string => `W/"${body.length.toString(36)}-${crc32(body).toString(36)}"`;

export function isFresh(ifNoneMatch: string | undefined, etag: string): boolean {
  return ifNoneMatch !== undefined && (ifNoneMatch === '*' || ifNoneMatch.includes(etag.replace('W/', '')));
}

/** Every read gets an ETag. Unless a route says otherwise, caches must ask again, so a publish shows at once. */
export function registerCaching(fastify: FastifyInstance): void {
  fastify.addHook('onRequest', (_request, reply, done) => {
    void reply.header('cache-control', 'no-cache').header('x-content-type-options', 'nosniff');
    done();
  });
  fastify.addHook('onSend', ({ method, headers }, reply, body, done) => {
    const read = (method === 'GET' || method === 'HEAD') && reply.statusCode === 200;
    if (!read || !(typeof body === 'string' || Buffer.isBuffer(body))) return done(null, body);
    const etag = String(reply.getHeader('etag') ?? etagOf(body));
    const fresh = isFresh(headers['if-none-match'], etag);
    void reply.header('etag', etag).status(fresh ? 304 : 200);
    done(null, fresh ? '' : body);
  });
}

/**
 * For a reply that follows from the content of one release alone. Verdicts, search and history do not: they also draw
 * on earlier releases, and an older one can still be imported. A subset can be edited.
 */
export function cacheIfPinned(reply: FastifyReply, { release, subset }: SubsetQuery): void {
  if (release && release !== DRAFT && !subset)
    void reply.header('cache-control', 'public, max-age=31536000, immutable');
}

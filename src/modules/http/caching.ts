import { crc32 } from 'node:zlib';
import type { FastifyInstance, FastifyReply } from 'fastify';
import type { SubsetQuery } from '../../core/reading/replies';
import { DRAFT, type Edition, isStandIn } from '../../core/vocabulary/release';

/** The ETag is weak, so that it also holds for a compressed copy. */
const etagOf = (body: string | Buffer): string => `W/"${body.length.toString(36)}-${crc32(body).toString(36)}"`;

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
 * Lets a reply be cached forever if it depends on just one edition, which the named release supplied itself. Anything
 * else can change when an older release or another scheme is imported, or a subset is edited.
 */
export function cacheIfPinned(reply: FastifyReply, { release, subset }: SubsetQuery, edition: Edition): void {
  if (release === edition.release && release !== DRAFT && !isStandIn(edition) && !subset)
    void reply.header('cache-control', 'public, max-age=31536000, immutable');
}

import type { FastifyInstance, FastifyReply } from 'fastify';
import etag from '@fastify/etag';
import type { SubsetQuery } from '../../core/reading/replies';
import { DRAFT } from '../../core/vocabulary/release';

/** Every reply gets an ETag. Unless a route says otherwise, caches must ask again, so a publish shows at once. */
export async function registerCaching(fastify: FastifyInstance): Promise<void> {
  await fastify.register(etag, { weak: true });
  fastify.addHook('onRequest', (request, reply, done) => {
    // "Not modified" is no answer to a write.
    if (request.method !== 'GET' && request.method !== 'HEAD') delete request.headers['if-none-match'];
    void reply.header('cache-control', 'no-cache').header('x-content-type-options', 'nosniff');
    done();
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

import type { FastifyInstance } from 'fastify';

const BYTES = 'application/vnd.valids.bytes';

/**
 * The POST routes whose path matches get their body as a Buffer, whatever type the client names. That type is kept in
 * the header `valids-content-type`. Call it before the routes are added.
 */
export function keepBodiesAsBytes(fastify: FastifyInstance, path: RegExp, limit: number): void {
  if (!fastify.hasContentTypeParser(BYTES)) {
    fastify.addContentTypeParser(BYTES, { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
  }
  fastify.addHook('onRoute', (route) => {
    if (route.method !== 'POST' || !path.test(route.url)) return;
    route.bodyLimit = limit;
    route.onRequest = [route.onRequest ?? []].flat().concat(({ raw: { headers } }, _reply, done) => {
      Object.assign(headers, { 'valids-content-type': headers['content-type'], 'content-type': BYTES });
      done();
    });
  });
}

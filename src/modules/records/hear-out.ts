import { finished } from 'node:stream/promises';
import type { FastifyInstance } from 'fastify';

const PATIENCE_MS = 5000;

/** A client that is cut off while it sends never sees the refusal, so the rest of too large a body is passed over. */
export function hearOutLargeBodies(fastify: FastifyInstance, path: RegExp): void {
  fastify.addHook('onRoute', (route) => {
    if (!path.test(route.url)) return;
    route.onSend = [route.onSend ?? []].flat().concat((request, reply, _payload, done) => {
      if (reply.statusCode !== 413 || request.raw.complete) return done();
      const next = () => done();
      finished(request.raw.resume(), { signal: AbortSignal.timeout(PATIENCE_MS) }).then(next, next);
    });
  });
}

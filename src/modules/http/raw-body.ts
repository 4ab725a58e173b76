import type { Readable } from 'node:stream';
import { errorCodes, type FastifyInstance, type FastifyRequest } from 'fastify';
import { ValidsError } from '../../core/errors';
import { readInTurns } from '../../core/turns';

const BYTES = 'application/vnd.valids.bytes';

/** Copies each chunk into place as it comes. Joining them at the end would block the thread and double the memory. */
export function readBytes(
  { headers, routeOptions: { bodyLimit } }: FastifyRequest,
  payload: Readable,
): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const announced = Number(headers['content-length'] ?? 0);
    if (announced > bodyLimit) return reject(new errorCodes.FST_ERR_CTP_BODY_TOO_LARGE());
    let [body, size] = [Buffer.allocUnsafeSlow(announced), 0];
    const take = (chunk: Buffer) => {
      const needed = size + chunk.length;
      if (needed > bodyLimit) {
        payload.off('data', take);
        body = Buffer.alloc(0);
        return reject(new errorCodes.FST_ERR_CTP_BODY_TOO_LARGE());
      }
      if (needed > body.length) {
        const larger = Buffer.allocUnsafeSlow(Math.min(needed * 4, bodyLimit));
        body.copy(larger, 0, 0, size);
        body = larger;
      }
      size += chunk.copy(body, size);
    };
    readInTurns(payload);
    payload.on('data', take).on('end', () => resolve(body.subarray(0, size)));
    payload.on('error', (error) => {
      reject(error instanceof ValidsError ? error : new ValidsError('malformed', 'The body was cut short.'));
    });
  });
}

/**
 * The POST routes whose path matches get their body as a Buffer, whatever type the client names. That type is kept in
 * the header `valids-content-type`. Call it before the routes are added.
 */
export function keepBodiesAsBytes(fastify: FastifyInstance, path: RegExp, limit: number): void {
  if (!fastify.hasContentTypeParser(BYTES)) {
    fastify.addContentTypeParser(BYTES, readBytes);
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

import type { Readable } from 'node:stream';
import { applyDecorators, createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { ValidsError } from '../../core/errors';
import { LIMITS } from '../../core/limits';
import { checkRecordSize } from '../../core/records/read';
import type { SourceFile } from '../../core/vocabulary/incoming';
import { API } from '../http/openapi';

const BYTES = 'application/vnd.valids.record';
const NAME = 'The record';

/** A client that is cut off while it sends never sees the refusal, so a body up to this size is heard out. */
const HEARD_OUT = 4 * LIMITS.recordBytes;

async function readBody({ headers }: FastifyRequest, payload: Readable): Promise<Buffer> {
  const announced = Number(headers['content-length']);
  if (announced > HEARD_OUT) checkRecordSize(NAME, announced);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of payload.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > HEARD_OUT) break;
      if (size <= LIMITS.recordBytes) chunks.push(chunk);
    }
  } catch {
    throw new ValidsError('malformed', `${NAME} was cut short on its way here.`);
  }
  checkRecordSize(NAME, size);
  return Buffer.concat(chunks);
}

/**
 * Every POST under `records/` gets its body as bytes, whatever type the client names: a record tells its own format
 * and encoding, and a fix must give back the very bytes. Call it before the routes are added.
 */
export function keepRecordsAsBytes(fastify: FastifyInstance): void {
  fastify.addContentTypeParser(BYTES, readBody);
  fastify.addHook('onRoute', (route) => {
    if (route.method !== 'POST' || !route.url.startsWith(`/${API}/records/`)) return;
    route.onRequest = [route.onRequest ?? []].flat().concat((request, _reply, done) => {
      request.raw.headers['content-type'] = BYTES;
      done();
    });
  });
}

/** The body of a route under `records/`, as a `SourceFile`. */
export const RecordBody = createParamDecorator((_data: unknown, context: ExecutionContext): SourceFile => {
  const { body } = context.switchToHttp().getRequest<FastifyRequest>();
  return { name: NAME, bytes: body instanceof Uint8Array ? body : new Uint8Array() };
});

/** Describes that body in OpenAPI. */
export function ApiRecordBody(description = 'The record itself, up to 20 MB. Its content tells the format.') {
  return applyDecorators(
    ApiConsumes('application/xml', 'application/json', 'text/plain', 'application/octet-stream'),
    ApiBody({ description, schema: { type: 'string' } }),
  );
}

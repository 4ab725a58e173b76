import { applyDecorators, createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { LIMITS } from '../../core/limits';
import type { SourceFile } from '../../core/vocabulary/incoming';
import { API } from '../http/openapi';

const BYTES = 'application/vnd.valids.record';

/**
 * Every POST under `records/` gets its body as bytes, whatever type the client names: a record tells its own format
 * and encoding, and a fix must give back the very bytes. Call it before the routes are added.
 */
export function keepRecordsAsBytes(fastify: FastifyInstance): void {
  fastify.addContentTypeParser(BYTES, { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
  fastify.addHook('onRoute', (route) => {
    if (route.method !== 'POST' || !route.url.startsWith(`/${API}/records/`)) return;
    route.bodyLimit = LIMITS.recordBytes;
    route.onRequest = [route.onRequest ?? []].flat().concat((request, _reply, done) => {
      request.raw.headers['content-type'] = BYTES;
      done();
    });
  });
}

/** The body of a route under `records/`, as a `SourceFile`. */
export const RecordBody = createParamDecorator((_data: unknown, context: ExecutionContext): SourceFile => {
  const { body } = context.switchToHttp().getRequest<FastifyRequest>();
  return { name: 'The record', bytes: body instanceof Uint8Array ? body : new Uint8Array() };
});

/** Describes that body in OpenAPI. */
export function ApiRecordBody(description = 'The record itself, up to 20 MB. Its content tells the format.') {
  return applyDecorators(
    ApiConsumes('application/xml', 'application/json', 'text/plain', 'application/octet-stream'),
    ApiBody({ description, schema: { type: 'string' } }),
  );
}

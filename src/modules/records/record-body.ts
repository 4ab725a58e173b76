import { applyDecorators, createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import type { SourceFile } from '../../core/vocabulary/incoming';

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

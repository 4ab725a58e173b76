import type { INestApplication, Type } from '@nestjs/common';
import { ApiProperty, DocumentBuilder, getSchemaPath, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import type { Page } from '../../core/reading/replies';
import { packageVersion } from '../../config/seeds/read';
import { ProblemDto } from './problem';

export const API = 'api/v1';
export const JSON_TYPE = 'application/json; charset=utf-8';

/** Describes a reply that is a whole document in one of these media types. */
export function documentsIn(mediaTypes: readonly string[]): Record<string, { schema: object }> {
  const schemaOf = (type: string) =>
    type.endsWith('json') ? { type: 'object', additionalProperties: true } : { type: 'string' };
  return Object.fromEntries(mediaTypes.map((type) => [type, { schema: schemaOf(type) }]));
}

/** The base class of a list reply. */
export function PageDto<T>(item: Type<T>): Type<Page<T>> {
  class List implements Page<T> {
    @ApiProperty({ description: 'The release that answered.' }) release!: string;
    @ApiProperty({ description: 'The number of results on all pages together.' }) total!: number;
    @ApiProperty({ type: [item] }) results!: T[];
  }
  return List;
}

export function describeApi(app: INestApplication): OpenAPIObject {
  const config = new DocumentBuilder()
    .setTitle('Valids')
    .setDescription(
      'GCMD keywords with their releases and history. Reading needs no login and allows any origin. Reads carry ' +
        'an ETag. Only the concept list and the CSV of a scheme that the named release supplied can be cached for ' +
        'good, because importing an older release can change other answers. `x-body-limit` is in bytes.',
    )
    .setVersion(packageVersion())
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'opaque' })
    .addGlobalResponse({
      status: 'default',
      description: 'A problem document that names the field and the cause.',
      content: { 'application/problem+json': { schema: { $ref: getSchemaPath(ProblemDto) } } },
    })
    .build();
  const document = SwaggerModule.createDocument(app, config, { extraModels: [ProblemDto] });
  // RFC 9457 lets each kind of problem add members of its own, which no decorator can say.
  Object.assign(document.components!.schemas!.ProblemDto!, { additionalProperties: true });
  return document;
}

/** The function that it returns builds the document, which can be done only once the routes are added. */
export function serveOpenApi(app: INestApplication, complete: (document: OpenAPIObject) => OpenAPIObject): () => void {
  let document: OpenAPIObject;
  SwaggerModule.setup('api/docs', app, () => document, {
    jsonDocumentUrl: 'api/openapi.json',
    raw: ['json'],
    customSiteTitle: 'Valids API',
    swaggerOptions: { validatorUrl: null },
  });
  return () => void (document = complete(describeApi(app)));
}

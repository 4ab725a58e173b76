import { applyDecorators, Get } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiParam, ApiResponse } from '@nestjs/swagger';

type Content = Record<string, { schema: object }>;

const STRING = { schema: { type: 'string' } };
const XML = { 'application/xml': STRING };
const JSON_BODY = { 'application/json': { schema: {} } };
const CSV = { 'text/csv': STRING };

/** The media types that each kind of route answers with. */
export const KMS_REPLIES = {
  list: { ...XML, ...JSON_BODY, ...CSV },
  concept: { ...XML, ...JSON_BODY },
  json: JSON_BODY,
  xml: XML,
  csv: CSV,
  text: { 'text/plain': STRING },
} satisfies Record<string, Content>;

/** A `GET` route with its description in OpenAPI, where a `*` in the path is called `path`. */
export function KmsGet(path: string, summary: string, content: Content): MethodDecorator {
  return applyDecorators(
    Get(path),
    ApiOperation({ summary }),
    ...(path.endsWith('*') ? [ApiParam({ name: 'path', type: String, description: 'It may contain `/`.' })] : []),
    ApiOkResponse({ content }),
    ApiResponse({
      status: 'default',
      description: "An error in KMS's form: `{error}`.",
      content: { ...JSON_BODY, 'application/problem+json': { schema: {} } },
    }),
  );
}

import { finished } from 'node:stream/promises';
import { Busboy } from '@fastify/busboy';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { messageOf, ValidsError } from '../../core/errors';
import { LIMITS } from '../../core/limits';
import type { SourceFile } from '../../core/vocabulary/incoming';

export interface Upload {
  files: SourceFile[];
  /** The form's other parts, as name and value. */
  fields: [string, string][];
}

const BYTES = 'application/vnd.valids.upload';
const MOST_PARTS = 1000;

const statedTypes = new WeakMap<FastifyRequest, string>();

/** The route gets its body as bytes, whatever type the client names. Call it before the routes are added. */
export function acceptUploads(fastify: FastifyInstance, url: string): void {
  fastify.addContentTypeParser(BYTES, { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
  fastify.addHook('onRoute', (route) => {
    if (route.method !== 'POST' || route.url !== url) return;
    route.bodyLimit = LIMITS.importBytes;
    route.preParsing = (request, _reply, payload, done) => {
      statedTypes.set(request, request.headers['content-type'] ?? '');
      request.raw.headers['content-type'] = BYTES;
      done(null, payload);
    };
  });
}

/** The files of a form, or the body as one file. */
export async function readUpload(request: FastifyRequest, fileName = 'The file'): Promise<Upload> {
  const bytes = Buffer.isBuffer(request.body) ? request.body : Buffer.alloc(0);
  const type = statedTypes.get(request) ?? '';
  if (!/^multipart\//i.test(type)) return { files: bytes.length > 0 ? [{ name: fileName, bytes }] : [], fields: [] };
  try {
    return await readForm(type, bytes);
  } catch (error) {
    throw error instanceof ValidsError
      ? error
      : new ValidsError('malformed', `The form cannot be read: ${messageOf(error)}.`);
  }
}

async function readForm(type: string, body: Buffer): Promise<Upload> {
  const form = new Busboy({ headers: { 'content-type': type }, limits: { parts: MOST_PARTS } });
  const parts: { name: string; chunks: Buffer[] }[] = [];
  const fields: Upload['fields'] = [];
  form.on('field', (name, value) => fields.push([name, value]));
  form.on('file', (_field, stream, name) => {
    const chunks: Buffer[] = [];
    parts.push({ name, chunks });
    stream.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', (error) => form.destroy(error));
  });
  form.on('partsLimit', () => {
    form.destroy(new ValidsError('too-large', `A form may have at most ${MOST_PARTS} parts.`, { field: 'files' }));
  });
  await finished(form.end(body));
  // A browser sends a nameless, empty part for a file input that was left alone.
  const files = parts
    .map(({ name, chunks }) => ({ name, bytes: Buffer.concat(chunks) }))
    .filter(({ name, bytes }) => name || bytes.length > 0)
    .map(({ name, bytes }, at) => ({ name: name || `File ${at + 1}`, bytes }));
  return { files, fields };
}

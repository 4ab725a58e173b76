import { finished } from 'node:stream/promises';
import { Busboy } from '@fastify/busboy';
import type { FastifyRequest } from 'fastify';
import { messageOf, ValidsError } from '../../core/errors';
import type { SourceFile } from '../../core/vocabulary/incoming';

export interface Upload {
  files: SourceFile[];
  /** The form's other parts, as name and value. */
  fields: [string, string][];
}

const MOST_PARTS = 1000;

/** The files of a form, or the body as one file, on a route that `keepBodiesAsBytes` covers. */
export async function readUpload(request: FastifyRequest, fileName = 'The file'): Promise<Upload> {
  const bytes = Buffer.isBuffer(request.body) ? request.body : Buffer.alloc(0);
  const type = String(request.headers['valids-content-type'] ?? '');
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

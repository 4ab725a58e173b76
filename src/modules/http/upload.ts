import { finished } from 'node:stream/promises';
import { Busboy } from '@fastify/busboy';
import type { FastifyRequest } from 'fastify';
import { messageOf, ValidsError } from '../../core/errors';
import { LIMITS } from '../../core/limits';
import type { SourceFile } from '../../core/text/source-file';
import { inTurns } from '../../core/turns';

export interface Upload {
  files: SourceFile[];
  /** The form's other parts, as name and value. */
  fields: [string, string][];
}

const MOST_PARTS = 1000;
/** How many bytes of a form are parsed in one step. */
const SLICE = 2 ** 19;

const bodyOf = ({ body }: FastifyRequest) => (Buffer.isBuffer(body) ? body : Buffer.alloc(0));
const typeOf = ({ headers }: FastifyRequest) => String(headers['valids-content-type'] ?? '');

export const isForm = (request: FastifyRequest): boolean => /^multipart\//i.test(typeOf(request));

/** The files of a form, or the body as one file, on a route that `keepBodiesAsBytes` covers. */
export async function readUpload(request: FastifyRequest, fileName = 'The file'): Promise<Upload> {
  const bytes = bodyOf(request);
  if (!isForm(request)) return { files: bytes.length > 0 ? [{ name: fileName, bytes }] : [], fields: [] };
  const { parts, fields } = await readForm(request);
  // A browser sends a nameless, empty part for a file input that was left alone.
  const files = parts
    .filter(({ name, bytes }) => name || bytes.length > 0)
    .map(({ name, bytes }, at) => ({ name: name || `File ${at + 1}`, bytes }));
  return { files, fields };
}

/** Every part of a form with its exact bytes, whether it was sent as a file or as text. */
export async function readParts(request: FastifyRequest): Promise<{ field: string; bytes: Buffer }[]> {
  return (await readForm(request, () => true)).parts;
}

async function readForm(request: FastifyRequest, isPartAFile?: () => boolean) {
  const parts: { field: string; name: string; chunks: Buffer[] }[] = [];
  const fields: Upload['fields'] = [];
  const body = bodyOf(request);
  try {
    const form = new Busboy({
      headers: { 'content-type': typeOf(request) },
      limits: { parts: MOST_PARTS, fieldSize: LIMITS.bodyBytes },
      isPartAFile,
    });
    form.on('field', (name, value, _nameCut, isCut) => {
      if (!isCut) return void fields.push([name, value]);
      const message = `A part of the form that is not a file may hold at most ${LIMITS.bodyBytes / 1024} KB.`;
      form.destroy(new ValidsError('too-large', message, { field: name }));
    });
    form.on('file', (field, stream, name) => {
      const chunks: Buffer[] = [];
      parts.push({ field, name, chunks });
      stream
        .on('data', (chunk: Buffer) => chunks.push(isWithin(body, chunk) ? chunk : Buffer.from(chunk)))
        .on('error', (error) => form.destroy(error));
    });
    form.on('partsLimit', () => {
      form.destroy(new ValidsError('too-large', `A form may have at most ${MOST_PARTS} parts.`, { field: 'files' }));
    });
    const feed = async () => {
      for (let at = 0; at < body.length && !form.destroyed; at += SLICE) {
        await inTurns(() => form.write(body.subarray(at, at + SLICE)));
      }
      form.end();
    };
    await Promise.all([finished(form), feed()]);
  } catch (error) {
    throw error instanceof ValidsError
      ? error
      : new ValidsError('malformed', `The form cannot be read: ${messageOf(error)}.`);
  }
  return { parts: parts.map(({ chunks, ...part }) => ({ ...part, bytes: joined(body, chunks) })), fields };
}

const isWithin = (body: Buffer, { buffer, byteOffset }: Buffer) =>
  buffer === body.buffer && byteOffset >= body.byteOffset && byteOffset < body.byteOffset + body.length;

/**
 * Joins a part's chunks without copying. A part is a contiguous range of the body, so any chunk within the body gives
 * its position.
 */
function joined(body: Buffer, chunks: readonly Buffer[]): Buffer {
  let [start, size] = [-1, 0];
  for (const chunk of chunks) {
    if (start < 0 && chunk.length > 0 && isWithin(body, chunk)) start = chunk.byteOffset - body.byteOffset - size;
    size += chunk.length;
  }
  return start < 0 ? Buffer.concat(chunks) : body.subarray(start, start + size);
}

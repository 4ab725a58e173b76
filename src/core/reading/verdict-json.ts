import { crc32 } from 'node:zlib';
import { memoize } from '../collections';
import type { BatchVerdict } from './replies';
import type { Verdict } from '../validation/verdict';
import type { Snapshot } from '../vocabulary/snapshot';

// Writing JSON costs more than finding a verdict, so the JSON of a frozen, shared verdict is cached.

/** UTF-8 bytes as a Latin-1 string, which is quicker to join and to send than many small buffers. */
type Bytes = string;

interface JsonPart {
  bytes: Bytes;
  checksum: string;
}

function encode(json: string): JsonPart {
  const buffer = Buffer.from(json);
  return { bytes: buffer.toString('latin1'), checksum: crc32(buffer).toString(36) };
}

/** A verdict's JSON without its opening brace, so that a reply can put a field before the others. */
const encodeFields = (verdict: Verdict) => encode(JSON.stringify(verdict).slice(1));
const sharedFields = memoize(encodeFields);
const fieldsOf = (verdict: Verdict) => (Object.isFrozen(verdict) ? sharedFields(verdict) : encodeFields(verdict));

const headOf = memoize(({ name }: Snapshot) => encode(`{"release":${JSON.stringify(name)},`));

export interface VerdictReply {
  body: Bytes;
  etag: string;
}

export function verdictReply(snapshot: Snapshot, verdict: Verdict): VerdictReply {
  const [head, fields] = [headOf(snapshot), fieldsOf(verdict)];
  return { body: head.bytes + fields.bytes, etag: `W/"${head.checksum}-${fields.checksum}"` };
}

export function batchJson({ release, valid, results }: BatchVerdict): Buffer {
  const head = encode(`{"release":${JSON.stringify(release)},"valid":${valid},"results":[`).bytes;
  const items = results.map((verdict) => fieldsOf(verdict).bytes).join(',{');
  return Buffer.from(`${head}${items && '{'}${items}]}`, 'latin1');
}

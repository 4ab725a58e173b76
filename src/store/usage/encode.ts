// Workers use this file, so it opens no database.
import { createHash } from 'node:crypto';
import type { UseCounts } from '../../core/records/audit/sources';
import { checkModel } from '../../core/search/recommending/model-bytes';
import { encodeJson } from '../../core/text/encoded-json';
import { keyOf } from '../../core/text/normalise';

/** Checks the counts of an audit and makes them ready to store, so that storing only passes bytes on. */
export function encodeCounts({ source, release, records, uses, unknown, mountings = [], model }: UseCounts) {
  const rows = unknown.map((it, position) => ({ ...it, position, key: keyOf(it.value) }));
  return {
    ...{ source, release, records },
    uses: encodeJson(uses),
    unknown: encodeJson(rows),
    mountings: encodeJson(mountings),
    model: model ? checkedModel(Buffer.from(model, 'base64')) : undefined,
  };
}

export type EncodedUseCounts = ReturnType<typeof encodeCounts>;

function checkedModel(bytes: Buffer) {
  checkModel(bytes);
  return { bytes, digest: createHash('sha256').update(bytes).digest('hex') };
}

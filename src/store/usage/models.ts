// What audits teach beside use counts: a model for recommendations, and which instruments are on which platforms.
import type { EntityManager } from 'typeorm';
import type { Model } from '../../core/search/recommending/model';
import { unpackModel } from '../../core/search/recommending/model-bytes';
import type { PlatformInstrumentPair } from '../../core/vocabulary/relations';
import type { EncodedUseCounts } from './encode';

/** Beyond these limits, the models of the sources with the fewest records are not used. */
const MOST_IN_USE = { models: 100, bytes: 32 * 2 ** 20 };

export type StoredModel = Model & { digest: string };

export async function saveModelAndMountings(
  manager: EntityManager,
  { source, model, mountings }: EncodedUseCounts,
): Promise<void> {
  await manager.query(
    `INSERT INTO instrument_mountings (source, platform, instrument, records)
     SELECT $1, platform, instrument, max(records)
     FROM json_to_recordset($2) AS (platform uuid, instrument uuid, records integer) GROUP BY platform, instrument`,
    [source, mountings],
  );
  if (!model) return;
  await manager.query('INSERT INTO recommendation_models VALUES ($1, $2, $3)', [source, model.digest, model.bytes]);
}

/** Every write reloads the store, so the `known` models are reused, and so is the list if it is unchanged. */
export async function loadModels(
  manager: EntityManager,
  known: readonly StoredModel[],
): Promise<readonly StoredModel[]> {
  const rows = await manager.query<{ digest: string; model: Buffer | null }[]>(
    `SELECT digest, CASE WHEN digest <> ALL($1) THEN model END AS model
     FROM (SELECT digest, model, row_number() OVER largest AS place, sum(octet_length(model)) OVER largest AS bytes
           FROM recommendation_models JOIN usage_sources USING (source)
           WINDOW largest AS (ORDER BY records DESC, source)) AS ranked
     WHERE place <= $2 AND bytes <= $3 ORDER BY place`,
    [known.map(({ digest }) => digest), MOST_IN_USE.models, MOST_IN_USE.bytes],
  );
  const models = rows.map(({ digest, model }) =>
    model ? { ...unpackModel(model), digest } : known.find((it) => it.digest === digest)!,
  );
  return models.length === known.length && models.every((it, at) => it === known[at]) ? known : models;
}

export function loadMountings(manager: EntityManager): Promise<PlatformInstrumentPair[]> {
  return manager.query(
    `SELECT platform, instrument, sum(records)::float AS records FROM instrument_mountings GROUP BY 1, 2 ORDER BY 1, 2`,
  );
}

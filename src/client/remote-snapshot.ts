import type { ConceptDetail, SchemeSummary } from '../core/reading/replies';
import { Archive } from '../core/vocabulary/archive';
import { compact } from '../core/vocabulary/concept';
import { carryOver, makeEdition } from '../core/vocabulary/release';
import type { SchemeDefinition } from '../core/vocabulary/scheme';
import type { Snapshot } from '../core/vocabulary/snapshot';
import type { Client } from './client';

interface Exported {
  release: string;
  date: string;
  scheme: SchemeSummary;
  results: ConceptDetail[];
}

/** The names and places of one scheme of a remote release, without their history. */
export async function remoteSnapshot(
  client: Client,
  definitions: readonly SchemeDefinition[],
  query: { scheme: string; release?: string },
): Promise<Snapshot> {
  const path = `schemes/${encodeURIComponent(query.scheme)}/export`;
  const exported = await client.json<Exported>(path, { release: query.release, format: 'json' });
  const { release, date, scheme, results } = exported;
  const concepts = results.map(({ id, label, parent, longName, levels }) => {
    const level = scheme.levels.findLast((name) => Object.hasOwn(levels, name));
    return [id, compact({ id, label, parent, level, longName: longName ?? undefined })] as const;
  });
  const edition = makeEdition(release, { name: scheme.name, levels: scheme.levels }, new Map(concepts));
  const editions = carryOver(undefined, [edition]);
  return new Archive(definitions, [{ name: release, date, kind: 'upstream', editions }]).snapshot();
}

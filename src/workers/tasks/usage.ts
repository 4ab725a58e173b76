import { isRedirected } from '../../core/governance/redirects';
import { decodeJson, type Encoded } from '../../core/text/encoded-json';
import type { SourceFile } from '../../core/text/source-file';
import { suggestKeywords } from '../../core/usage/keyword-suggestions';
import type { MissListDto } from '../../modules/usage/misses.dto';
import type { UnknownKeyword } from '../../store/usage/counts';
import { encodeCounts } from '../../store/usage/encode';
import type { MissPage } from '../../store/usage/misses';
import { jsonReply, type WorkerData } from '../task';
import { type BodyOf, checkBody } from './bodies';

export async function readCounts({ files }: { files: [SourceFile] }) {
  return encodeCounts((await checkBody({ name: 'usage', files })).body as BodyOf<'usage'>);
}

export const suggestions = (
  { unknown, ...query }: { unknown: Encoded<UnknownKeyword[]>; scheme?: string; limit: number; offset?: number },
  held: WorkerData,
) => jsonReply(suggestKeywords(held.archive.snapshot(), { ...query, unknown: decodeJson(unknown) }));

export function misses({ page }: { page: Encoded<MissPage> }, { archive }: WorkerData) {
  const snapshot = archive.snapshot();
  const { total, results: rows } = decodeJson(page);
  const results = rows.map((row) => {
    const redirected = isRedirected(snapshot, row.scheme, row.text);
    return { ...row, scheme: row.scheme || null, ...(redirected && { redirected }) };
  });
  return jsonReply({ release: snapshot.name, total, results } satisfies MissListDto);
}

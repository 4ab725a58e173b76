import { archiveToJson } from '../../core/exchange/archive-json';
import { parseBody } from '../../core/exchange/json';
import { countUndone } from '../../core/importing/undone';
import { findMappings } from '../../core/reading/mappings';
import {
  type ChangesQuery,
  type ConceptsQuery,
  Reader,
  type RecommendRequest,
  type SearchQuery,
} from '../../core/reading/reader';
import { isMiss } from '../../core/search/explain';
import type { SubsetQuery } from '../../core/reading/replies';
import type { SourceFile } from '../../core/text/source-file';
import { isCountable } from '../../core/usage/miss-counter';
import type { Keyword } from '../../core/validation/keyword';
import { batchReply, readBatch } from '../../core/reading/batch';
import { jsonReply, type WorkerData, releaseHeader, textReply } from '../task';

export const archive = (_input: object, held: WorkerData) => jsonReply(archiveToJson(held.archive));

export const changes = ({ name, query }: { name: string; query: ChangesQuery }, held: WorkerData) =>
  jsonReply(new Reader(held).changes(name, query));

export const concepts = ({ scheme, query }: { scheme: string; query: ConceptsQuery }, held: WorkerData) =>
  jsonReply(new Reader(held).concepts(scheme, query));

export function search({ query }: { query: SearchQuery }, held: WorkerData) {
  const page = new Reader(held).search(query);
  return { ...jsonReply(page), missed: isMiss(page) };
}

export const recommend = ({ request, query }: { request: RecommendRequest; query?: SubsetQuery }, held: WorkerData) =>
  new Reader(held).recommend(request, query);

export const verdict = ({ keyword, query }: { keyword: Keyword; query: SubsetQuery }, held: WorkerData) =>
  new Reader(held).verdict(keyword, query);

export function mappings({ query }: { query: Parameters<typeof findMappings>[1] & SubsetQuery }, held: WorkerData) {
  const reader = new Reader(held);
  return jsonReply(findMappings(reader.snapshot(query), query, reader.selection(query)));
}

export async function exportScheme(
  input: { scheme: string; query: SubsetQuery & { format?: string } },
  held: WorkerData,
) {
  const { mediaType, body, fileName, release } = await new Reader(held).export(input.scheme, input.query);
  const disposition = `attachment; filename="${encodeURIComponent(fileName)}"`;
  return textReply(mediaType, body, { 'content-disposition': disposition, ...releaseHeader(release) });
}

export async function batch({ query, files: [file] }: { query: SubsetQuery; files: [SourceFile] }, held: WorkerData) {
  const { keywords, options } = readBatch(parseBody(file.bytes), query);
  const { body, missed } = batchReply(keywords, await new Reader(held).validateAll(keywords, options));
  // The request thread would have to read each long text only to drop it.
  return { body, missed: missed.filter((miss) => isCountable(...miss)) };
}

/** Counts what was undone. The archive's current release must be the one that undoes the release `from`. */
export const undoCounts = ({ from }: { from: string }, held: WorkerData) => ({
  schemes: countUndone(held.archive, from),
});

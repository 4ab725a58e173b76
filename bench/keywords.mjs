import pg from 'pg';
import { built, RELEASES, seeded, tempFolder } from './support.mjs';

const { loadArchive, Reader } = built('index.js');

/** A reader on the three real releases, and the selectable concepts of the newest in a fixed, shuffled order. */
export async function realKeywords() {
  const reader = new Reader({ archive: await loadArchive(RELEASES) });
  const random = seeded(1);
  const concepts = reader
    .schemes()
    .results.flatMap(({ name }) => reader.concepts(name, { limit: Infinity }).results)
    .filter(({ selectable }) => selectable)
    .map((concept) => ({ concept, order: random() }))
    .sort((a, b) => a.order - b.order)
    .map(({ concept }) => concept);
  return { reader, concepts };
}

/** The text with one letter inserted, dropped or replaced, or two swapped. */
export function mistype(text, random) {
  const pick = (bound) => Math.floor(random() * bound);
  const [at, letter] = [pick(text.length), 'abcdefghijklmnopqrstuvwxyz'[pick(26)]];
  const [before, after] = [text.slice(0, at), text.slice(at)];
  const endings = [
    letter + after,
    after.slice(1),
    letter + after.slice(1),
    after.slice(1, 2) + after[0] + after.slice(2),
  ];
  const typed = before + endings[pick(4)];
  return typed.trim().toLowerCase() === text.trim().toLowerCase() ? mistype(text, random) : typed;
}

/** The baseline: the same concepts in an indexed table, reached over a local socket. */
export async function inPostgres(concepts) {
  const database = await built('store/embedded').openEmbedded(tempFolder());
  const client = new pg.Client(database.connection);
  await client.connect();
  await client.query(
    `CREATE TABLE concepts AS SELECT *
     FROM json_to_recordset($1) AS given(id uuid, scheme text, label text, "longName" text, path json, value text)`,
    [JSON.stringify(concepts)],
  );
  await client.query(`
    CREATE EXTENSION pg_trgm;
    CREATE INDEX ON concepts (scheme, lower(value));
    ANALYZE`);
  return { client, close: () => client.end().then(database.release) };
}

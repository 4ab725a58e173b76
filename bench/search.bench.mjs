// Search across all schemes, in process, beside pg_trgm with a GIN index. It is right when the label is in the top five.
import { inPostgres, mistype, realKeywords } from './keywords.mjs';
import { percentile, report, seeded, timed } from './support.mjs';

const { reader, concepts } = await realKeywords();
const random = seeded(3);
const labels = concepts.map(({ label }) => label).filter((label) => label.replace(/\P{L}/gu, '').length >= 6);
const typings = [
  (label) => label.toLowerCase(),
  (label) => mistype(label.toLowerCase(), random),
  (label) => label.toLowerCase().slice(0, Math.ceil(label.length * 0.7)),
];
const queries = labels.slice(0, 3000).map((label, i) => ({ label, q: typings[i % 3](label) }));

async function run(find, asked = queries) {
  for (const label of labels.slice(-1000)) await find(mistype(label, random));
  const times = [];
  let right = 0;
  for (const { label, q } of asked) {
    let hits;
    times.push(await timed(async () => (hits = await find(q))));
    if (hits.some((hit) => hit.label.toLowerCase() === label.toLowerCase())) right++;
  }
  const mean = times.reduce((sum, time) => sum + time) / times.length;
  return { mean, p99: percentile(times, 0.99), right: (100 * right) / asked.length };
}

const { client, close } = await inPostgres(concepts);
const text = 'SELECT * FROM concepts WHERE label % $1 ORDER BY label <-> $1 LIMIT 5';
const baseline = await run(async (q) => (await client.query({ name: 'search', text, values: [q] })).rows);
await close();
const ours = await run((q) => reader.search({ q, limit: 5 }).results);
const keystrokes = labels
  .slice(0, 300)
  .flatMap((label) => [...label].map((_, i) => ({ label, q: label.slice(0, i + 1) })));
const typing = await run((q) => reader.search({ q }).results, keystrokes);

report('baseline: pg_trgm, mean', baseline.mean, 'ms');
report('search for whole, mistyped and begun labels, mean', ours.mean, 'ms');
report('  against the baseline', baseline.mean / ours.mean, 'times', { atLeast: 10 });
report('  99th percentile', ours.p99, 'ms', { atMost: 5 });
report('search at every keystroke, 99th percentile', typing.p99, 'ms', { atMost: 5 });
report('baseline: pg_trgm, right', baseline.right, '%');
report('search, right', ours.right, '%', { atLeast: baseline.right });

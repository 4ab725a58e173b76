// Growth: a vocabulary ten times the size of 23.6, and 23.6 with 100 releases, each beside plain 23.6.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { enlarged } from './generate.mjs';
import { mistype } from './keywords.mjs';
import { addReleases, CHANGES } from './releases.mjs';
import { built, median, memoryOf, percentile, report, seeded, serve, storeWith, timed } from './support.mjs';

const { Reader } = built('index.js');
const { warm } = built('core/reading/warm');
const { Store } = built('store/store');

/** More data fits the processor's caches less well, so twice the time still counts as flat. */
const FLAT = 2;
const SCIENCE = 'sciencekeywords';

/** MB in use once garbage is collected, typed arrays included. */
async function retained() {
  for (let pass = 0; pass < 2; pass++) await nextTurn().then(() => globalThis.gc());
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

/** The median time of each kind of lookup in µs, in process and over concepts that were not asked for before. */
function lookups(reader) {
  const random = seeded(7);
  const entries = reader.snapshot().trees.flatMap((tree) => tree.entries.map((entry) => ({ tree, entry })));
  const sample = entries
    .filter(({ entry }) => entry.selectable && random() < 6000 / entries.length)
    .map(({ tree, entry }) => ({ ...entry, scheme: tree.scheme.name, typo: mistype(entry.value, random) }))
    .sort(() => random() - 0.5);
  const time = (ask) => {
    const times = sample.map((it) => {
      const start = performance.now();
      ask(it);
      return 1000 * (performance.now() - start);
    });
    return percentile(times.slice(times.length / 2), 0.5);
  };
  return {
    'validating a keyword': time(({ scheme, value }) => reader.validate({ scheme, value })),
    'validating a mistyped one': time(({ scheme, typo }) => reader.validate({ scheme, value: typo })),
    'a concept by id': time(({ id }) => reader.concept(id)),
    'searching for a label': time(({ concept }) => reader.search({ q: concept.label, limit: 5 })),
  };
}

async function measure(env) {
  let resident;
  const start = await median(3, async () => {
    let server;
    const ms = await timed(async () => (server = await serve(env)));
    resident = memoryOf(server.pid);
    await server.stop();
    return ms / 1000;
  });
  const before = await retained();
  const store = await Store.open({ dataDir: env.VALIDS_DATA });
  await store.close();
  await warm(store.archive);
  const memory = (await retained()) - before;
  const reader = new Reader(store);
  return { reader, start, resident, memory, lookups: lookups(reader) };
}

async function imported(times) {
  const folder = enlarged(times);
  let env;
  const importing = (await timed(() => (env = storeWith(folder)))) / 1000;
  const { reader, ...figures } = await measure(env);
  const concepts = reader.schemes().results.reduce((sum, { count }) => sum + count, 0);
  return { env, importing, concepts, ...figures };
}

function compare(name, base, value, unit, atMost) {
  report(`${name}, from ${base.toPrecision(3)} to ${value.toPrecision(3)} ${unit}`, value / base, 'times', { atMost });
}

function compareServing(plain, grown, atMost) {
  compare('  start', plain.start, grown.start, 's', atMost);
  compare('  resident memory', plain.resident, grown.resident, 'MB', atMost);
  compare('  memory for keywords', plain.memory, grown.memory, 'MB', atMost);
  for (const [name, time] of Object.entries(grown.lookups)) compare(`  ${name}`, plain.lookups[name], time, 'µs', FLAT);
}

const plain = await imported(1);
const large = await imported(10);
report('baseline: 23.6', plain.concepts, 'concepts');
report('ten times the size', large.concepts, 'concepts');
compare('  import', plain.importing, large.importing, 's', 10);
compareServing(plain, large, 10);

const { count, rounds, stored, heldEach } = await addReleases(plain.env, 100, retained);
report(`23.6 and small releases, ${CHANGES} changes a publish or import`, count, 'releases');
report('  revisions stored for each change', stored.revisions / (2 * CHANGES * rounds.length), 'rows', { atMost: 1 });
report('  database for 23.6', stored.before / 1024, 'kB');
report('  for each further release', (stored.after - stored.before) / 1024 / (count - 1), 'kB', {
  atMost: stored.before / 1024 / 100,
});
report('  memory that each leaves in the server', 1024 * heldEach, 'kB', {
  atMost: (1024 * plain.memory) / 100,
});
for (const step of ['publish', 'import']) {
  const times = rounds.map((round) => round[step]);
  const [first, last] = [times.slice(0, 7), times.slice(-7)].map((some) => percentile(some, 0.5));
  compare(`  ${step}, first and last`, first, last, 'ms', FLAT);
}
const long = await measure(plain.env);
compareServing(plain, long, FLAT);

const { reader } = long;
const { id, value, label } = reader.concepts(SCIENCE).results.find(({ selectable }) => selectable);
const marks = [];
for (const [at, { name: release }] of reader.snapshot().archive.releases.entries()) {
  reader.validate({ scheme: SCIENCE, value }, { release });
  reader.validate({ scheme: SCIENCE, value: `${value}X` }, { release });
  reader.search({ q: label, release });
  reader.changes(release);
  reader.history(id, { release });
  await reader.export(SCIENCE, { release, format: 'csv' });
  if (at % 20 === 19) marks.push(await retained());
}
report('  memory gained from the 20th release read to the last', Math.max(...marks) - marks[0], 'MB', { atMost: 5 });

// The costliest requests that each route takes. A case gives `{query, body, type, path, statuses}`, all optional.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { enlarged } from './generate.mjs';
import { mistype, realKeywords } from './keywords.mjs';
import { built, RELEASES, seeded } from './support.mjs';

const { LIMITS } = built('core/limits');
const { PROPOSAL_LIMITS } = built('core/governance/change');
const { EXPORT_FORMATS } = built('core/reading/export');

const { concepts } = await realKeywords();
const random = seeded(3);
const MOST = LIMITS.keywordsPerRequest;
const list = (n, item) => Array.from({ length: Math.floor(n) }, (_, i) => item(i));
const science = concepts.filter(({ scheme }) => scheme === 'sciencekeywords');
const instruments = concepts.filter(({ scheme }) => scheme === 'instruments');
const parents = science.filter(({ path }) => path.length === 3);
const nth = (items, i) => items[i % items.length];
const uuid = (n) => `00000000-0000-4000-8000-${String(n).padStart(12, '0')}`;
const words = (length) => 'ocean ice '.repeat(length / 10).trim();
/** Real labels cost a search more than any repeated word does. */
const labels = (length) =>
  science
    .map(({ label }) => label)
    .join(' > ')
    .slice(0, length);
const longest = labels(2 * LIMITS.textLength)
  .replaceAll(' > ', ' ')
  .slice(0, LIMITS.textLength);
const everyScheme = [...new Set(concepts.map(({ scheme }) => scheme))].join();
const json = (value) => ({ type: 'application/json', body: JSON.stringify(value) });
let serial = 0;

/** What the required parameters of any route are given. */
export const PARAMETERS = {
  scheme: 'sciencekeywords',
  id: science[0].id,
  name: '23.6',
  q: 'a',
  kind: 'horizontal',
  value: '10 km',
  to: 'iso19115',
  ids: list(1000, (i) => nth(science, i).id).join(),
};

/** For any route that takes JSON: as many unknown keys as its limits allow. */
export const unknownKeys = (bytes) => ({
  ...json(Object.fromEntries(list(Math.min(LIMITS.jsonKeys, bytes / 13), (i) => [`k${i}`, 1]))),
  statuses: [200, 201, 400, 401, 403, 404, 409, 422],
});

const keywords = (spell) => list(MOST, (i) => ({ scheme: nth(concepts, i).scheme, value: spell(nth(concepts, i)) }));

/** The most keywords, a tenth of them misspelt, and elements up to the limit of bytes. */
function record(bytes) {
  const name = (i) => (i % 10 ? nth(instruments, i).value : mistype(nth(instruments, i).value, random));
  const sensors = list(
    MOST,
    (i) => `<Sensor_Name><Short_Name>${name(i).replace(/[&<]/g, '')}</Short_Name></Sensor_Name>`,
  );
  const head = `<DIF><Entry_ID>a</Entry_ID>${sensors.join('\n')}`;
  const note = `<Note>${words(40)}</Note>\n`;
  return { type: 'application/xml', body: `${head}${note.repeat((bytes - head.length - 6) / note.length)}</DIF>` };
}

export function proposal(bytes) {
  const { changes, redirects } = PROPOSAL_LIMITS;
  const length = Math.min(PROPOSAL_LIMITS.prose, (bytes - redirects * 200) / changes - 200);
  const mark = ++serial;
  const add = (i) => ({ parent: nth(parents, i).id, label: `TERM ${mark} ${i}`, definition: words(length) });
  const redirect = (i) => ({ value: `Misspelt ${mark} ${i}`, id: nth(science, i).id });
  return json({
    title: 'The largest proposal',
    rationale: 'It measures the server.',
    changes: [
      ...list(changes, (i) => ({ op: 'add', scheme: 'sciencekeywords', ...add(i) })),
      ...list(redirects, (i) => ({ op: 'redirect', scheme: 'sciencekeywords', ...redirect(i) })),
    ],
  });
}

function sheet(bytes) {
  const definition = words(Math.min(4000, bytes / PROPOSAL_LIMITS.changes - 200));
  const rows = list(PROPOSAL_LIMITS.changes, (i) => `"${nth(parents, i).value} > TERM ${i}",${definition}\n`);
  return { type: 'text/csv', query: { scheme: 'sciencekeywords' }, body: `Path,Definition\n${rows.join('')}` };
}

const subset = () => ({ name: `subset-${++serial}`, branches: list(1000, (i) => nth(science, i).id) });

function upload(folder, query) {
  const body = new FormData();
  for (const name of readdirSync(folder)) body.append('files', new File([readFileSync(join(folder, name))], name));
  return { body, query: { force: true, ...query }, statuses: [200, 201] };
}

/** It needs more than the heap that the benchmark allows, which must cost that request alone. */
function largestImport(bytes) {
  const row = (i) => `Group ${i % 1000},Term ${String(i).padStart(7, '0')},${uuid(i)}\n`;
  const body = `Group,Term,UUID\n${list(bytes / row(999).length - 1, row).join('')}`;
  return { type: 'text/csv', body, query: { scheme: 'grown', name: 'grown', dryRun: true }, statuses: [200, 413] };
}

/** By route and then by name. Each is given the route's limit of bytes. */
export const CASES = {
  'GET /api/v1/validate': {
    longest: () => ({ query: { value: words(LIMITS.textLength) } }),
    long: () => ({ query: { value: longest.slice(0, 500) } }),
    'longest, any scheme': () => ({ query: { scheme: 'any', value: longest, longName: longest } }),
    'old release': () => ({ query: { value: 'Oceans', release: '10.7' } }),
    'old release, any scheme': () => ({ query: { scheme: 'any', value: 'Oceens', release: '14.3' } }),
  },
  'POST /api/v1/validate': {
    valid: () => json({ keywords: keywords(({ value }) => value) }),
    misspelt: () => json({ keywords: keywords(({ value }) => mistype(value, random)) }),
    longest: () => json({ keywords: keywords(({ id }) => `${id} ${words(1950)}`) }),
    'a few longest': () => json({ keywords: list(3, () => ({ scheme: 'any', value: longest, longName: longest })) }),
  },
  'GET /api/v1/search': {
    largest: () => ({}),
    longest: () => ({ query: { q: longest, limit: 1000 } }),
    'old release': () => ({ query: { release: '10.7' } }),
  },
  'GET /reconcile/suggest/entity': { longest: () => ({ query: { prefix: longest } }) },
  'POST /api/v1/recommend': {
    'unknown keys': unknownKeys,
    largest: () =>
      json({ abstract: labels(LIMITS.abstractLength), scheme: everyScheme, limit: LIMITS.recommendations }),
  },
  'POST /gkr/api/requests': {
    'unknown keys': unknownKeys,
    largest: () => json({ description: labels(LIMITS.abstractLength) }),
  },
  'POST /api/v1/records/check': { largest: record },
  // The mended record must be within the limit too.
  'POST /api/v1/records/fix': {
    largest: () => ({ ...record(LIMITS.recordBytes - 2 ** 20), query: { complete: true, report: true } }),
  },
  'POST /api/v1/records/keywords': { largest: (bytes) => ({ ...record(bytes), statuses: [200, 422] }) },
  'POST /api/v1/records/worksheet': {
    largest: () => json({ rows: keywords(() => words(1950)).map((it, i) => ({ ...it, write: nth(concepts, i).id })) }),
  },
  'POST /api/v1/subsets': { largest: () => ({ ...json(subset()), statuses: [201, 409] }) },
  'PUT /api/v1/subsets/{name}': { largest: () => json(subset()) },
  'PUT /api/v1/usage/sources': {
    largest: () =>
      json({
        ...{ source: 'https://catalogue.invalid/oai', release: '23.6', records: 100_000 },
        uses: list(100_000, (i) => ({ id: concepts[i]?.id ?? uuid(i), records: 2 })),
        unknown: list(MOST, (i) => ({ scheme: 'platforms', value: `${i} ${words(1500)}`, records: 2 })),
        mountings: list(20_000, (i) => ({ platform: nth(concepts, i).id, instrument: uuid(i), records: 2 })),
      }),
  },
  'POST /api/v1/proposals': { largest: proposal },
  'POST /api/v1/proposals/check': { largest: proposal },
  'PATCH /api/v1/proposals/{id}': { largest: proposal },
  'POST /api/v1/proposals/spreadsheet': { largest: sheet },
  'POST /api/v1/proposals/spreadsheet/check': { largest: sheet },
  'POST /api/v1/imports': {
    'ten times GCMD, dry run': () => upload(enlarged(10), { name: 'large', dryRun: true }),
    'largest, dry run': largestImport,
    'GCMD, stored': () => upload(RELEASES[1], { name: 'again', date: '2099-01-01', prefer: 'upstream' }),
    'ten times GCMD, stored': () => upload(enlarged(10), { name: 'large', date: '2099-02-01', prefer: 'upstream' }),
  },
  'POST /oai': {
    'a page': () => ({ body: new URLSearchParams({ verb: 'ListRecords', metadataPrefix: 'oai_dc' }) }),
    'unknown arguments': (bytes) => ({ body: new URLSearchParams(list(bytes / 10, (i) => [`k${i}`, '1'])) }),
  },
  'POST /reconcile': {
    largest: () => {
      const queries = list(1000, (i) => [`q${i}`, { query: mistype(nth(concepts, i).label, random), limit: 100 }]);
      return { body: new URLSearchParams({ queries: JSON.stringify(Object.fromEntries(queries)) }) };
    },
  },
  'GET /api/v1/schemes/{scheme}/export': Object.fromEntries(
    [...EXPORT_FORMATS.keys()].map((format) => [format, () => ({ query: { format } })]),
  ),
  'GET /api/v1/releases/{name}/changes': { 'from the oldest': () => ({ query: { from: '10.7' } }) },
};

/** Reads in the protocols of others, whose costly forms cannot be told from the OpenAPI document. */
export const UNLISTED = [
  '/kms/concepts?format=rdf&page_size=2000',
  '/kms/concepts/concept_scheme/sciencekeywords?format=csv&version=10.7',
  '/kms/tree/concept_scheme/all',
  '/oai?verb=ListRecords&metadataPrefix=oai_dc',
];

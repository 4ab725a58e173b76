import fc from 'fast-check';
import { ValidsError } from '../../../src/core/errors';
import { keyOf } from '../../../src/core/text/normalise';
import { check, fgdc, fix, fixtureSnapshot, tag, xmlText } from '../../support/records';

const WAVES = 'EARTH SCIENCE > OCEANS > WAVES';
const [OLD, NEW] = [`${WAVES} > SWELL`, `${WAVES} > FORMS > TALL > SWELL`];
const KMS = 'https://gcmd.earthdata.nasa.gov/kms';
const SCIENCE = `${KMS}/concepts/concept_scheme/sciencekeywords`;
const THREDDS = 'xmlns="http://www.unidata.ucar.edu/namespaces/thredds/InvCatalog/v1.0"';
const science = fixtureSnapshot.tree('sciencekeywords');
const idOf = (label) => science.entries.find(({ concept }) => concept.label === label).id;
const RETIRED = science.retired().find(({ concept }) => concept.label === 'PERIOD').id;

const json = (value) => JSON.stringify(value, null, 2);
const dataset = (fields) => json({ '@context': 'https://schema.org/', '@type': 'Dataset', ...fields });
const stac = (fields) => json({ stac_version: '1.0.0', type: 'Collection', id: 'a', ...fields });
const mmd = (body) => `<m:mmd xmlns:m="http://www.met.no/schema/mmd">\n${body}\n</m:mmd>`;
const eml = (body) => `<eml:eml xmlns:eml="eml://ecoinformatics.org/eml-2.1.1">\n<dataset>${body}</dataset></eml:eml>`;
const datacite = (body) =>
  `<resource xmlns="http://datacite.org/schema/kernel-4">\n<subjects>${body}</subjects></resource>`;
const found = (text) => check(text).keywords.map(({ status, value }) => `${status} ${value}`);

/** Lists that take any text, each around one keyword. */
const OPEN = [
  ['mmd', (it) => mmd(`<m:keywords vocabulary="None">${tag('m:keyword', it)}</m:keywords>`)],
  ['eml', (it) => eml(`<keywordSet>${tag('keyword', it)}</keywordSet>`)],
  ['datacite', (it) => datacite(tag('subject', it))],
  ['datacite-json', (it) => json({ doi: '10.1/a', subjects: [{ subject: it }] })],
  [
    'datacite-json',
    (it) => json({ data: { id: '10.1/a', type: 'dois', attributes: { subjects: [{ subject: it }] } } }),
  ],
  ['schema-org', (it) => dataset({ keywords: `prawns, ${it}, ice` })],
  ['schema-org', (it) => dataset({ keywords: ['prawns', it] })],
  ['schema-org', (it) => dataset({ keywords: { '@list': [{ '@value': it, '@language': 'en' }] } })],
  [
    'schema-org',
    (it) => json({ '@context': { s: 'http://schema.org/' }, '@graph': [{ '@type': 's:Dataset', 's:keywords': it }] }),
  ],
  ['schema-org', (it) => json([{ '@type': ['http://schema.org/Dataset'], 'http://schema.org/keywords': [it] }])],
  ['stac', (it) => stac({ keywords: [it] })],
  ['stac', (it) => stac({ type: 'Feature', properties: { keywords: [it] } })],
];
/** Lists that name GCMD. */
const NAMED = [
  ['mmd', (it) => mmd(`<m:keywords vocabulary="GCMDSK">${tag('m:keyword', it)}</m:keywords>`)],
  ['eml', (it) => eml(`<keywordSet>${tag('keyword', it)}<keywordThesaurus>GCMD</keywordThesaurus></keywordSet>`)],
  ['datacite', (it) => datacite(`<subject schemeURI="${SCIENCE}">${xmlText(it)}</subject>`)],
  ['datacite-json', (it) => json({ subjects: [{ subject: it, subjectScheme: 'GCMD Science Keywords' }] })],
  ['schema-org', (it) => dataset({ keywords: [{ '@type': 'DefinedTerm', name: it, inDefinedTermSet: SCIENCE }] })],
  [
    'schema-org',
    (it) =>
      json({
        '@context': 'https://schema.org',
        '@graph': [
          { '@type': 'Dataset', keywords: { '@id': '#term' }, about: { '@id': '#term' } },
          { '@id': '#term', name: it, inDefinedTermSet: { '@id': '#set' } },
          { '@id': '#set', name: 'GCMD Science Keywords' },
        ],
      }),
  ],
  ['stac', (it) => stac({ themes: [{ scheme: SCIENCE, concepts: [{ id: it }] }] })],
  ['stac', (it) => stac({ themes: [{ scheme: 'theme', concepts: [{ id: it, title: 'GCMD Keywords', url: null }] }] })],
];
const page = (it) => `<!DOCTYPE html>
<meta charset=utf-8><title>R&D</title>
<!-- <script type="application/ld+json">{"keywords": </script> -->
<script type="application/ld+json">{"@context": "https://schema.org", "@type": "WebSite"}</script>
<script type='application/ld+json'>${dataset({ keywords: [it] })}</script><p>Dünung<br>`;
const FRAGMENTS = [
  ['thredds', (it) => `<metadata ${THREDDS}>\n<keyword vocabulary="DIF">${xmlText(it)}</keyword></metadata>`],
  ['thredds', (it) => `<variables ${THREDDS} vocabulary="DIF">\n<variable vocabulary_name="${it}"/></variables>`],
  ['thredds', (it) => `<metadata ${THREDDS}>\n<Entry_ID>a</Entry_ID>${tag('Parameters', it)}</metadata>`],
];
const ALL = [...OPEN, ...NAMED, ...FRAGMENTS];

const service = (word) => (term) =>
  json({
    Name: 'a',
    [`${word}Keywords`]: [
      {
        [`${word}Category`]: 'EARTH SCIENCE',
        [`${word}Topic`]: 'OCEANS',
        [`${word}Term`]: 'WAVES',
        [`${word}SpecificTerm`]: term,
      },
    ],
  });
const granule = (ShortName) => json({ GranuleUR: 'a', Platforms: [{ ShortName }] });

test.each(ALL)('%s (%#) is checked and mended however it was saved', async (format, write) => {
  const line = write(OLD).split('SWELL')[0].split('\n').length;
  expect(check(write(OLD))).toMatchObject({ format, valid: false, keywords: [{ status: 'outdated', line }] });
  const savings = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  ];
  for (const save of savings) expect(await fix(save(write(OLD)))).toEqual(save(write(NEW)));
});

test.each(ALL)('%s (%#) is refused with its line when it is cut short', (_format, write) => {
  expect(() => check(write(OLD).slice(0, -3))).toThrow(/line \d+: .*(cut short|ends|not valid|not well)/);
});

test.each(OPEN)('%s (%#) leaves free keywords alone', async (_format, write) => {
  const free = [
    'Swell',
    'OCEANS',
    'AM-1',
    'Oceans/Waves',
    'Earth Science - Education',
    'Biology > Fish',
    'depth > 5 m',
  ];
  for (const text of free.map(write)) {
    expect(check(text)).toMatchObject({ valid: true, keywords: [] });
    expect(await fix(text, { likely: true, complete: true })).toBe(text);
  }
});

test.each(NAMED)('%s (%#) takes the last label alone under a GCMD thesaurus', async (_format, write) => {
  expect(found(write('Swell'))).toEqual(['valid Swell']);
  expect(found(write('Prawns'))).toEqual(['unknown Prawns']);
  expect(await fix(write('HEIGHT'), { likely: true })).toBe(write('HEIGHT & DEPTH'));
});

test.each([
  (id) => datacite(`<subject valueURI="${KMS}/concept/${id}">PERIOD</subject>`),
  (id) => json({ subjects: [{ subject: 'PERIOD', valueUri: `${KMS}/concept/${id}` }] }),
  (id) => dataset({ keywords: { name: 'PERIOD', url: `${KMS}/concept/${id}`, termCode: id } }),
  (id) => stac({ themes: [{ scheme: SCIENCE, concepts: [{ id, title: 'PERIOD', url: `${KMS}/concept/${id}` }] }] }),
  (id) => eml(`<annotation><valueURI label="PERIOD">${KMS}/concept/${id}</valueURI></annotation>`),
])('every copy of a UUID follows its keyword (%#)', async (write) => {
  expect(await fix(write(RETIRED))).toBe(write(idOf('PERIOD')));
});

test('a link to another KMS or to Valids gives the UUID, but an address with /id/ does not make a subject GCMD', async () => {
  const write = (scheme, base, id) =>
    datacite(`<subject subjectScheme="${scheme}" valueURI="${base}/${id}">PERIOD</subject>`);
  for (const [scheme, base] of [
    ['', 'https://example.org/kms/concept'],
    ['GCMD', 'https://example.org/id'],
  ]) {
    expect(await fix(write(scheme, base, RETIRED))).toBe(write(scheme, base, idOf('PERIOD')));
  }
  expect(found(write('', 'https://example.org/id', RETIRED))).toEqual([]);
});

test('a UUID with no text is checked, and never changed', async () => {
  const write = (id) => stac({ themes: [{ scheme: SCIENCE, concepts: [{ id }] }] });
  expect(check(write(idOf('PERIOD'))).keywords).toMatchObject([{ status: 'valid' }]);
  expect(check(write(RETIRED)).keywords).toMatchObject([{ status: 'outdated' }]);
  expect(await fix(write(RETIRED))).toBe(write(RETIRED));
});

test.each([
  datacite(`<subject xml:lang="de" valueURI="${KMS}/concept/${idOf('SWELL')}">Dünung</subject>`),
  dataset({ variableMeasured: { '@type': 'PropertyValue', name: 'swl', url: `${KMS}/concept/${idOf('SWELL')}` } }),
  stac({
    themes: [{ concepts: [{ id: 'Swell', title: 'Keywords (Theme)', url: `${KMS}/concept/${idOf('SWELL')}` }] }],
  }),
  datacite('<subject subjectScheme="GCMD Platforms">Terra</subject>'),
])("the author's own words beside a keyword stay (%#)", async (text) => {
  expect(check(text).valid).toBe(true);
  expect(await fix(text, { likely: true, complete: true })).toBe(text);
});

test('the address of a concept alone tells its scheme', () => {
  const { id } = fixtureSnapshot.tree('platforms').spelled(keyOf('Terra'))[0];
  const { keywords } = check(dataset({ keywords: [`${KMS}/concept/${id}`] }));
  expect(keywords).toMatchObject([{ scheme: 'platforms', status: 'valid' }]);
});

test('one subject may list several paths', async () => {
  const write = (it) => datacite(`<subject subjectScheme="GCMD">${xmlText(`${WAVES}; ${it}`)}</subject>`);
  expect(await fix(write(OLD))).toBe(write(NEW));
});

test('platforms are free text in STAC and MMD', async () => {
  const records = [
    (it) => stac({ summaries: { platform: [it] } }),
    (it) => mmd(`<m:platform>${tag('m:short_name', it)}</m:platform>`),
  ];
  for (const write of records) {
    expect(found(write('terra'))).toEqual(['valid terra']);
    expect(check(write('S1A'))).toMatchObject({ valid: true, keywords: [] });
    expect(await fix(write('AM-1'))).toBe(write('AM-1'));
  }
});

test('MMD may declare a separator of its own', () => {
  const keyword = '<m:keyword>Earth Science:Oceans:Waves</m:keyword><m:separator_char>:</m:separator_char>';
  expect(found(mmd(`<m:keywords vocabulary="GCMDSK">${keyword}</m:keywords>`))).toEqual([
    'valid Earth Science > Oceans > Waves',
  ]);
});

test('the JSON-LD of a web page is checked and mended in its place', async () => {
  expect(check(page(OLD))).toMatchObject({ format: 'schema-org', keywords: [{ status: 'outdated', line: 9 }] });
  expect(await fix(page(OLD))).toBe(page(NEW));
  expect(() => check(page(OLD).replace('"keywords": [', '"keywords" ['))).toThrow(/line 8: The JSON is not valid/);
});

test('a defined term counts under any property', () => {
  const platform = { name: 'AM-1', inDefinedTermSet: `${KMS}/concepts/concept_scheme/platforms` };
  expect(found(dataset({ platform }))).toEqual(['outdated AM-1']);
});

test('a graph of datasets is a list of records', () => {
  const graph = ['a', 'b'].map((id) => ({ '@type': 'Dataset', '@id': id, keywords: OLD }));
  const { keywords } = check(json({ '@context': 'https://schema.org', '@graph': graph }));
  expect(keywords.map(({ record }) => record)).toEqual(['a', 'b']);
});

test.each([
  ['umm-s', service('Service')],
  ['umm-t', service('Tool')],
])('%s is mended within its four levels', async (format, write) => {
  expect(check(write('HEIGHT')).format).toBe(format);
  expect(await fix(write('HEIGHT'))).toBe(write('HEIGHT & DEPTH'));
  expect(await fix(write('SWELL'))).toBe(write('SWELL'));
});

test('a granule gets no long name, which UMM-G forbids', async () => {
  expect(check(granule('AM-1')).format).toBe('umm-g');
  expect(await fix(granule('AM-1'), { complete: true })).toBe(granule('Terra'));
});

test('single labels in FGDC make one keyword for each branch', () => {
  const write = (...keys) =>
    fgdc(`<theme><themekt>GCMD</themekt>${keys.map((it) => `\n${tag('themekey', it)}`).join('')}</theme>`);
  const { keywords } = check(write(...WAVES.split(' > '), 'FORMS', 'TALL', 'SURGE', 'PERIOD', 'PRAWNS'));
  expect(keywords.map(({ line, status, value }) => [line, status, value])).toEqual([
    [3, 'outdated', `${WAVES} > FORMS > TALL > SURGE`],
    [9, 'unknown', `${WAVES} > PERIOD > PRAWNS`],
  ]);
});

test('a damaged record is refused or read, and then mends cleanly', async () => {
  const samples = [
    ...ALL.map(([, write]) => write(OLD)),
    service('Tool')('HEIGHT'),
    service('Service')('HEIGHT'),
    granule('AM-1'),
    page(OLD),
  ];
  const insert = fc.constantFrom('', ...'<>&"\\,:;{}[] \r\n\0é😀', '<!--x-->', '&#65;', '<b/>', 'null', '\\u0041');
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(2), insert), { minLength: 1, maxLength: 2 });
  const property = fc.asyncProperty(fc.constantFrom(...samples), damage, async (sample, cuts) => {
    const text = cuts.reduce(
      (it, [n, drop, add]) => it.slice(0, n % it.length) + add + it.slice((n % it.length) + drop),
      sample,
    );
    try {
      check(text);
    } catch (error) {
      return expect(error).toBeInstanceOf(ValidsError);
    }
    await fix(text, { complete: true });
  });
  await fc.assert(property, { seed: 13, numRuns: Number(process.env.RUNS ?? 1500) });
});

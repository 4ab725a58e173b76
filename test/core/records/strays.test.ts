import { cdl, check, dif, fgdc, fix, iso, isoKeywords, tag, xmlText } from '../../support/records';

const WAVES = 'EARTH SCIENCE > OCEANS > WAVES';
const found = (text) => check(text).keywords.map(({ scheme, value, status }) => `${scheme}: ${value}: ${status}`);
const named = (attribute, name) => (name ? ` ${attribute}="${name}"` : '');

/** A keyword under the thesaurus of that name, or under none. */
const PLACES = {
  ISO: (text, name) => iso(isoKeywords(name, 'theme', text)),
  FGDC: (text, name) => fgdc(`<theme><themekt>${name || 'None'}</themekt>${tag('themekey', text)}</theme>`),
  THREDDS: (text, name) =>
    `<catalog><dataset><keyword${named('vocabulary', name)}>${xmlText(text)}</keyword></dataset></catalog>`,
  'a THREDDS variable': (text, name) =>
    `<catalog><dataset><variables${named('vocabulary', name)}><variable vocabulary_name="${text}"/></variables></dataset></catalog>`,
  'Dublin Core': (text, name) =>
    `<Record xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:subject${named('scheme', name)}>${xmlText(text)}</dc:subject></Record>`,
  EML: (text, name) =>
    `<eml><dataset><keywordSet>${tag('keyword', text)}${tag('keywordThesaurus', name)}</keywordSet></dataset></eml>`,
  CDL: (text, name) => cdl(`:keywords = "buoy, ${text}, tide"`, `:keywords_vocabulary = "${name}"`),
  NcML: (text, name) =>
    `<netcdf><attribute name="keywords" value="${text}"/><attribute name="keywords_vocabulary" value="${name}"/></netcdf>`,
};

describe.each(Object.entries(PLACES))('in %s', (_place, write) => {
  test.each([' > ', '>', ' | ', ' - ', '/'])('a misspelled path with "%s" is found under any name', (separator) => {
    const path = `${WAVES} > PERIOT`.replaceAll(' > ', separator);
    for (const name of ['', 'Harbour terms']) {
      expect(found(write(path, name))).toEqual([`sciencekeywords: ${path}: unknown`]);
    }
  });

  test('an old path is fixed under no name, and only on request under that of another thesaurus', async () => {
    const [old, now] = [`${WAVES} > SWELL`, `${WAVES} > FORMS > TALL > SWELL`];
    expect(await fix(write(old, ''))).toBe(write(now, ''));
    expect(await fix(write(old, 'Harbour terms'))).toBe(write(old, 'Harbour terms'));
    expect(await fix(write(old, 'Harbour terms'), { likely: true })).toBe(write(now, 'Harbour terms'));
  });

  test.each([
    'Oceans > Waves',
    'Oceans > Waves > Harbour slosh',
    'Ocean > Atlantic > Our Bay',
    'Earth Science > Geology > Dating',
    'EARTH SCIENCES - Oceanography - Physical Oceanography',
    'Global / Oceans | Southern Ocean',
  ])('the term "%s" of another thesaurus is left alone', async (term) => {
    const record = write(term, 'Harbour terms');
    expect(found(record)).toEqual([]);
    expect(await fix(record, { likely: true, complete: true })).toBe(record);
  });
});

test('free keywords are checked if they are paths, of whichever scheme, and not if they are words', () => {
  const keywords = [
    'Oceans/Waves',
    'Oceans | Waves',
    'Oceans | fish | coral',
    'Oceans > Swirls > Eddy',
    'Swell',
    'Aqua',
    'depth > 5 m',
    'OCEAN > ATLANTIC > OLD GULF',
    `${WAVES}, ${WAVES} > X`,
  ];
  expect(found(dif(keywords.map((it) => tag('Keyword', it)).join('')))).toEqual([
    'sciencekeywords: Oceans > Swirls > Eddy: unknown',
    'locations: OCEAN > ATLANTIC > OLD GULF: outdated',
    `sciencekeywords: ${WAVES}: valid`,
    `sciencekeywords: ${WAVES} > X: unknown`,
  ]);
});

test('a platform among free keywords counts only as a whole path, and is never fixed unasked', async () => {
  expect(found(dif(tag('Keyword', 'OLD > Old Satellite')))).toEqual([]);
  const record = dif(tag('Keyword', 'Space > Satellites > OLD'));
  expect(check(record).keywords).toMatchObject([{ scheme: 'platforms', likely: { label: 'NEW' } }]);
  expect(await fix(record)).toBe(record);
});

test('outside keyword fields, a value that is a path is checked and prose is not', () => {
  expect(found(dif(tag('Quality', `${WAVES} > SWELL`)))).toEqual([`sciencekeywords: ${WAVES} > SWELL: outdated`]);
  expect(found(dif(tag('Summary', `Earth science, filed under ${WAVES} > SWELL`)))).toEqual([]);
  expect(found(dif(tag('Discipline_Name', 'EARTH SCIENCE > OCEANS')))).toEqual([]);
});

test('a thesaurus of all resolutions has ranges of each kind, with or without their letter', () => {
  const ranges = ['H: 1 km - < 10 km', 'T : Daily - < Weekly', '10 km - < 50 km', 'Daily - < Weekly'];
  const { keywords } = check(iso(isoKeywords('NASA/GCMD Data Resolution Keywords', 'theme', ...ranges)));
  expect(keywords.map(({ scheme, status }) => `${scheme.slice(0, 4)} ${status}`)).toEqual([
    'hori valid',
    'temp valid',
    'hori valid',
    'temp valid',
  ]);
});

describe('a path with commas between its levels', () => {
  const warnings = (text) => check(text).findings.filter(({ rule }) => rule === 'comma-path');

  test.each(Object.entries(PLACES))('gets a warning in %s and is never changed', async (_place, write) => {
    const paths = ['EARTH SCIENCE, OCEANS, WAVES, SWELL', 'Earth Science;Oceans;Wavs', 'Oceans, Waves, Period'];
    for (const path of [...paths, 'OCEAN, ATLANTIC, NEW GULF']) {
      const record = write(path, '');
      const start = path.split(/[,;] ?/, 3).join(', ');
      expect(warnings(record)).toMatchObject([{ severity: 'warning', message: expect.stringContaining(start) }]);
      expect(await fix(record, { likely: true })).toBe(record);
    }
    expect(warnings(write('Earth Science, Geology, Waves, Oceans', ''))).toEqual([]);
  });

  test('gets a warning beside a valid keyword too', () => {
    const record = cdl(`:keywords = "${WAVES} > PERIOD, EARTH SCIENCE, OCEANS, WAVES, SURGE"`);
    expect(found(record)).toEqual([`sciencekeywords: ${WAVES} > PERIOD: valid`]);
    expect(warnings(record)).toHaveLength(1);
  });

  test('is a fault, with no warning, where the field holds one GCMD keyword', () => {
    const record = PLACES.ISO('EARTH SCIENCE, OCEANS, WAVES', 'GCMD Science Keywords');
    expect(found(record)).toEqual(['sciencekeywords: EARTH SCIENCE, OCEANS, WAVES: unknown']);
    expect(warnings(record)).toEqual([]);
  });
});

describe('the separator of an NcML attribute', () => {
  const list = (name, separator, ...values) =>
    `<attribute name="${name}" separator="${separator}" value="${values.join(separator)}"/>`;

  test.each(['*', '|', '#', ' ~ ', ',', ';'])('"%s" ends each keyword, and a fix keeps it', async (separator) => {
    const write = (path, platform) =>
      `<netcdf>${list('keywords', separator, `${WAVES} > WIND, SEA`, path, 'buoy')}
      ${list('platform', separator, `GCMDPLAT:${platform}`, 'OWN:Raft', 'GCMDPLAT:Aqua')}
      ${list('platform_vocabulary', separator, 'OWN:Our list', 'GCMDPLAT:GCMD Platforms')}
      <variable name="v">${list('keywords', separator, path, `${WAVES} > PERIOD`)}</variable></netcdf>`;
    const record = write(`${WAVES} > SWELL`, 'AM-1');
    const statuses = check(record).keywords.map(({ status }) => status);
    expect(statuses).toEqual(['valid', 'outdated', 'outdated', 'valid', 'outdated', 'valid']);
    expect(await fix(record)).toBe(write(`${WAVES} > FORMS > TALL > SWELL`, 'Terra'));
  });

  test('a word after it is not read as one more level', () => {
    expect(found(`<netcdf>${list('keywords', '|', WAVES, 'PERIOD')}</netcdf>`)).toEqual([
      `sciencekeywords: ${WAVES}: valid`,
    ]);
  });
});

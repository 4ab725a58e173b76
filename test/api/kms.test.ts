import { attribute, child, parseXml, select, textAt } from '../../src/core/text/xml';
import { uuid } from '../support/archives';
import { releaseFolder } from '../support/kms-fixtures';
import { serve, storeWith, valids } from '../support/processes';

const platforms = (renamed) => [
  'Space|1',
  'Space|Demo & Co|2',
  `Space|Demo & Co||${renamed}|Solo "Satellite"|3`,
  'Space|Demo & Co||ETM+|Earth\u0092s mapper|4',
  'Space|Demo & Co||A/B 100%||5',
];
const science = ['EARTH SCIENCE|11', 'EARTH SCIENCE|OCEANS|12', 'EARTH SCIENCE|OCEANS|TIDES|13'];

const IMPORTED = ['Data Format', 'Mime Type', 'Platforms', 'Science Keywords'];

let env, server;
/** The DIF lists, which every store has. */
const builtIn = async () => (await server.get('schemes')).body.results.filter(({ title }) => !IMPORTED.includes(title));
const get = (path, query) => server.get(`/kms${path}`, query);
const xml = async (path, query) => parseXml((await get(path, query)).text, path);
const json = async (path, query) => (await get(path, { format: 'json', ...query })).body;

beforeAll(async () => {
  env = await storeWith(
    releaseFolder('1.0', { platforms: [...platforms('OLD'), 'Space|Demo & Co||GONE||6'], sciencekeywords: science }),
    releaseFolder('2.0', { platforms: platforms('SOLO'), dataformat: ['HDF5|Hierarchical|21'], mimetype: ['a/b|31'] }),
  );
  server = await serve(env);
});

it('reads a label whose spaces are sent as + and whose plus signs as %2B', async () => {
  const path = 'Space%7CDemo+%26+Co%7CETM%2B';
  expect((await json(`/concept/full_path/Platforms%7C${path}/`)).uuid).toBe(uuid(4));
  const former = await json(`/concept/historical/full_path/${path.replaceAll('%7C', '+%3E+')}`, {
    scheme: 'platforms',
  });
  expect(former.uuid).toBe(uuid(4));
});

it('uses the last value of a repeated parameter and ignores an unknown one', async () => {
  const reply = await server.request(`/kms/concept/${uuid(3)}?format=xml&format=json&version=2.0&version=1.0&other=1`);
  expect([reply.status, reply.body.prefLabel]).toEqual([200, 'OLD']);
});

it('answers OPTIONS at its root too', async () => {
  expect((await server.request('/kms', { method: 'OPTIONS' })).status).toBe(200);
});

describe('lists', () => {
  it('page by UUID and count the root', async () => {
    const { headers, body } = await get('/concepts/concept_scheme/platforms/', {
      format: 'JSON',
      page_size: 2,
      page_num: 2,
    });
    expect(body).toMatchObject({ hits: 6, page_num: 2, page_size: 2, keywordVersion: '2.0' });
    expect(body.concepts.map((it) => it.uuid)).toEqual([uuid(3), uuid(4)]);
    expect(['count', 'pages'].map((name) => headers.get(`x-total-${name}`))).toEqual(['6', '3']);
    expect((await json('/concepts', { page_num: 9 })).concepts).toEqual([]);
  });

  it('are RDF unless another known format is asked for', async () => {
    const { headers, text } = await get('/concepts/concept_scheme/platforms', { format: 'pdf' });
    expect(headers.get('content-type')).toBe('application/xml; charset=utf-8');
    expect(text).toMatch(/^<rdf:RDF /);
    expect(text).not.toContain('xml:base');
    expect(select(parseXml(text, ''), 'Concept')).toHaveLength(6);
    const inLists = (await builtIn()).reduce((sum, { count }) => sum + count + 1, 0);
    expect(select(await xml('/concepts', { format: 'xml' }), 'conceptBrief')).toHaveLength(14 + inLists);
  });

  it('select roots and patterns', async () => {
    const labels = async (path) => (await json(path)).concepts.map((it) => it.prefLabel).sort();
    expect(await labels('/concepts/root')).toEqual([...IMPORTED, ...(await builtIn()).map((it) => it.title)].sort());
    expect(await labels('/concepts/pattern/a/b')).toEqual(['A/B 100%', 'a/b']);
    expect(await labels('/concepts/concept_scheme/platforms/pattern/b%20100%25')).toEqual(['A/B 100%']);
  });

  it.each(['dataformat', 'DataFormat', 'GranuleDataFormat'])('know the scheme %s in every format', async (name) => {
    expect((await json(`/concepts/concept_scheme/${name}`)).hits).toBe(2);
    const { text } = await get(`/concepts/concept_scheme/${name}`, { format: 'csv' });
    expect(text.split('\n').slice(1)).toEqual(['Short_Name,Long_Name,UUID', `"HDF5","Hierarchical","${uuid(21)}"`, '']);
  });

  it.each([
    ['/concepts?page_num=0&page_size=x', 400, 'Invalid page_num parameter'],
    ['/concepts?page_size=2001&version=9', 400, 'Invalid page_size parameter. Must be between 1 and 2000.'],
    [
      '/concepts?page_num=26',
      400,
      'Invalid page_size/page_num parameters (52000) exceeds the maximum allowed (50000).',
    ],
    ['/concepts/concept_scheme/no?version=9', 404, 'Invalid version parameter. Version not found'],
    ['/concepts/concept_scheme/n%00o?format=csv', 404, 'Invalid concept scheme parameter. Concept scheme not found'],
    ['/concepts?format=xml&format=csv', 400, 'Scheme parameter is required for CSV format'],
    ['/concepts/concept_scheme/platforms/pattern/a?format=csv', 400, 'Pattern parameter is not allowed for CSV format'],
    ['/concept/__proto__', 404, 'Concept not found'],
    [`/concept/${uuid(6)}`, 404, 'Concept not found'],
    ['/concept_scheme/platforms?version=9', 404, 'Scheme not found'],
    ['/tree/concept_scheme/no', 404, 'Invalid concept scheme parameter. Concept scheme not found'],
    ['/keyword/x', 404, 'Keyword not found for uuid=x'],
  ])('refuse %s', async (path, status, error) => {
    expect(await get(path)).toMatchObject({ status, body: { error } });
  });
});

describe('one concept', () => {
  const scheme = { shortName: 'platforms', longName: 'Platforms' };

  it('is given as JSON', async () => {
    expect(await json(`/concept/${uuid(3)}`)).toMatchObject({
      keywordVersion: '2.0',
      schemeVersion: '2020-01-20T00:00:00.000Z',
      lastModifiedDate: '2020-01-20T00:00:00.000Z',
      prefLabel: 'SOLO',
      isLeaf: true,
      scheme,
      broader: [{ uuid: uuid(2), prefLabel: 'Demo & Co', scheme }],
      narrower: [],
      altLabels: [{ category: 'primary', text: 'Solo "Satellite"' }],
    });
  });

  it('is given as XML, a root too', async () => {
    const concept = await xml(`/concept/${uuid(4)}`, { format: 'xml' });
    expect(textAt(concept, 'altLabels/altLabel')).toBe('Earth\u0092s mapper');
    expect(select(concept, 'broader/conceptBrief')[0].attributes.prefLabel).toBe('Demo & Co');
    const [root] = (await json(`/concept/${uuid(1)}`)).broader;
    expect((await xml(`/concept/${root.uuid}`, { format: 'xml' })).attributes.isRoot).toBe('true');
  });

  it('is given as RDF, with what changed', async () => {
    const concept = child(await xml(`/concept/${uuid(3)}`, { format: 'csv' }), 'Concept');
    expect(attribute(child(concept, 'broader'), 'resource')).toBe(uuid(2));
    expect(textAt(concept, 'changeNote')).toMatch(/^Date=2020-01-20\n.*Old Value=Space > Demo & Co > OLD\n/s);
  });

  it.each([
    ['short_name/solo', 3],
    ['short_name/ETM+', 4],
    ['short_name/ETM%2B', 4],
    ['short_name/Demo+%26+Co', 2],
    ['short_name/a/b%20100%25', 5],
    ['alt_label/Hierarchical', 21],
    ['full_path/platforms|space|A%2FB 100%25', 5],
    ['full_path/EARTH SCIENCE|OCEANS|TIDES', 13],
    ['short_name/SOLO?scheme=dataformat', undefined],
    ['alt_label/hierarchical', undefined],
    ['full_path/Platforms|Demo & Co|Space|SOLO', undefined],
  ])('is looked up by %s', async (path, id) => {
    const { body } = await get(`/concept/${path}${path.includes('?') ? '&' : '?'}format=json`);
    expect(body.uuid ?? body.error).toBe(id ? uuid(id) : 'Concept not found');
  });

  it('is given as a keyword without empty values', async () => {
    expect(await json(`/keyword/${uuid(13)}`)).toEqual({
      uuid: uuid(13),
      prefLabel: 'TIDES',
      root: false,
      scheme: 'sciencekeywords',
      broader: { uuid: uuid(12), prefLabel: 'OCEANS' },
      version: '2.0',
      fullPath: 'Science Keywords|EARTH SCIENCE|OCEANS|TIDES',
    });
  });
});

describe('versions', () => {
  const label = async (version, from = server) =>
    (await from.get(`/kms/concept/${uuid(3)}`, { format: 'json', version })).body.prefLabel;

  it('answer to their own names', async () => {
    const labels = await Promise.all(['', 'published', 'draft', '2.0', '1.0', '1', '13.6'].map((it) => label(it)));
    expect(labels).toEqual(['SOLO', 'SOLO', 'SOLO', 'SOLO', 'OLD', undefined, undefined]);
  });

  it('that are not held mean the current one, under a setting', async () => {
    const lenient = await serve({ ...env, VALIDS_KMS_VERSION_FALLBACK: 'true' });
    expect(await Promise.all(['13.6', '1.0', 'Draft'].map((it) => label(it, lenient)))).toEqual([
      'SOLO',
      'OLD',
      undefined,
    ]);
    await lenient.stop();
    const refused = await valids(['serve', '--port', '0'], { env: { ...env, VALIDS_KMS_VERSION_FALLBACK: 'maybe' } });
    expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('VALIDS_KMS_VERSION_FALLBACK must be') });
  });

  it('are listed by type', async () => {
    const list = async (type) =>
      (await xml(`/concept_versions/version_type/${type}`)).children.map((it) => `${it.attributes.type} ${it.text}`);
    expect(await list('ALL')).toEqual(['draft draft', 'published 2.0', 'past_published 1.0']);
    expect(await list('published')).toEqual(['published 2.0']);
    expect(await list('other')).toEqual([]);
  });

  it('are reported for a concept', async () => {
    expect((await json(`/keyword_version_report/${uuid(6)}`)).KeywordVersionReport).toEqual([
      { Version: 'draft', FullPath: '' },
      { Version: 'published', FullPath: '' },
      { Version: '1.0', FullPath: 'Platforms|Space|Demo & Co|GONE' },
    ]);
  });

  it('are searched for former names and paths', async () => {
    const found = { uuid: uuid(3), fullPath: 'Space > Demo & Co >  > OLD', keywordObject: { ShortName: 'OLD' } };
    expect(await json('/concept/historical/short_name/old', { scheme: 'platforms' })).toMatchObject(found);
    const path = encodeURIComponent('EARTH SCIENCE > OCEANS > TIDES >  >  >  > ');
    expect((await json(`/concept/historical/full_path/${path}`, { scheme: 'sciencekeywords' })).uuid).toBe(uuid(13));
    expect((await get('/concept/historical/short_name/old')).status).toBe(400);
    expect((await get('/concept/historical/short_name/never?scheme=platforms')).status).toBe(404);
  });

  it('are compared in the update report', async () => {
    const report = (query) =>
      get('/concepts/operations/update_report', { version: 'published', startDate: '2020-01-01', ...query });
    const lines = (await report({ endDate: '2020-01-20', userId: '' })).text.split('\n');
    expect(lines[1]).toBe('Keyword Version: published, From: 2020-01-01, To: 2020-01-20');
    expect(lines.slice(3).map((line) => line.split(',')[3])).toEqual(['"UPDATE"', '"DELETE"']);
    expect((await report({ endDate: '2020-01-19' })).text.split('\n')).toHaveLength(3);
    expect([(await report({})).status, (await report({ endDate: '2020-02-30' })).status]).toEqual([400, 400]);
  });
});

describe('the other routes', () => {
  const titles = (nodes) => nodes.map((it) => (it.children.length ? { [it.title]: titles(it.children) } : it.title));
  const tree = async (name, filter) =>
    titles((await json(`/tree/concept_scheme/${name}`, { filter })).tree.treeData[0].children);

  it('give trees, filtered by label or UUID', async () => {
    expect(await tree('Platforms', 'etm')).toEqual([{ Platforms: [{ Space: [{ 'Demo & Co': ['ETM+'] }] }] }]);
    expect(await tree('Earth Science', uuid(12))).toEqual([{ 'Earth Science': ['OCEANS'] }]);
    expect(await tree('platforms', 'nothing')).toEqual([]);
    const all = await tree('all', '');
    expect(all.flatMap(Object.keys)).toEqual([
      'Earth Science',
      'Platforms',
      ...['Horizontal', 'Vertical', 'Temporal'].map((kind) => `${kind} Resolution Ranges`),
      'Data Format',
      'Other Keywords',
    ]);
  });

  it('describe schemes', async () => {
    const schemes = (await xml('/concept_schemes')).children.map((it) => ({ ...it.attributes }));
    expect(schemes.filter(({ name }) => /^(DataFormat|MimeType)$/.test(name))).toEqual([
      {
        updateDate: '2020-01-20',
        longName: 'Data Format',
        name: 'DataFormat',
        csvHeaders: 'Short_Name,Long_Name,UUID',
      },
      { updateDate: '2020-01-20', longName: 'Mime Type', name: 'MimeType' },
    ]);
    const rdf = await xml('/concept_scheme/mimetype', { version: '2.0' });
    expect([textAt(rdf, 'Version/versionType'), textAt(rdf, 'ConceptScheme/notation')]).toEqual([
      'published',
      'MimeType',
    ]);
  });

  it('give a status, and capabilities that all answer', async () => {
    expect((await get('/status')).text).toMatch(/^Database connection healthy\. {2}\d+ triples/);
    const hrefs = select(await xml('/'), 'urls/a').map((it) => it.attributes.href.replace(/\{.*?\}/g, 'platforms'));
    expect(hrefs.length).toBeGreaterThan(10);
    for (const href of hrefs) expect((await get(href)).body?.resourcePath).toBeUndefined();
  });

  it('answer an unknown path or a write as KMS does', async () => {
    expect(await get('/nothing?a=1')).toMatchObject({ status: 404, body: { path: '/kms/nothing' } });
    expect(await server.post('/kms/metadata_correction', {})).toMatchObject({ status: 404 });
  });
});

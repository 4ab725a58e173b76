import { KmsApi } from '../../../../src/core/protocols/kms/api';
import { Selection } from '../../../../src/core/vocabulary/subset';
import { archiveOf, uuid } from '../../../support/archives';
import { exported, file, imported, pagesOf } from './support';

const NS =
  'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:skos="http://www.w3.org/2004/02/skos/core#" ' +
  'xmlns:gcmd="https://gcmd.earthdata.nasa.gov/kms#"';
const node = (n, label, parent, rest = '', scheme = 'platforms') => `<skos:Concept rdf:about="${uuid(n)}">
  <skos:inScheme rdf:resource="https://gcmd.earthdata.nasa.gov/kms/concepts/concept_scheme/${scheme}"/>
  <skos:prefLabel xml:lang="en">${label}</skos:prefLabel>
  ${parent ? `<skos:broader rdf:resource="${uuid(parent)}"/>` : ''}${rest}</skos:Concept>`;
const page = (name, hits, nodes, version = '24.0') =>
  file(
    name,
    `<rdf:RDF ${NS}><gcmd:gcmd><gcmd:hits>${hits}</gcmd:hits>
    <gcmd:keywordVersion>${version}</gcmd:keywordVersion></gcmd:gcmd>${nodes.join('')}</rdf:RDF>`,
  );

const solo = node(
  3,
  'SOLO',
  2,
  `<gcmd:altLabel gcmd:category="primary" gcmd:text="Solo Satellite" xml:lang="en"/>
  <gcmd:altLabel gcmd:text="Seul" xml:lang="fr"/><skos:definition xml:lang="en">An invented one.</skos:definition>
  <gcmd:reference gcmd:text="Handbook" xml:lang="en"/><gcmd:resource gcmd:type="image" gcmd:url="https://example.org/s"/>
  <gcmd:hasInstrument rdf:resource="${uuid(9)}"/>`,
);
const top = [node(1, 'Platforms'), node(2, 'Space', 1)];
const [first, second] = [page('1.rdf', 3, top), page('2.rdf', 3, [solo])];

test('pages given together are one scheme, with leaves as short names', async () => {
  const { tree, report, concept } = await imported([second, first]);
  expect(report).toMatchObject({ release: '24.0', kind: 'upstream', warnings: [expect.stringMatching(/no date/)] });
  expect(tree.scheme.rootId).toBe(uuid(1));
  expect(tree.get(uuid(3)).cells).toEqual(['Space', '', '', 'SOLO']);
  expect(concept('SOLO')).toMatchObject({
    longName: 'Solo Satellite',
    altLabels: [{ text: 'Seul', language: 'fr' }],
    definition: 'An invented one.',
    reference: 'Handbook',
    links: [{ type: 'image', url: 'https://example.org/s' }],
    relations: [{ type: 'has_instrument', id: uuid(9) }],
  });
});

test.each([
  ['one page', [first], /1.rdf: This looks like one page of several: it has 2 of the 3/],
  ['one page twice', [first, first], /some pages of several/],
  ['pages of two releases', [first, page('2.rdf', 3, [solo], '24.1')], /release 24.1 and 1.rdf from 24.0/],
  ['pages of two counts', [first, page('2.rdf', 4, [solo])], /announces 4/],
  ['the hits of a search', [page('hits.rdf', 1, [solo])], /one page of several/],
  [
    'a damaged scheme statement',
    [page('1.rdf', 1, [node(1, 'P', 0, '<v:scheme xmlns:v="urn:valids:terms:">{"name":"p","levels":7}</v:scheme>')])],
    /damaged/,
  ],
])('%s is refused', async (_, files, message) => {
  await expect(imported(files)).rejects.toThrow(message);
});

test('a list of several schemes gives each, and defines those that are not known', async () => {
  const phones = [node(5, 'Phone Type', 0, '', 'PhoneType'), node(6, 'Fax', 5, '', 'PhoneType')];
  const { snapshot } = await imported([page('1.rdf', 5, [...top, phones[1]]), page('2.rdf', 5, [solo, phones[0]])]);
  expect(snapshot.trees.map(({ entries }) => entries.length)).toEqual([2, 1]);
  expect(snapshot.tree('phonetype').scheme).toMatchObject({ title: 'Phone Type', levels: ['PhoneType'] });
});

test('the Trash Can is no keyword', async () => {
  const { paths, said } = await imported(page('1.rdf', 5, [node(7, 'Trash Can'), node(8, 'Old', 7), ...top, solo]));
  expect(paths).toEqual(['Space', 'Space > SOLO']);
  expect(said).toMatch(/Trash Can/);
});

test('a version directly under rdf:RDF names the release', async () => {
  const version = '<g:keywordVersion xmlns:g="http://gcmd.gsfc.nasa.gov/">8.1</g:keywordVersion>';
  const { report } = await imported(file('p.rdf', `<rdf:RDF ${NS}>${version}${top.join('')}</rdf:RDF>`));
  expect(report.release).toBe('8.1');
});

test('KMS clients find bare UUIDs, and no retired concept among the concepts', async () => {
  const snapshot = archiveOf('projects', ['A||Group|1', 'A|OLD||2'], ['A||Group|1', 'A|OLD|Long|3']).snapshot();
  const tree = snapshot.tree('projects');
  const one = (await new KmsApi(snapshot.archive, {}, false).concept(uuid(3))).body;
  expect(one).toContain(`<skos:broader rdf:resource="${uuid(1)}"/>`);
  expect(one).toContain('<gcmd:altLabel gcmd:category="primary" gcmd:text="Long" xml:lang="en"/>');
  const list = (await pagesOf(snapshot, tree, 10))[0].bytes.toString();
  expect(list.match(/<skos:Concept /g)).toHaveLength(3);
  expect(list).toContain(`<valids:RetiredConcept rdf:about="${uuid(2)}">`);
  expect(list).not.toContain('xml:base');
});

test("a local release does not pass for one of NASA's", async () => {
  const { snapshot } = await imported(file('ice.csv', 'Kind\nSnow\n'), { scheme: 'ice', name: 'ours' });
  const source = await exported(snapshot, 'ice', 'ttl');
  expect((await imported(source)).report.kind).toBe('local');
});

test.each(['rdf', 'csv'])("a subset's %s export is a scheme of its own, and not NASA's release", async (format) => {
  const rows = ['A|||1', 'A|ONE||2', 'B|||3'];
  const whole = archiveOf('projects', [...rows, 'B|GONE||4'], rows).snapshot();
  const through = async (...branches) => {
    const { snapshot } = new Selection({ name: 'a', title: 'A', description: '', branches }, whole);
    return imported(await exported(snapshot, 'projects', format));
  };
  expect(await through(uuid(1))).toMatchObject({ paths: ['A', 'A > ONE'], report: { kind: 'local' } });
  expect((await through('projects')).report).toMatchObject({ kind: 'upstream', release: '2' });
});

test('a file that is whole alone is still joined with a later page of its scheme', async () => {
  const { paths } = await imported([page('1.rdf', 2, top), page('2.rdf', 2, [solo])]);
  expect(paths).toEqual(['Space', 'Space > SOLO']);
});

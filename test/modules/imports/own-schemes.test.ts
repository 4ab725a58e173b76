import { addUserBy } from '../../support/accounts';
import { kmsCsv } from '../../support/archives';
import { valids } from '../../support/processes';
import { importer } from './support';

let it;
const define = (body) => it.server.post('schemes', body, it.headers);

beforeAll(async () => (it = await importer()));

test('a new scheme is there at once, and every read copes with its being empty', async () => {
  const { status, body } = await define({
    name: 'Field Sites',
    levels: ['Region', 'short name'],
    aliases: ['site'],
    release: 'sites',
  });
  expect([status, body]).toMatchObject([
    201,
    { release: 'sites', name: 'field-sites', title: 'Field Sites', levels: ['Region', 'Short_Name'], count: 0 },
  ]);
  expect((await it.verdict('site', 'Abisko')).status).toBe('unknown');
  const exports = ['csv', 'json'].map((format) => `schemes/site/export?format=${format}`);
  for (const path of [
    'schemes/site/concepts',
    'search?q=ab',
    'search?q=ab&scheme=site',
    'releases/sites/changes',
    ...exports,
  ]) {
    expect([path, (await it.server.get(path)).status]).toEqual([path, 200]);
  }
  expect(await it.audit('scheme')).toMatchObject([{ actor: 'admin', subject: 'field-sites' }]);
});

test('a spreadsheet fills it, and it outlives an upstream import', async () => {
  await it.upload({ 'sheet.csv': 'Region,Short_Name,Long_Name\nArctic,ANS,Abisko Research Station\n' });
  expect((await it.upload({ 'projects.csv': kmsCsv('projects', '1', ['A - C|1']) })).body.current).toBe('1-local');
  expect(await it.verdict('site', 'ans')).toMatchObject({
    valid: true,
    concept: { longName: 'Abisko Research Station' },
  });
  expect((await it.verdict('site', 'Arctic')).status).toBe('incomplete');
  expect((await valids(['validate', 'site', 'ANS'], { env: it.env })).code).toBe(0);
});

test('its required level holds, and its own export reads back unchanged', async () => {
  await define({ name: 'habitats', levels: ['Realm', 'Keyword'], requiredLevel: 'keyword' });
  await it.send('Realm,Keyword\nMarine,Kelp forest\n', { scheme: 'habitats' });
  expect((await it.verdict('habitats', 'Marine')).status).toBe('incomplete');
  expect((await it.verdict('habitats', 'Marine > Kelp forest')).status).toBe('valid');
  const { text } = await it.server.get('schemes/habitats/export?format=csv');
  expect((await it.send(text)).body.outcome).toBe('unchanged');
});

test('proposals fill an empty one, within its length limit', async () => {
  await define({ name: 'vessels', levels: ['Kind'], maxLabelLength: 12 });
  const { headers } = await addUserBy(it.server, it, 'contributor', 'contributor');
  const adding = (label) => ({
    title: label,
    rationale: 'In use.',
    changes: [{ op: 'add', scheme: 'vessels', parent: 'root', label }],
  });
  const { findings } = (await it.server.post('proposals/check', adding('Semi-submersible'), headers)).body;
  expect(findings).toContainEqual(expect.objectContaining({ rule: 'length' }));
  const { id } = (await it.server.post('proposals', adding('Icebreaker'), headers)).body;
  await it.server.post(`proposals/${id}/submit`, {}, headers);
  await it.server.post(`proposals/${id}/reviews`, { decision: 'approve' }, it.headers);
  await it.server.post('releases', { name: 'fleet' }, it.headers);
  expect(await it.verdict('vessels', 'icebreaker')).toMatchObject({ valid: true, release: 'fleet' });
});

test.each([
  [{ name: 'science' }, 409, 'name'],
  [{ name: 'FieldSites' }, 409, 'name'],
  [{ aliases: ['sensor'] }, 409, 'aliases'],
  [{ release: 'sites' }, 409, 'release'],
  [{ release: 'draft' }, 422, 'release'],
  [{ name: 'a/b' }, 422, 'name'],
  [{ title: 'a\0b' }, 422, 'title'],
  [{ aliases: ['a\ud800'] }, 422, 'aliases'],
  [{ levels: undefined }, 400, 'levels'],
  [{ levels: [1] }, 400, 'levels'],
  [{ levels: [] }, 422, 'levels'],
  [{ levels: ['Kind', 'kind'] }, 422, 'levels'],
  [{ levels: ['UUID'] }, 422, 'levels'],
  [{ levels: ['Short_Name', 'Kind'] }, 422, 'levels'],
  [{ requiredLevel: 'Other' }, 422, 'requiredLevel'],
])('%j is refused with %i', async (given, status, field) => {
  expect((await define({ name: 'gear', levels: ['Kind'], ...given })).body).toMatchObject({ status, field });
});

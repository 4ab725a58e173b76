import { request } from 'node:http';
import { readUpload } from '../../../src/modules/http/upload';
import { kmsCsv } from '../../support/archives';
import { valids } from '../../support/processes';
import { importer } from './support';

let it;
const projects = (version, ...names) =>
  kmsCsv('projects', version, ['A - C|1', ...names.map((name, n) => `A - C|${name}|${n + 2}`)]);

beforeAll(async () => (it = await importer()));

test('a dry run reports and stores nothing', async () => {
  const { status, body } = await it.upload({ 'projets é.csv': projects('1', 'ARGO') }, { dryRun: 'true', name: '' });
  expect([status, body]).toMatchObject([
    200,
    { release: '1', dryRun: true, schemes: [{ file: 'projets é.csv', count: 2 }] },
  ]);
  expect([await it.releases(), await it.audit('release')]).toEqual([['starter'], []]);
});

test('an import shows in the next request and in the audit log, once', async () => {
  const files = { 'projects.csv': projects('1', 'ARGO', 'BOREAS', 'CLIVAR') };
  expect((await it.upload(files)).status).toBe(201);
  expect(await it.verdict('projects', 'clivar')).toMatchObject({ valid: true, release: '1' });
  expect(await it.upload(files)).toMatchObject({ status: 200, body: { outcome: 'unchanged' } });
  expect(await it.audit('release.import')).toMatchObject([
    { actor: 'admin', subject: '1', details: { schemes: ['projects'] } },
  ]);
});

test.each(['text/csv', 'text/plain', 'application/x-www-form-urlencoded', 'application/json', undefined])(
  'a body of type %s is one file, read as bytes',
  async (type) => {
    const bytes = Buffer.from('\uFEFFColour\r\nCRÈME\r\n', 'utf16le');
    const { body } = await it.send(bytes, { scheme: 'colours', dryRun: 1 }, type && { 'content-type': type });
    expect(body.schemes).toMatchObject([{ name: 'colours', count: 1 }]);
  },
);

test('advice names the parameters of the route', async () => {
  const files = { 'projects.csv': projects('2') };
  expect((await it.upload(files)).body).toMatchObject({
    status: 409,
    detail: expect.stringContaining('add force=true'),
  });
  expect((await it.upload(files, { force: 'true' }, { dryRun: true, name: 'slim' })).body.release).toBe('slim');
});

test('what is refused names its cause and writes nothing', async () => {
  const before = await it.releases();
  const good = { 'projects.csv': projects('3', 'ARGO', 'BOREAS', 'CLIVAR') };
  const multipart = (body, boundary = '; boundary=b') =>
    it.send(body, {}, { 'content-type': `multipart/form-data${boundary}` });
  const head = '--b\r\ncontent-disposition: form-data; name="files"; filename="a.csv"\r\n\r\n';
  const cases = [
    [() => it.upload(good, {}, { 'dry-run': 'true' }), 400, /"dry-run" is neither/],
    [() => it.upload(good, { dryRun: 'perhaps' }), 400, /dryRun must be true or false/],
    [() => it.upload(good, { dryRun: 'false' }, { dryRun: 'true' }), 400, /given twice/],
    [() => it.upload(good, { name: 'x'.repeat(600_000) }), 413, /not a file may hold at most 256 KB/],
    [() => it.upload(good, { prefer: 'both' }), 400, /prefer must be one of/],
    [() => it.upload(good, { name: 'a\0b' }), 422, /cannot name a release/],
    [() => it.upload({ ...good, 'platforms.csv': '<html>' }), 422, /^platforms.csv, line 1/],
    [() => it.upload({}, { name: 'empty' }), 422, /no file/],
    [() => it.send(undefined), 422, /no file/],
    [() => it.send('a,b\n1,2\n', { fileName: 'table.csv' }), 422, /^table.csv.* scheme=NAME/],
    [() => multipart('x', ''), 400, /form cannot be read/],
    [() => multipart('x'), 400, /form cannot be read/],
    [() => multipart(''), 400, /form cannot be read/],
    [() => multipart(head.slice(0, 30)), 400, /form cannot be read/],
    [() => multipart(head + good['projects.csv']), 400, /form cannot be read/],
    [() => multipart(`${`${head}x\r\n`.repeat(1001)}--b--`), 413, /1000 parts/],
  ];
  for (const [ask, status, detail] of cases)
    expect((await ask()).body).toMatchObject({ status, detail: expect.stringMatching(detail) });
  expect(await it.releases()).toEqual(before);
});

test('more than 200 MB is refused before it is sent', async () => {
  const headers = { ...it.headers, 'content-type': 'text/csv', 'content-length': 200 * 2 ** 20 + 1 };
  const pending = request(`${it.server.url}/api/v1/imports`, { method: 'POST', headers });
  const response = await new Promise((resolve, reject) =>
    pending.on('response', resolve).on('error', reject).write('x'),
  );
  expect([response.statusCode, (await response.toArray()).join('')]).toEqual([413, expect.stringContaining('200 MB')]);
  pending.destroy();
});

test('an import from the command line is audited too', async () => {
  await valids(['import', '-'], { env: it.env, input: projects('4', 'ARGO', 'BOREAS', 'CAMEX') });
  expect((await it.audit('release.import'))[0]).toMatchObject({ actor: 'command line', actorId: null, subject: '4' });
});

test('a form is read exactly, wherever the slices in which it is read end', async () => {
  const start = `--b\r\ncontent-disposition: form-data; name="f"; filename="a"\r\n\r\n`;
  for (let short = 0; short < 90; short++) {
    const texts = [`${'x'.repeat(2 ** 19 - start.length - short)}\r\n-`, '\r\n-\r', 'last'];
    const body = Buffer.from(`${texts.map((text) => `${start}${text}\r\n`).join('')}--b--`);
    const { files } = await readUpload({ body, headers: { 'valids-content-type': 'multipart/form-data; boundary=b' } });
    expect([short, ...files.map(({ bytes }, i) => String(bytes) === texts[i])]).toEqual([short, true, true, true]);
  }
});

test('a large import follows a small one, and is followed by another', async () => {
  const ask = async (definition) => {
    const { body } = await it.send(`Term,Definition\nICE,${definition}\n`, { scheme: 'large' });
    return [body.outcome, (await it.verdict('large', 'ice')).valid];
  };
  for (const definition of ['Cold.', 'x'.repeat(25 * 2 ** 20), 'Frozen.']) {
    expect(await ask(definition)).toEqual(['imported', true]);
  }
});

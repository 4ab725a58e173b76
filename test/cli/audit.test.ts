import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { usersOf } from '../support/accounts';
import { kmsCsv, uuid } from '../support/archives';
import { mockOai, oaiError, oaiFormats, oaiPage, oaiRecord } from '../support/mock-oai';
import { eventually, serve, storeWith, tempFolder, valids } from '../support/processes';

const dif = (...platforms) =>
  `<DIF>${platforms.map((name) => `\n<Source_Name><Short_Name>${name}</Short_Name></Source_Name>`).join('')}</DIF>`;

function folderOf(files) {
  const folder = tempFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(join(folder, name, '..'), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

function release(version, ...names) {
  const rows = names.map((name, i) => `Space|||${name}||${i + 1}`);
  return folderOf({ 'platforms.csv': kmsCsv('platforms', version, ['Space|100', ...rows]) });
}

const RELEASES = [release('1', 'EOS-AM', 'Aqua'), release('2', 'Terra', 'Aqua')];
const offline = (...args) => valids(['audit', ...args, ...RELEASES.flatMap((folder) => ['--keywords', folder])]);
const RECORDS = {
  'a.xml': dif('Terra', 'EOS-AM', 'Zephyr'),
  'sub/b.xml': dif('eos-am', 'ZEPHYR', '&lt;script&gt;alert(1)&lt;/script&gt;'),
  'sub/c.xml': dif('Aqua').replace('</DIF>', '<Project><Short_Name>IPY</Short_Name></Project></DIF>'),
  'broken.xml': '<DIF>\n<Source_Name></DIF>',
};

describe('a folder', () => {
  test('gives the share of valid keywords, the commonest faults and use per keyword', async () => {
    const { code, json } = await offline(folderOf(RECORDS), '--json');
    expect(code).toBe(1);
    expect(json).toMatchObject({
      release: '2',
      records: { total: 3, valid: 1, unreadable: 1 },
      keywords: { total: 8, checked: 7, valid: 2, share: 2 / 7, fixable: 2 },
      notChecked: ['projects'],
      uses: [
        { id: uuid(1), value: 'Terra', records: 2 },
        { id: uuid(2), records: 1 },
      ],
      unreadable: [{ record: 'broken.xml', line: 2, message: expect.stringMatching(/^The XML is not well-formed/) }],
      stored: false,
    });
    expect(json.faults.slice(0, 2)).toMatchObject([
      { value: 'EOS-AM', status: 'outdated', fix: 'Terra', records: 2, examples: [{ record: 'a.xml', line: 3 }, {}] },
      { value: 'Zephyr', status: 'unknown', records: 2 },
    ]);
  });

  test('as text and as a page that holds no markup of a record and loads nothing', async () => {
    const file = join(tempFolder(), 'report.html');
    const { stdout } = await offline(folderOf(RECORDS), '--html', file, '--profile', 'dif');
    expect(stdout).toMatch(
      /3 +error +dif-required +Entry_ID is missing[^]*28.5% of 7 checked[^]*Not checked: 1 keyword of/,
    );
    const page = readFileSync(file, 'utf8');
    expect(page).toMatch(/28.5%[^]*&lt;script&gt;alert/);
    expect(page).not.toMatch(/<script|src=|href=|url\(/);
  });

  test.each([
    [[folderOf({ 'a.xml': dif('Aqua') })], 0, /^$/],
    [[folderOf({})], 2, /no record/],
    [[join(tempFolder(), 'gone')], 2, /no such file or folder/],
    [[folderOf(RECORDS), '--set', 'a'], 2, /--set is for an OAI-PMH catalogue/],
    [[folderOf(RECORDS), '--html', join(tempFolder(), 'gone', 'a.html')], 2, /no such file or folder/],
  ])('exit code %#', async (args, code, stderr) => {
    expect(await offline(...args)).toMatchObject({ code, stderr: expect.stringMatching(stderr) });
  });
});

describe('a catalogue', () => {
  const [one, two] = [oaiRecord(1, dif('Terra')), oaiRecord(2, dif('Aqua'))];
  const audit = ({ url }, ...args) => offline(url, '--json', '--prefix', 'dif', ...args);

  test('is harvested in its best format, through tokens, pauses and deleted records', async () => {
    const token = 'a&b=c +/:%20';
    const prefixed = '<d:DIF><d:Source_Name><d:Short_Name>Terra</d:Short_Name></d:Source_Name></d:DIF>';
    const answers = [
      oaiFormats('oai_dc', 'modified', 'fgdc', 'DIF'),
      oaiPage([one, oaiRecord('gone')], token.replace('&', '&amp;')),
      { status: 503, headers: { 'retry-after': '1' } },
      { status: 503, headers: { 'retry-after': new Date(0).toUTCString() } },
      oaiPage([], 'same'),
      oaiPage([oaiRecord('bad', dif('Terra\x01')), oaiRecord(3, prefixed)], 'same'),
      oaiPage([two]),
    ];
    const times = [];
    const mock = await mockOai((_, n) => (times.push(Date.now()), answers[n - 1]));
    const { json } = await offline(`${mock.url}?site=1`, '--json', '--set', 'info:a:ISCCP', '--from', '2020-01-01');
    expect(json.records).toMatchObject({ total: 3, valid: 3, deleted: 1, unreadable: 1 });
    expect(json.unreadable).toMatchObject([{ record: 'oai:example.org:bad' }]);
    expect(mock.asked.slice(1, 3)).toEqual([
      { site: '1', verb: 'ListRecords', metadataPrefix: 'DIF', set: 'info:a:ISCCP', from: '2020-01-01' },
      { site: '1', verb: 'ListRecords', resumptionToken: token },
    ]);
    expect(times[3] - times[2]).toBeGreaterThan(950);
  });

  test('a pasted request selects the records, and its password is sent but not shown', async () => {
    const login = `Basic ${btoa('earth:sci@nce')}`;
    const mock = await mockOai((_, __, { authorization }) =>
      authorization === login ? oaiPage([one]) : { status: 401 },
    );
    const address = `${mock.url.replace('//', '//earth:sci%40nce@')}/?verb=ListRecords&metadataPrefix=x&set=s`;
    const { json } = await offline(address, '--json');
    expect(json).toMatchObject({ source: `${mock.url}#set=s`, records: { total: 1 } });
    expect(mock.asked).toEqual([{ verb: 'ListRecords', metadataPrefix: 'x', set: 's' }]);
  });

  test('no matching record is no error', async () => {
    const result = await audit(await mockOai(() => oaiError('noRecordsMatch')));
    expect(result).toMatchObject({ code: 0, json: { records: { total: 0 }, keywords: { share: null } } });
  });

  test.each([
    ['tokens that loop', (_, n) => oaiPage([n % 2 ? one : two], n % 2 ? 'a' : 'b'), 2, /loop/],
    ['new tokens for old records', (_, n) => oaiPage([one], `t${n}`), 1, /loop/],
    ['empty pages without end', (_, n) => oaiPage(n > 1 ? [] : [one], `t${n}`), 1, /loop/],
    ['an expired token', (_, n) => (n > 1 ? oaiError('badResumptionToken') : oaiPage([one], 't')), 1, /badResumption/],
    ['a page cut short', (_, n) => oaiPage([n > 1 ? two : one], 't').slice(0, n > 1 ? -30 : 9999), 1, /not OAI-PMH/],
  ])('%s: the report is partial and counts no record twice', async (_, answer, total, cause) => {
    const { code, json } = await audit(await mockOai(answer));
    expect({ code, ...json }).toMatchObject({ code: 2, records: { total }, stoppedBy: expect.stringMatching(cause) });
  });

  test.each([
    [() => undefined, /did not answer within 0.3 s/, ['--timeout', '0.3']],
    [() => ({ status: 503, headers: { 'retry-after': '0' } }), /HTTP 503; it was asked 10 times/, []],
    [() => ({ status: 503, headers: { 'retry-after': '86400' } }), /tried again in 86400 seconds/, []],
    [() => ({ status: 404 }), /HTTP 404/, []],
    [() => '<html><body>Welcome</body></html>', /not OAI-PMH: its root element is <html>/, []],
    [() => '{"welcome": true}', /not OAI-PMH/, []],
    [() => oaiFormats('oai_dc'), /offers oai_dc/, []],
    [() => oaiError('cannotDisseminateFormat'), /cannotDisseminateFormat/, ['--prefix', 'x']],
    [() => oaiPage([one]), /--from is "yesterday"/, ['--from', 'yesterday']],
  ])('failure %# names its cause', async (answer, cause, args) => {
    const result = await offline((await mockOai(answer)).url, ...args);
    expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(cause) });
  });
});

describe('stored counts', () => {
  let env, server, users;
  beforeAll(async () => {
    env = await storeWith(...RELEASES);
    server = await serve(env);
    users = await usersOf(env, server);
  }, 120_000);

  const audit = async (...args) => (await valids(['audit', ...args, '--json'], { env })).json;
  const terraIs = (n) => eventually(async () => (await server.get(`concepts/${uuid(1)}`)).body.useCount === n, 10_000);
  const asCurator = (path, init = {}) =>
    server.request(path, { ...init, headers: { 'content-type': 'application/json', ...users.curator.headers } });

  test('each record counts once, however often and in whichever way it is audited', async () => {
    const folder = folderOf(RECORDS);
    const link = join(tempFolder(), 'link');
    symlinkSync(folder, link);
    await audit(join(folder, 'sub'));
    await terraIs(1);
    await audit(folder);
    await audit(`${link}/`);
    expect(await audit(join(folder, 'sub'))).toMatchObject({ notStoredBecause: expect.stringMatching(/already/) });
    expect(await audit(folder, '--limit', '1')).toMatchObject({ stored: false, records: { total: 1 } });
    await terraIs(2);

    const retirement = { title: 'Retire Terra', rationale: 'It is over.', changes: [{ op: 'retire', id: uuid(1) }] };
    const { impact } = (await asCurator('proposals/check', { method: 'POST', body: JSON.stringify(retirement) })).body;
    expect(impact).toMatchObject({ records: 2, summary: expect.stringContaining('2 records use this.') });

    const { body } = await asCurator('usage/suggestions');
    expect(body.results).toMatchObject([{ scheme: 'platforms', value: 'Zephyr', records: 2, sources: 1 }]);
    await valids(['import', release('3', 'Terra', 'Aqua', 'Zephyr')], { env });
    await eventually(async () => (await asCurator('usage/suggestions')).body.total === 0, 10_000);

    await audit(folder, '--forget');
    await terraIs(0);
  }, 120_000);

  test('a harvest that is partial or breaks off leaves the counts as they were', async () => {
    const pages = [oaiPage([oaiRecord(1, dif('Terra'))], 't'), oaiPage([oaiRecord(2, dif('Terra'))])];
    const { url } = await mockOai(
      (_, n) => pages[n - 1] ?? (n === 3 ? pages[1] : n === 4 ? pages[0] : { status: 404 }),
    );
    const remote = (...args) =>
      valids(['audit', url, '--prefix', 'dif', '--server', server.url, '--json', ...args], {
        env: { VALIDS_TOKEN: users.curator.token },
      });
    expect((await remote()).json.stored).toBe(true);
    expect((await remote('--from', '2020-01-01')).json.stored).toBe(false);
    expect(await remote()).toMatchObject({ code: 2, json: { stored: false } });
    await terraIs(2);
    expect((await asCurator('usage/sources')).body.results).toMatchObject([{ source: url, records: 2 }]);
  }, 60_000);

  test('only a curator stores counts, and only well-formed ones', async () => {
    const counts = { source: 's', release: '2', records: 1, uses: [], unknown: [] };
    const put = (body) => asCurator('usage/sources', { method: 'PUT', body: JSON.stringify(body) });
    const bad = [
      { source: 'a\0' },
      { source: '' },
      { records: 1.5 },
      { uses: [{ id: 'x', records: 1 }] },
      { uses: [[]] },
      { uses: null },
      { unknown: [null] },
      { unknown: [{ scheme: 'platforms', value: '\ud800', records: 1 }] },
    ];
    for (const change of bad) expect([change, (await put({ ...counts, ...change })).status]).toEqual([change, 400]);
    expect((await put([counts])).status).toBe(400);
    for (const path of ['usage/sources', 'usage/suggestions']) {
      expect((await server.request(path, { headers: users.contributor.headers })).status).toBe(403);
    }
    expect((await server.request('usage/sources?source=s', { method: 'DELETE' })).status).toBe(401);
  });
});

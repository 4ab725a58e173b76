import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { mockOai, oaiPage, oaiRecord } from '../support/mock-oai';
import { serve, storeWith, tempFolder, valids } from '../support/processes';
import { dif, writeFixtureReleases } from '../support/records';

jest.setTimeout(120_000);

const LONG = 'Earth Observing System, Aqua';
const record = (...names) =>
  dif(names.map((it) => `<Source_Name><Short_Name>${it}</Short_Name></Source_Name>`).join('\n'));
/** `AM-1` has a certain fix, the long name a likely one, and `Qwerty` none. */
const FILES = { 'a.xml': record('AM-1', LONG, 'Qwerty'), 'b.xml': record('qwerty', 'QWERTY') };
const keywords = writeFixtureReleases(tempFolder());
let server;

beforeAll(async () => {
  server = await serve(await storeWith(keywords));
}, 120_000);

function folder(source = ['--keywords', keywords]) {
  const cwd = tempFolder();
  const write = (name, text) => writeFileSync(join(cwd, name), text);
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  for (const [name, text] of Object.entries(FILES)) write(name, text);
  return {
    write,
    read,
    has: (name) => existsSync(join(cwd, name)),
    run: (args, input = '') => valids([...args.split(' '), ...source], { cwd, input }),
    rows: (name) => parse(read(name), { columns: true, bom: true }),
    names: (name) => [...read(name).matchAll(/<Short_Name>(.*?)</g)].map((match) => match[1]),
  };
}

describe.each(['--keywords', '--server'])('with %s', (flag) => {
  const open = () => folder([flag, flag === '--server' ? server.url : keywords]);

  test('--likely writes the likely keywords, with their evidence', async () => {
    const { run, names } = open();
    const { code, stderr } = await run('fix . --likely --write');
    expect([code, ...names('a.xml')]).toEqual([1, 'Terra', 'Aqua', 'Qwerty']);
    expect(stderr).toMatch(/a.xml:4: likely: Earth.* → Aqua.*, because .*long name/);
    expect(stderr).toMatch(/2 changes in 1 record \(1 certain, 1 likely\)[^]*3 keywords need a decision/);
  });

  test('with a profile, a record in an unknown format is reported once', async () => {
    const { run, write } = open();
    write('reply.xml', `<Reply><SearchResults>${record('Aqua')}<Other><key>AM-1</key></Other></SearchResults></Reply>`);
    const { json } = await run('check reply.xml --profile dif --json');
    expect(json[0].findings.filter(({ rule }) => rule === 'unread-record')).toHaveLength(1);
  });

  test('a worksheet is written, edited, kept by the next audit and applied', async () => {
    const { run, rows, read, write, names } = open();
    await run('audit . --worksheet w.csv');
    expect(rows('w.csv')).toMatchObject([
      { scheme: 'platforms', value: 'Qwerty', records: '2', write: '', example: 'a.xml:5' },
      { value: LONG, records: '1', write: 'Aqua', because: expect.stringContaining('long name') },
    ]);
    write('w.csv', `${read('w.csv').replace(',2,,', ',2,NEW,').replace(',1,Aqua,', ',1,,')}platforms,Other,,1,NEW\n`);
    const { json } = await run('audit . --worksheet w.csv --json');
    expect(json.worksheet).toMatchObject({ rows: 3, answered: 2, kept: 2 });
    write('c.xml', record('NEW', 'Qwerty'));
    const { stderr } = await run('fix . --decisions w.csv --likely --write');
    expect([...names('a.xml'), ...names('b.xml')]).toEqual(['Terra', LONG, 'NEW', 'NEW', 'NEW']);
    expect(stderr).toMatch(/c.xml:4: warning: [^]*1 decision matched no fault in these records \(line 4\)/);
    expect(stderr).not.toContain('--likely');
  });

  test('one unusable decision stops the run before any record is written', async () => {
    const { run, write, read } = open();
    write('w.csv', `scheme,value,write\nplatforms,"${LONG}",Aqua\nplatforms,Qwerty,Nonsense`);
    const { code, stderr } = await run('fix . --decisions w.csv --write');
    expect([code, read('a.xml')]).toEqual([2, FILES['a.xml']]);
    expect(stderr).toMatch(/w.csv, line 3: .*"Nonsense"/);
  });

  test('--interactive asks once a fault, commonest first, and next time only what is open', async () => {
    const { run, rows, names } = open();
    const first = await run('fix . --interactive', '/terra\n1\n');
    expect(first.stderr).toMatch(/\[1\/2\] platforms: Qwerty\nIn 2 records[^]*\[2\/2\][^]*1 still open/);
    expect(rows('valids-decisions.csv')).toMatchObject([{ value: 'Qwerty', write: 'Terra' }]);
    expect(names('b.xml')).toEqual(['qwerty', 'QWERTY']);
    const second = await run('fix . --interactive --write', '\n');
    expect(second.stderr).toContain(`[1/1] platforms: ${LONG}`);
    expect([second.code, ...names('a.xml')]).toEqual([0, 'Terra', 'Aqua', 'Terra']);
  });
});

describe('--interactive', () => {
  test('asks again about a skipped fault, but not about one that was left', async () => {
    const { run } = folder();
    await run('fix . --interactive --decisions d.csv', 's\nl\n');
    expect((await run('fix . --interactive --decisions d.csv')).stderr).toContain('[1/1] platforms: Qwerty');
  });

  test('with --likely asks only about the rest, and keeps standard output for JSON', async () => {
    const { json, stderr } = await folder().run('fix . --interactive --likely --json', 'NEW\n');
    expect(stderr).toContain('[1/1]');
    expect(json[0].changes.map(({ kind }) => kind)).toEqual(['fix', 'likely', 'decision']);
  });

  test('stops at a piped answer that it cannot use, so that no later one meets the wrong fault', async () => {
    const { run, has, read } = folder();
    const { code, stderr } = await run('fix . --interactive --write', '99\nAqua\n');
    expect([code, has('valids-decisions.csv'), read('a.xml')]).toEqual([2, false, FILES['a.xml']]);
    expect(stderr).toContain('"99" is neither a choice');
  });

  test('needs standard input for itself', async () => {
    expect(await folder().run('fix - --interactive', FILES['a.xml'])).toMatchObject({ code: 2, stdout: '' });
  });
});

test.each(['audit . --worksheet a.xml', 'fix . --interactive --decisions a.xml'])(
  '%s spares that file',
  async (args) => {
    const { run, read } = folder();
    const { code, stderr } = await run(args, '\n\n');
    expect([code, read('a.xml')]).toEqual([2, FILES['a.xml']]);
    expect(stderr).toContain('a.xml exists and is not a worksheet');
  },
);

test('every report gives the likely keyword, its evidence and the next steps', async () => {
  const { run, read, write } = folder();
  write('c.xml', record('OCEAN > ATLANTIC'));
  const steps = /1 keyword can be mended with .*fix[^]*1 more keyword can .*--likely[^]*4 keywords need a decision/;
  const advice = /likely[^]*Aqua[^]*because [^]*long name[^]*elsewhere: OCEAN (>|&gt;) ATLANTIC, in locations/i;
  for (const args of ['check .', 'check . --format sarif', 'audit . --html report.html']) {
    const { stdout } = await run(args);
    expect(stdout).toMatch(steps);
    for (const part of [/likely.*Aqua/i, /because .*long name/, /elsewhere: OCEAN > ATLANTIC, in locations/i]) {
      expect(stdout).toMatch(part);
    }
  }
  expect((await run('check . --format junit')).stdout).toMatch(advice);
  expect(read('report.html')).toMatch(steps);
  expect(read('report.html')).toMatch(/Likely: .*Aqua.*because/);
});

test('validate any names the scheme of each keyword', async () => {
  const { stdout } = await folder().run('validate any Terra OCEAN>ATLANTIC');
  expect(stdout).toMatch(/valid +Terra +\(platforms\)\nvalid +OCEAN>ATLANTIC +\(locations\)/);
});

test('the audit of a catalogue writes a worksheet too', async () => {
  const { url } = await mockOai(() => oaiPage(Object.entries(FILES).map(([id, xml]) => oaiRecord(id, xml))));
  const { run, rows } = folder();
  await run(`audit ${url} --prefix dif --worksheet w.csv`);
  expect(rows('w.csv')).toMatchObject([
    { value: 'Qwerty', records: '2', example: expect.stringContaining('oai:example.org:a.xml') },
    { value: LONG, write: 'Aqua' },
  ]);
});

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serve, storeWith, tempFolder, valids } from '../support/processes';
import { describeWithData, gcmd } from '../support/shared-data';

const GULF = 'OCEAN > ATLANTIC OCEAN > NORTH ATLANTIC OCEAN > GULF OF MEXICO';
const FILES = ['14.3', '23.6'].map((release) => gcmd(release, 'locations.csv'));

describeWithData('the reading commands', () => {
  let env, sources;
  beforeAll(async () => {
    env = await storeWith(...FILES);
    sources = [[], ['--server', (await serve(env)).url], FILES.flatMap((file) => ['--keywords', file])];
  });

  test.each([
    [['validate', 'locations', GULF, 'continent > africa']],
    [['search', 'curaçao']],
    [['diff', '14.3', '23.6']],
    [['releases']],
    [['export', 'locations', '--release', '14.3']],
  ])('%j answers alike from the store, a server and files', async (args) => {
    const [first, ...others] = await Promise.all(sources.map((it) => valids([...args, ...it, '--json'], { env })));
    expect(first.json.results.length).toBeGreaterThan(0);
    for (const other of others) expect([other.code, other.json]).toEqual([first.code, first.json]);
  });

  test('validate shows the fix under the fault and exits with 1', async () => {
    const { code, stdout } = await valids(['validate', 'locations', GULF, ...sources[1]]);
    expect(code).toBe(1);
    expect(stdout).toMatch(/^outdated +OCEAN.*MEXICO\n(.*\n)* +.*GULF OF AMERICA/);
    expect(stdout).not.toContain('\u001b');
    expect((await valids(['validate', 'locations', GULF, '--release', '14.3', ...sources[1]])).code).toBe(0);
  });

  test('validate reads a list as Notepad saves it, and names the lines', async () => {
    const file = join(tempFolder(), 'list.txt');
    writeFileSync(file, Buffer.from(`\ufeffcontinent > africa\r\n\r\n${GULF}\r\n`, 'utf16le'));
    const { json } = await valids(['validate', 'locations', '--file', file, '--json', ...sources[1]]);
    expect(json.results).toMatchObject([
      { line: 1, status: 'valid' },
      { line: 3, status: 'outdated' },
    ]);
  });

  test('show tells the history of a concept', async () => {
    const { json } = await valids(['search', 'gulf of america', '--json', ...sources[1]]);
    const { stdout } = await valids(['show', json.results[0].id, ...sources[1]]);
    expect(stdout).toMatch(/History\n +14\.3 .*added(.*\n)+ +23\.6 .*renamed/);
  });

  test('a scheme that is not loaded is an error that lists the schemes there are', async () => {
    for (const source of sources) {
      const { code, stderr } = await valids(['validate', 'platforms', 'Terra', ...source], { env });
      expect([code, stderr]).toEqual([2, expect.stringContaining('Its schemes are: locations')]);
    }
  });
});

test.each([
  [['serve'], { PORT: 'eighty' }, /PORT must be a whole number/],
  [['releases'], { DATABASE_URL: 'mysql://user:secret@db/x' }, /DATABASE_URL must be/],
  [['validate'], {}, /missing required argument/],
  [['releases', '--server', 'nowhere'], {}, /not a server address/],
  [['releases', '--keywords', '/no/such/folder'], {}, /no\/such\/folder/],
])('%j with %j exits with 2 and names the cause, in JSON too', async (args, env, cause) => {
  const { code, stderr, json } = await valids([...args, '--json'], { env });
  expect([code, stderr, json.error]).toEqual([2, expect.stringMatching(cause), expect.stringMatching(cause)]);
  expect(stderr).not.toMatch(/secret|\n +at /);
});

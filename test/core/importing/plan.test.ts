import { Reader } from '../../../src/core/reading/reader';
import { archiveOf, emptyArchive, importText, kmsCsv, realArchive, uuid } from '../../support/archives';

const projects = (version, ...rows) => kmsCsv('projects', version, ['A|1', ...rows]);
const names = (archive) => archive.releases.map(({ name }) => name);
const reader = (archive) => new Reader({ archive });
const verdict = (archive, value, scheme = 'projects') => reader(archive).validate({ scheme, value });
const sheet = (...rows) => ['Bucket,Short_Name,Long_Name', ...rows].join('\n');
const inTurn = (...texts) => texts.reduce((archive, text) => importText(archive, text).archive, emptyArchive());

describe('an import', () => {
  const first = inTurn(projects('1', 'A|X|Ex|2', 'A|Y|Why|3'));

  test('of the same files changes nothing', () => {
    const again = importText(first, projects('1', 'A|Y|Why|3', 'A|X|Ex|2'));
    expect([again.archive, again.report.outcome]).toEqual([first, 'unchanged']);
  });

  test('of other content under the same name is refused', () => {
    expect(() => importText(first, projects('1', 'A|X|Other|2', 'A|Y|Why|3'))).toThrow(/1 already exists.*--name/);
  });

  test.each(['draft', 'a/b', ' 1', ''])('cannot be named %j', (name) => {
    expect(() => importText(first, projects('2'), { name })).toThrow('cannot name a release');
  });

  test('that removes more than half of a scheme asks for --force', () => {
    expect(() => importText(first, projects('2'))).toThrow(/remove 2 of the 3.*--force/);
    expect(names(importText(first, projects('2'), { force: true }).archive)).toEqual(['1', '2']);
  });

  test('replaces a sample without a question', () => {
    const { archive } = importText(realArchive('starter'), projects('1', 'A|X||2'));
    expect(
      reader(archive)
        .schemes()
        .results.find(({ name }) => name === 'projects'),
    ).toMatchObject({ count: 2, sample: false });
  });

  test('tells how many of the keywords that it adds had been retired', () => {
    const without = importText(first, projects('2', 'A|X|Ex|2'));
    expect(without.report.schemes[0].restored).toBeUndefined();
    const { report } = importText(without.archive, projects('3', 'A|X|Ex|2', 'A|Y|Why|3', 'A|Z||4'));
    expect(report.schemes[0]).toMatchObject({ counts: { added: 2 }, restored: 1 });
  });

  test('stores only what it changed', () => {
    const { archive } = importText(first, projects('2', 'A|X|Ex|2', 'A|Z|Why|3'));
    expect([...archive.current.editions.get('projects').changes.keys()]).toEqual([uuid(3)]);
  });

  test('carries over the schemes it does not mention and the fields its format lacks', () => {
    const starter = realArchive('starter');
    const { id, definition } = reader(starter).concept(
      verdict(starter, 'EARTH SCIENCE > ATMOSPHERE', 'science').concept.id,
    );
    const csv = kmsCsv('sciencekeywords', '1', ['ES|1', 'ES|AIR|2']).replace(uuid(2), id);
    const { archive } = importText(starter, csv, { force: true });
    expect(definition).toMatch(/gaseous/);
    expect(reader(archive).concept(id)).toMatchObject({ label: 'AIR', definition });
    expect(verdict(archive, 'Terra', 'platforms').valid).toBe(true);
  });

  test('keeps 23.10 apart from 23.1, and orders by date', () => {
    const dated = (name, date) => (archive) => importText(archive, projects(name), { date }).archive;
    const archive = [dated('23.10', '2026-09-01'), dated('23.1', '2026-01-01'), dated('23.9', '2026-08-01')].reduce(
      (it, step) => step(it),
      emptyArchive(),
    );
    expect(names(archive)).toEqual(['23.1', '23.9', '23.10']);
  });
});

describe('an older upstream release', () => {
  const archive = inTurn(
    projects('3', 'A|NEW||2'),
    projects('1', 'A|OLD||2', 'A|GONE||3'),
    kmsCsv('locations', '2', ['SPACE|4']),
  );

  test('fills in history and leaves the current release alone', () => {
    expect(names(archive)).toEqual(['1', '2', '3']);
    expect(verdict(archive, 'OLD')).toMatchObject({ release: '3', since: '3', fix: { label: 'NEW' } });
    expect(reader(archive).concept(uuid(3))).toMatchObject({ retired: true, since: '3' });
  });

  test('passes on a scheme that later releases lack', () => {
    expect(verdict(archive, 'SPACE', 'locations')).toMatchObject({ release: '3', valid: true });
    expect(
      reader(archive)
        .changes('3', { from: '2' })
        .results.map(({ scheme }) => scheme),
    ).not.toContain('locations');
  });
});

describe("a curator's spreadsheet", () => {
  const upstream = archiveOf('projects', ['A|1', 'A|X|Ex|2', 'A|Y|Why|3']);
  const local = importText(upstream, sheet('A,X,Ex', 'B,Y,Why', 'A,MINE,Mine'));

  test('makes a local release in which known keywords keep their ids', () => {
    expect(local.report).toMatchObject({ kind: 'local', schemes: [{ counts: { added: 2, removed: 0, moved: 1 } }] });
    expect(verdict(local.archive, 'B > Y').concept.id).toBe(uuid(3));
  });

  test('changes nothing the second time', () => {
    expect(importText(local.archive, sheet('A,X,Ex', 'B,Y,Why', 'A,MINE,Mine')).report.outcome).toBe('unchanged');
  });

  test('survives the next upstream import, which itself stays exact', () => {
    const { archive, report } = importText(local.archive, projects('2', 'A|X2|Ex|2', 'A|Y|Why|3'));
    expect(report).toMatchObject({ release: '2', current: '2-local' });
    expect(['MINE', 'X2', 'B > Y'].map((value) => verdict(archive, value).valid)).toEqual([true, true, true]);
    expect(
      reader(archive)
        .concepts('projects', { release: '2' })
        .results.map(({ label }) => label),
    ).toEqual(['A', 'X2', 'Y']);
    const history = reader(archive).history(verdict(archive, 'MINE').concept.id);
    expect(history.results.map(({ kind }) => kind)).toEqual(['added']);
  });

  test('gives way to the same term from upstream', () => {
    const mine = verdict(local.archive, 'MINE').concept.id;
    const { archive } = importText(local.archive, projects('2', 'A|X|Ex|2', 'A|Y|Why|3', 'A|Mine||4'));
    expect(reader(archive).concept(mine).replacedBy).toMatchObject([{ id: uuid(4), longName: 'Mine' }]);
  });

  test('in conflict with upstream stops the import until a side is preferred', () => {
    const next = projects('2', 'A|X|Ex|2', 'C|5', 'C|Y|Why|3');
    expect(() => importText(local.archive, next)).toThrow('"Y" has the parent "B" locally and "C" upstream');
    const pathWith = (prefer) => reader(importText(local.archive, next, { prefer }).archive).concept(uuid(3)).path;
    expect([pathWith('local'), pathWith('upstream')]).toEqual([
      ['B', 'Y'],
      ['C', 'Y'],
    ]);
  });
});

test('an id that another scheme holds gets a warning', () => {
  const { report } = importText(
    archiveOf('locations', ['OCEAN|1']),
    kmsCsv('projects', '2', ['A - C|||1', 'D - F|||2']),
  );
  expect(report.warnings).toEqual([expect.stringMatching(/1 of the ids of locations, such as that of "A - C"/)]);
});

import { archiveOf, importText, kmsCsv, realArchive, uuid } from '../../support/archives';
import { add, rename, SCIENCE } from '../../support/proposals';
import { published, verdictOn } from '../governance/support';

const [WAVES, TIDES, RANGE, ICE] = [3, 5, 6, 7].map(uuid);
const under = (path) => `EARTH SCIENCE > OCEANS > ${path}`;
const upstream = (archive, rows, options = {}, scheme = 'sciencekeywords') =>
  importText(archive, kmsCsv(scheme, '2', rows), options);
const heirsOf = (archive, scheme, id) =>
  archive
    .snapshot()
    .tree(scheme)
    .heirs(id)
    .entries.map((it) => it.id);

test('local changes follow a keyword to the new id that upstream gives it', () => {
  const local = published(archiveOf('sciencekeywords', SCIENCE), rename(TIDES, 'EBB'), {
    op: 'edit',
    id: ICE,
    definition: 'Ours.',
  });
  const { archive, report } = upstream(
    local,
    SCIENCE.map((row) => row.replace(/\|([567])$/, '|10$1')),
  );
  expect(report).toMatchObject({ conflicts: [], current: '2-local' });
  expect(verdictOn(archive, under('TIDES > TIDAL RANGE')).fix).toMatchObject({
    id: uuid(106),
    value: under('EBB > TIDAL RANGE'),
  });
  expect(archive.snapshot().find(uuid(107)).entry.concept.definition).toBe('Ours.');
  expect([TIDES, RANGE, ICE].flatMap((id) => heirsOf(archive, 'science', id))).toEqual([105, 106, 107].map(uuid));
});

test('what upstream adds under a keyword that was merged here goes under the survivor', () => {
  const local = published(archiveOf('sciencekeywords', SCIENCE), { op: 'merge', id: TIDES, into: WAVES });
  const { archive } = upstream(local, [...SCIENCE, 'EARTH SCIENCE|OCEANS|TIDES|BORES|8'], { prefer: 'local' });
  expect(verdictOn(archive, under('TIDES > BORES')).fix.value).toBe(under('WAVES > BORES'));
});

test('a branch that was moved down here and grown upstream conflicts, and either way fits the levels', () => {
  const rows = ['A|1', 'A|B|2', 'A|B|C|3', 'A|B|C|D|4', 'A|B|C|D|E|5', 'A|B|C|D|E|F|6', 'A|B|X|7'];
  const local = published(archiveOf('sciencekeywords', rows), { op: 'move', id: uuid(7), parent: uuid(6) });
  const grown = [...rows, 'A|B|X|Y|8'];
  expect(() => upstream(local, grown)).toThrow(/"Y" would lie below the last level/);
  const valueOfY = (prefer) => upstream(local, grown, { prefer }).archive.snapshot().find(uuid(8)).entry.value;
  expect(['upstream', 'local'].map(valueOfY)).toEqual(['A > B > X > Y', 'A > B > C > D > E > F > Y']);
});

describe('changes made to a sample', () => {
  const starter = realArchive('starter');
  const idOf = (value, scheme) => verdictOn(starter, value, scheme).concept.id;

  test('stay under the real keywords, or become the real keyword of that name', () => {
    const project = (label, id) => add(null, label, { scheme: 'projects', id });
    const edit = { op: 'edit', id: idOf('GCOS', 'projects'), definition: 'Ours.' };
    const local = published(starter, edit, project('ARGO', uuid(50)), project('OURS', uuid(51)));
    const { archive, report } = upstream(local, ['A - C|1', 'A - C|ARGO|2', 'G - I|3', 'G - I|GCOS|4'], {}, 'projects');
    const { entries } = archive.snapshot().tree('projects');
    expect(report.conflicts).toEqual([]);
    expect(entries.filter((it) => it.selectable).map(({ id, concept }) => [id, concept.definition])).toEqual([
      [uuid(2), 'What ARGO means.'],
      [uuid(4), 'Ours.'],
      [uuid(51), 'What OURS means.'],
    ]);
    expect([uuid(50), edit.id].flatMap((id) => heirsOf(archive, 'projects', id))).toEqual([uuid(2), uuid(4)]);
  });

  test('never stop a real import, which says what it settled', () => {
    const place = (parent, label) => add(idOf(parent, 'locations'), label, { scheme: 'locations' });
    const local = published(starter, place('CONTINENT > AFRICA', 'SAHEL'), place('CONTINENT > ASIA', 'GOBI'));
    const { archive, report } = upstream(local, ['CONTINENT|1', 'CONTINENT|AFRICA|2'], {}, 'locations');
    expect(report.conflicts).toMatchObject([{ label: 'GOBI' }]);
    expect(verdictOn(archive, 'CONTINENT > AFRICA > SAHEL', 'locations').concept.parent).toBe(uuid(2));
    expect(verdictOn(archive, 'CONTINENT > ASIA > GOBI', 'locations').fix.value).toBe('CONTINENT > GOBI');
  });
});

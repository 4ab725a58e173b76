import { readSheet } from '../../../src/core/governance/sheet';
import { uuid } from '../../support/archives';
import { applied, sample } from './support';

const archive = sample();
const read = (text, scheme = 'science') =>
  readSheet(archive.snapshot(), { name: 'new.csv', bytes: Buffer.from(text) }, scheme);

/** What each addition comes out as. */
function outcome(text, scheme = undefined) {
  const { effects, faults } = applied(archive, read(text, scheme).changes);
  expect(faults).toEqual([]);
  return effects.map(({ id, now }) => now.entry(id).cells.join('|'));
}

const FOAM = 'EARTH SCIENCE|OCEANS|WAVES|FOAM';

test('A sheet has a column for each level, a Path column, or Parent and Label columns', () => {
  for (const text of [
    'Category,Topic,Term,Variable_Level_1,Definition\nEARTH SCIENCE,OCEANS,WAVES,FOAM,Froth.',
    '\ufeffPath;Definition\r\nearth science>Oceans >  Waves > FOAM;Froth.\r\n',
    'Parent,Label,Definition\nEARTH SCIENCE > OCEANS > WAVES,FOAM,Froth.',
    `New term\tDefinition\tParent ID\nFOAM\tFroth.\t${uuid(3)}`,
    'Topic,Term,Variable_Level_1,Definition\nOCEANS,WAVES,FOAM,Froth.',
    'Path,Definition\nOceans > Waves > FOAM,Froth.',
  ]) {
    expect(outcome(text)).toEqual([FOAM]);
    expect(read(text).changes[0].definition).toBe('Froth.');
  }
});

test('Rows that are keywords already are passed over, and missing parents are added, each with a warning', () => {
  const text = 'Path\nEARTH SCIENCE > OCEANS > WAVES\nEARTH SCIENCE > OCEANS > WAVS > FOAM';
  expect(outcome(text)).toEqual(['EARTH SCIENCE|OCEANS|WAVS', 'EARTH SCIENCE|OCEANS|WAVS|FOAM']);
  expect(read(text).warnings).toEqual([
    expect.stringMatching(/Line 2 was passed over/),
    expect.stringMatching(/Line 3 also adds .*WAVS/),
  ]);
});

test('a child may come before its parent, and a row twice', () => {
  const path = FOAM.replaceAll('|', '>');
  const { changes, warnings } = read(`Path,Definition\n${path}>SPRAY,Drops.\n${path},Froth.\n${path},Froth.`);
  expect(changes).toMatchObject([{ definition: 'Froth.' }, { definition: 'Drops.', parent: changes[0].id }]);
  expect(warnings).toEqual(['Line 4 was passed over: it repeats line 3.']);
});

test('a partial path can run through an earlier row', () => {
  expect(outcome('Parent,Label\nWAVES,FOAM\nWAVES > FOAM,SPRAY')).toEqual([FOAM, `${FOAM}|SPRAY`]);
});

test('platforms come out as short names, under new groups too', () => {
  const levels =
    'Basis,Category,Sub_Category,Short_Name,Long_Name\nSpace,Satellites,,Aqua,Water\nSpace,Probes,,Juno,\nAir,Kites,,,';
  expect(outcome(levels, 'platforms')).toEqual([
    'Air|Kites',
    'Space|Satellites||Aqua',
    'Space|Probes',
    'Space|Probes||Juno',
  ]);
  expect(outcome('Parent,Short name\nSpace > Satellites,Aqua', 'platforms')).toEqual(['Space|Satellites||Aqua']);
  expect(outcome('Category,Series_Entity,Short_Name\nSatellites,,Aqua', 'platforms')).toEqual([
    'Space|Satellites||Aqua',
  ]);
});

test('rationales and synonyms are read', () => {
  const sheet = read(
    'Parent,Label,Synonyms,Rationale\nOCEANS,A,x; y,For buoys.\nOCEANS,B,,For buoys.\nOCEANS,C,,For ships.',
  );
  expect(sheet.rationale).toBe('For buoys.\nFor ships.');
  expect(sheet.changes[0].altLabels).toEqual([{ text: 'x' }, { text: 'y' }]);
});

test.each([
  ['', /line 1: The file is empty/],
  ['Path,Definition\n', /no keywords/],
  ['Path\nEARTH SCIENCE > OCEANS', /Every row is in sciencekeywords already/],
  ['Path\nEARTH SCEINCE > OCEANS > FOAM', /line 2: .* does not start at the top/],
  ['Category,Topic,Term\nEARTH SCIENCE,OCEANS,FOAM\n,,SPRAY', /line 3: "SPRAY" does not start at the top/],
  ['Path\nFOAM', /line 2: "FOAM" does not start at the top/],
  ['Parent,Label\nOCEANS,FOAM\n,SPRAY', /line 3: The row has no parent/],
  [`Parent,Label\n${uuid(404)},FOAM`, /line 2: No keyword has the id/],
  ['Parent,Definition\nOCEANS,Froth.', /needs a Label column/],
  [`Path\n${Array.from({ length: 1001 }, (_, i) => `EARTH SCIENCE > T${i}`).join('\n')}`, /at most 1000 changes/],
])('a sheet that cannot be read says why (%#)', (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkRecord } from '../../../../src/core/records';
import { inspector, parseProfile } from '../../../../src/core/records/profiles';
import { builtInProfile, builtInProfiles } from '../../../../src/files/profiles';
import { definitions, realArchive } from '../../../support/archives';

const snapshot = realArchive('starter').snapshot();
const fixture = (name) => readFileSync(join(__dirname, '../../../fixtures/profiles', name), 'utf8');
const [DIF, FGDC] = [fixture('ipy-dif9.xml'), fixture('ipy-fgdc.xml')];
const [dif, ipy] = [builtInProfile('dif'), builtInProfile('IPY')];

const findings = (profile, text) =>
  checkRecord(snapshot, { name: 'record', bytes: Buffer.from(text) }, { inspect: inspector(profile) }).findings.filter(
    ({ rule }) => rule !== 'placeholder',
  );
const lineOf = (text, part) => text.slice(0, text.indexOf(part)).split('\n').length;
const without = (text, name) => text.replace(new RegExp(`<${name}>[^]*?</${name}>`), '');
const own = (profile) =>
  parseProfile(
    { name: 'own.json', bytes: Buffer.from(typeof profile === 'string' ? profile : JSON.stringify(profile, null, 1)) },
    { bases: builtInProfiles(), schemes: definitions },
  );

/** The values whose loss the profile does not notice. */
function optionalValues(profile, text) {
  const lines = text.split('\n');
  return lines.flatMap((line, i) => {
    const name = /^\s*<(\w+)>[^<]+<\//.exec(line)?.[1];
    return name && findings(profile, lines.toSpliced(i, 1).join('\n')).length === 0 ? name : [];
  });
}

describe('ipy', () => {
  test('a complete record has no finding', () => {
    expect([findings(ipy, DIF), findings(ipy, FGDC), findings(dif, DIF)]).toEqual([[], [], []]);
  });

  test('every field of its table is demanded', () => {
    expect(optionalValues(ipy, DIF)).toEqual(['Category', 'Location_Category', 'Location_Type', 'Data_Center_URL']);
    expect(optionalValues(ipy, FGDC)).toEqual([]);
  });

  test.each([
    ['ipy-node', DIF.replace(/(<IDN_Node>\s*<Short_Name>)IPY/, '$1CEOS'), '<IDN_Node>'],
    ['ipy-project', without(DIF, 'Project'), '<DIF'],
    ['ipy-project', DIF.replace('>IPY<', '>Not provided<'), '<Project>'],
    ['ipy-get-data', DIF.replace('GET DATA', 'PROJECT HOME PAGE'), '<DIF'],
    ['ipy-id', DIF.replace('ice-001', 'ice:001'), '<Entry_ID>'],
    ['ipy-spatial', DIF.replace('>90<', '>91<'), '<Northernmost'],
    ['ipy-dates', DIF.replace('2008-02-29', '2009-02-29'), '<Stop_Date>'],
    ['ipy-citation', without(DIF, 'Version'), '<Data_Set_Citation>'],
  ])('%s is an error on its line', (rule, text, part) => {
    expect(findings(ipy, text)).toMatchObject([{ rule, severity: 'error', line: lineOf(text, part) }]);
  });

  test('data still in work need no stop date', () => {
    expect(findings(ipy, without(DIF, 'Stop_Date').replace('Complete', 'in work'))).toEqual([]);
  });

  test('a format whose fields it does not know never passes in silence', () => {
    const rules = findings(ipy, '{"ShortName": "x"}').map(({ rule }) => rule);
    expect(rules).toEqual(expect.arrayContaining(['ipy-format', 'ipy-node', 'ipy-parameters']));
  });
});

describe('dif', () => {
  test.each(
    'Entry_ID Entry_Title Parameters ISO_Topic_Category Data_Center Summary Metadata_Name Metadata_Version'.split(' '),
  )('%s is required', (name) => {
    expect(findings(dif, without(DIF, name))).toMatchObject([{ rule: 'dif-required', severity: 'error' }]);
  });

  test('lengths count characters, not UTF-16 units', () => {
    const titled = (length) => DIF.replace(/(<Entry_Title>).*?</, `$1${'🌊'.repeat(length)}<`);
    expect(findings(dif, titled(220))).toEqual([]);
    expect(findings(dif, titled(221))).toEqual([
      { rule: 'dif-length', severity: 'error', line: 4, message: 'Entry_Title has 221 characters; the limit is 220.' },
    ]);
  });

  test.each([
    ['dif-depth', without(DIF, 'Term'), '<Parameters>'],
    ['dif-once', DIF.replace('</Term>', '</Term>\n<Term>ICE</Term>'), '<Term>ICE'],
    ['dif-role', DIF.replace('Data Center Contact', 'Investigator'), 'Investigator'],
    ['dif-required', without(DIF, 'Start_Date'), '<Temporal_Coverage>'],
    ['dif-required', without(DIF, 'Easternmost_Longitude'), '<Spatial_Coverage>'],
    ['dif-coordinate', DIF.replace('70N', '70E'), '70E'],
  ])('%s is found on its line', (rule, text, part) => {
    expect(findings(dif, text)).toMatchObject([{ rule, line: lineOf(text, part) }]);
  });

  const plus = (fields) => DIF.replace('</DIF>', `${fields}</DIF>`);
  const pair = (outer, first, second) => (a, b) =>
    `<${outer}><${first}>${a}</${first}><${second}>${b}</${second}></${outer}>`;
  const dates = pair('Temporal_Coverage', 'Start_Date', 'Stop_Date');
  const ages = pair('Paleo_Temporal_Coverage', 'Paleo_Start_Date', 'Paleo_Stop_Date');
  const sizes = pair('Data_Resolution', 'Latitude_Resolution', 'Temporal_Resolution');
  const history = (text) => `<DIF_Revision_History>${text}</DIF_Revision_History>`;
  const box = (south, north) => DIF.replace('>70N<', `>${south}<`).replace('>90<', `>${north}<`);

  test.each([
    ['dif-once', DIF.replace('</Last_Name>', '</Last_Name><Last_Name>B</Last_Name>'), DIF],
    ['dif-once', DIF.replace('</Version>', '</Version><Version>2</Version>'), DIF],
    ['dif-value', plus('<Private>Yes</Private>'), plus('<Private>true</Private>')],
    ['dif-unit', plus(sizes('0.5 x 0.5', 'daily')), plus(sizes('0.5° x 0.5°', 'varies'))],
    ['dif-unit', plus(sizes('1e3 m', '1 to 5')), plus(sizes('30"', '1 to 5 d'))],
    ['dif-length', plus(history('x'.repeat(601))), plus(history(`${'x'.repeat(600)}\r\n   `.repeat(2)))],
    ['dif-order', box('10S', '20 S'), box('20S', '-10')],
    ['dif-order', box('10', '9'), box('9', '9')],
    ['dif-order', plus(dates('2001-01-02', '2001-01-01')), plus(dates('2001-01-01', '2001-01-01'))],
    ['dif-order', plus(ages('10 ka', '2 Ma')), plus(ages('2 Ma', '10 ka'))],
  ])('%s tells a wrong record from a right one (%#)', (rule, wrong, right) => {
    expect([findings(dif, wrong), findings(dif, right)]).toMatchObject([[{ rule, severity: 'error' }], []]);
  });

  test('DIF 10 has times of day, open ends and a field for the vertical unit', () => {
    const found = (fields) =>
      findings(dif, `<DIF><Platform/>${fields}</DIF>`).flatMap(({ rule }) =>
        ['dif-required', 'no-keywords'].includes(rule) ? [] : rule,
      );
    const range = pair('Range_DateTime', 'Beginning_Date_Time', 'Ending_Date_Time');
    const until = (end) => found(`<Temporal_Coverage>${range('2001-01-01T12:00:00Z', end)}</Temporal_Coverage>`);
    expect(['2001-01-01', 'present', '2001-01-01T13:00:00+02:00'].map(until)).toEqual([[], [], ['dif-order']]);
    const vertical = pair('Data_Resolution', 'Vertical_Resolution', 'Vertical_Resolution_Unit');
    expect(found(vertical('5', 'm') + vertical('5', ''))).toEqual(['dif-unit']);
  });

  test.each([
    ['ECHO 10', '<Collection><ShortName>x</ShortName></Collection>', ['Science Keywords']],
    ['CDL', 'netcdf x {\n}', ['Science Keywords']],
    ['EML', '<eml/>', ['Science Keywords']],
    ['UMM-G', '{"GranuleUR": "x"}', []],
    ['UMM-C', '{"ShortName": "x"}', ['Science Keywords', 'ISO Topic Categories']],
    ['MMD', '<mmd/>', ['Science Keywords', 'ISO Topic Categories']],
  ])('of %s it demands only the keywords that have a field, and says so', (title, text, schemes) => {
    const all = findings(dif, text);
    const demands = all.filter(({ severity }) => severity === 'error').map(({ message }) => message);
    expect(demands).toEqual(schemes.map((scheme) => `The record has no keyword of ${scheme}.`));
    const { message } = all.find(({ rule }) => rule === 'dif-format');
    expect(message.includes(`${title} has no field for`)).toBe(schemes.length < 2);
  });

  test('the levels of an unknown keyword count whatever their separator', () => {
    const rules = (path) =>
      findings(dif, `<mmd><keywords vocabulary="GCMDSK"><keyword>${path}</keyword></keywords></mmd>`).map(
        (it) => it.rule,
      );
    expect(rules('Earth Science | Oceans | Nothing')).not.toContain('dif-depth');
    expect(rules('Earth Science | Nothing')).toContain('dif-depth');
  });

  test('a placeholder in a required field is a warning', () => {
    expect(findings(dif, DIF.replace('CEOS IDN DIF', 'Not provided'))).toMatchObject([{ severity: 'warning' }]);
  });
});

describe("a user's profile", () => {
  test('extends another and adds rules on fields and keywords', () => {
    const profile = own({
      name: 'polar',
      extends: 'dif',
      rules: [
        { field: 'Personnel[Role=INVESTIGATOR]/Email', required: true, severity: 'warning' },
        { rule: 'cold', scheme: 'science', includes: 'Earth Science > Cryosphere' },
        { rule: 'wet', scheme: 'science', includes: 'EARTH SCIENCE > CRYO' },
      ],
    });
    const rules = findings(profile, without(DIF, 'Summary')).map(({ rule }) => rule);
    expect(rules).toEqual(['dif-required', 'polar', 'wet']);
  });

  const rule = (it) => ({ name: 'x', formats: ['dif9'], rules: [it] });
  test.each([
    ['', /is a JSON object/],
    ['[]', /is a JSON object/],
    ['{"name": "x",\n}', /line 2: The JSON is not valid/],
    [{ rules: [] }, /needs a name/],
    [{ name: 'x' }, /has no rules/],
    [{ name: 'x', extends: '../other.json' }, /not one of: dif, ipy/],
    [{ name: 'x', rules: ['Entry_ID'] }, /rules must list objects/],
    [{ name: 'x', rules: [{ field: 'A', required: true }] }, /which formats have this field/],
    ['{"name": "x", "__proto__": {}}', /has no "__proto__"/],
    [rule({ field: 'A', requierd: true }), /line 9: A rule with a field has no "requierd"/],
    [rule({ field: 'A' }), /demands nothing/],
    [rule({ required: true }), /needs a field or a scheme/],
    [rule({ field: 'A', required: 'yes' }), /true or false/],
    [rule({ field: 'A', maxLength: -1 }), /whole number/],
    [rule({ field: 'A', pattern: '(' }), /Invalid regular expression/],
    [rule({ field: 'A[', required: true }), /is not a path/],
    [rule({ field: [], required: true }), /needs a field or a scheme/],
    [rule({ field: {}, required: true }), /applies to no format/],
    [rule({ field: { dif11: 'A' }, required: true }), /has no "dif11"/],
    [rule({ scheme: 'planets', required: true }), /no scheme "planets"/],
    [rule({ scheme: 'platforms', maxLength: 3 }), /A rule with a scheme has no "maxLength"/],
  ])('%j is refused with the cause', (profile, cause) => {
    expect(() => own(profile)).toThrow(cause);
  });

  test('a built-in name is never taken for a path', () => {
    for (const name of ['../profiles/dif', 'dif.json', 'constructor', '']) {
      expect(() => builtInProfile(name)).toThrow('The profiles are: dif, ipy.');
    }
  });
});

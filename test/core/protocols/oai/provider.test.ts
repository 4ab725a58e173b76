import fc from 'fast-check';
import { retireScheme, revertTo } from '../../../../src/core/importing/revert';
import { changedItems } from '../../../../src/core/protocols/oai/datestamps';
import { inTurns } from '../../../../src/core/turns';
import { answerOai } from '../../../../src/core/protocols/oai/provider';
import { child, descendants, namespaceOf, parseXml, select, textAt } from '../../../../src/core/text/xml';
import { emptyArchive, importText, kmsCsv, uuid } from '../../../support/archives';

const base = 'https://keywords.example.org';
const urn = (n) => `urn:uuid:${uuid(n)}`;
/** The changes that a store would have logged for each archive. */
const logs = new WeakMap();
async function written(before, after, day) {
  const changed = await inTurns(changedItems(before, after));
  logs.set(after, [...(logs.get(before) ?? []), ...(changed ? [{ ...changed, at: `${day}T00:00:00.000Z` }] : [])]);
  return after;
}
const imported = (before, day, ...file) =>
  written(before, importText(before, kmsCsv(...file), { force: true }).archive, day);
const reply = (archive, query) =>
  parseXml(
    answerOai({ archive, changes: logs.get(archive), base, adminEmail: 'a@example.org' }, new URLSearchParams(query)),
    'reply',
  );
const codeOf = (root) => child(root, 'error')?.attributes.code;
const headers = (root) =>
  descendants(root, 'header').map((it) => `${+textAt(it, 'identifier').slice(-4)}${it.attributes.status ? 'x' : ''}`);

// Imported on 10 and 20 January 2020.
const kept = ['EARTH|1', 'EARTH|SEA & ICE|2', 'EARTH|SEA/ICE|4', 'EARTH|SEA/ICE|FLOES|5', 'EARTH|SEA & ICE|TIDES|3'];
let archive;
beforeAll(async () => {
  const first = await imported(emptyArchive(), '2020-01-10', 'sciencekeywords', '1', [
    ...kept,
    'EARTH|GONE|6',
    'EARTH|GONE|TOO|7',
  ]);
  archive = await imported(first, '2020-01-20', 'sciencekeywords', '2', [
    ...kept,
    'EARTH|海|8',
    'EARTH|海|<NEW>\u0092|9',
  ]);
});
const list = (query) => headers(reply(archive, `verb=ListIdentifiers&metadataPrefix=oai_dc&${query}`)).join(' ');

describe('OAI-PMH', () => {
  it('identifies the repository', () => {
    const { children } = child(reply(archive, 'verb=Identify'), 'Identify');
    expect(Object.fromEntries(children.map(({ name, text }) => [name, text]))).toMatchObject({
      baseURL: `${base}/oai`,
      protocolVersion: '2.0',
      earliestDatestamp: '2020-01-10T00:00:00Z',
      deletedRecord: 'persistent',
    });
  });

  const day = '2021-05-05';
  const older = (scheme, rows) => () => imported(archive, day, scheme, '0.5', rows);
  it.each([
    ['a late import', () => imported(archive, day, 'sciencekeywords', '3', [...kept, 'EARTH|LATE|10']), '8x 9x 10'],
    [
      'a renamed ancestor',
      () =>
        imported(
          archive,
          day,
          'sciencekeywords',
          '3',
          kept.map((row) => row.replace('SEA/ICE', 'PACK')),
        ),
      '4 5 8x 9x',
    ],
    ['a scheme that joins the current release', () => imported(archive, day, 'projects', '2', ['A|20']), '20'],
    ['a scheme from an older release', older('projects', ['A|20']), '20'],
    ['a retired concept from an older release', older('sciencekeywords', [...kept, 'EARTH|OLD|11']), '11x'],
    ['an older release with nothing new', older('sciencekeywords', kept), ''],
    ['a revert', () => written(archive, revertTo(archive, '1'), day), '6 7 8x 9x'],
    ['a retired scheme', () => written(archive, retireScheme(archive, 'science'), day), '1x 2x 3x 4x 5x 8x 9x'],
  ])('dates exactly the changes of %s by the day of the write', async (_, write, expected) => {
    const root = reply(await write(), `verb=ListIdentifiers&metadataPrefix=oai_dc&from=${day}`);
    expect(headers(root).join(' ')).toBe(expected);
  });

  it('gives a record in each format that it lists', () => {
    const formats = descendants(reply(archive, `verb=ListMetadataFormats&identifier=${urn(9)}`), 'metadataFormat');
    expect(formats.map((it) => textAt(it, 'metadataPrefix'))).toEqual(['oai_dc', 'skos', 'marcxml']);
    for (const format of formats) {
      const query = { verb: 'GetRecord', identifier: urn(9), metadataPrefix: textAt(format, 'metadataPrefix') };
      const root = reply(archive, query);
      const [metadata] = select(root, 'GetRecord/record/metadata/*');
      expect({ ...child(root, 'request').attributes }).toEqual(query);
      expect(namespaceOf(metadata)).toBe(textAt(format, 'metadataNamespace'));
      expect(descendants(metadata, 'title', 'prefLabel', 'subfield').map((it) => it.text)).toContain('<NEW>\u0092');
    }
  });

  it('gives a retired concept as a deleted record', () => {
    const root = reply(archive, `verb=GetRecord&metadataPrefix=skos&identifier=${urn(7)}`);
    expect([headers(root), descendants(root, 'metadata')]).toEqual([['7x'], []]);
    expect(descendants(root, 'datestamp')[0].text).toBe('2020-01-20T00:00:00Z');
  });

  it('has sets that follow the tree, and keep their deleted records', () => {
    const specs = descendants(reply(archive, 'verb=ListSets'), 'setSpec').map((it) => it.text);
    expect(specs.map((spec) => [spec, list(`set=${spec}`)])).toEqual([
      ['sciencekeywords', '1 2 3 4 5 6x 7x 8 9'],
      ['sciencekeywords:earth', '1 2 3 4 5 6x 7x 8 9'],
      ['sciencekeywords:earth:gone', '6x 7x'],
      ['sciencekeywords:earth:sea-ice', '2 3'],
      ['sciencekeywords:earth:sea-ice_2', '4 5'],
      ['sciencekeywords:earth:~E6~B5~B7', '8 9'],
    ]);
  });

  it.each([
    ['from=2020-01-11', '6x 7x 8 9'],
    ['from=2020-01-20T00:00:00Z', '6x 7x 8 9'],
    ['until=2020-01-10', '1 2 3 4 5'],
    ['until=2020-01-19T23:59:59Z', '1 2 3 4 5'],
    ['from=2020-01-20&until=2020-01-20', '6x 7x 8 9'],
  ])('selects by datestamp with %s', (query, expected) => {
    expect(list(query)).toBe(expected);
  });

  it.each(['skos', 'marcxml'])('dates a %s record by its narrower concepts too', (prefix) => {
    const root = reply(archive, `verb=ListRecords&metadataPrefix=${prefix}&from=2020-01-11`);
    expect(headers(root).join(' ')).toBe('1 6x 7x 8 9');
  });

  const records = 'verb=ListRecords&metadataPrefix=oai_dc';
  it.each([
    ['', 'badVerb'],
    ['verb=constructor', 'badVerb'],
    ['verb=Identify&verb=Identify', 'badVerb'],
    ['verb=Identify&set=a', 'badArgument'],
    ['verb=ListRecords', 'badArgument'],
    ['verb=GetRecord&metadataPrefix=oai_dc', 'badArgument'],
    [`${records}&metadataPrefix=oai_dc`, 'badArgument'],
    [`${records}&resumptionToken=a`, 'badArgument'],
    [`${records}&from=2020-02-30`, 'badArgument'],
    [`${records}&from=2020-01-01T00:00:00`, 'badArgument'],
    [`${records}&from=2020-01-01&until=2021-01-01T00:00:00Z`, 'badArgument'],
    [`${records}&from=2021-01-01&until=2020-01-01`, 'badArgument'],
    [`${records}&set=a b`, 'badArgument'],
    ['verb=ListRecords&resumptionToken=junk', 'badResumptionToken'],
    ['verb=ListSets&resumptionToken=bnVsbA', 'badResumptionToken'],
    ['verb=ListIdentifiers&metadataPrefix=dif', 'cannotDisseminateFormat'],
    [`verb=GetRecord&metadataPrefix=dif&identifier=${urn(1)}`, 'cannotDisseminateFormat'],
    ['verb=GetRecord&metadataPrefix=oai_dc&identifier=a"%00<', 'idDoesNotExist'],
    [`verb=ListMetadataFormats&identifier=${urn(99)}`, 'idDoesNotExist'],
    [`verb=ListMetadataFormats&identifier=${urn(6)}`, 'noMetadataFormats'],
    [`${records}&from=2020-01-21`, 'noRecordsMatch'],
    [`${records}&set=sciencekeywords:ear`, 'noRecordsMatch'],
  ])('answers "%s" with %s', (query, code) => {
    const root = reply(archive, query);
    expect(codeOf(root)).toBe(code);
    expect('verb' in child(root, 'request').attributes).toBe(!['badVerb', 'badArgument'].includes(code));
  });

  it('has no set hierarchy without a scheme', async () => {
    const bare = await written(emptyArchive(), emptyArchive().with([{ ...archive.current, editions: new Map() }]), day);
    expect(codeOf(reply(bare, 'verb=ListSets'))).toBe('noSetHierarchy');
  });

  it('answers any arguments with well-formed XML', () => {
    const name = fc.constantFrom('identifier', 'metadataPrefix', 'set', 'from', 'resumptionToken', '__proto__');
    const verb = fc.constantFrom('GetRecord', 'ListRecords', 'ListSets', 'ListMetadataFormats');
    const pairs = fc.array(fc.tuple(name, fc.oneof(fc.constant('oai_dc'), fc.string({ unit: 'binary' }))), {
      maxLength: 2,
    });
    fc.assert(
      fc.property(verb, pairs, (it, given) => reply(archive, [['verb', it], ...given]).children.length === 3),
      { seed: 1, numRuns: 300 },
    );
  });

  it('keeps a harvest on its release while newer and older ones arrive', async () => {
    const rows = (from, to) => Array.from({ length: to - from + 1 }, (_, n) => `F${from + n}||${from + n}`);
    const add = (to, version, ...range) => imported(to, `2021-01-0${version}`, 'dataformat', version, rows(...range));
    const first = await add(emptyArchive(), '5', 101, 1200);
    const later = await add(await add(first, '6', 900, 2000), '4', 1, 200);

    const pages = [reply(first, records)];
    const token = () => descendants(pages.at(-1), 'resumptionToken')[0];
    expect({ ...token().attributes }).toEqual({ completeListSize: '1100', cursor: '0' });
    expect(codeOf(reply(later, { verb: 'ListSets', resumptionToken: token().text }))).toBe('badResumptionToken');
    expect(codeOf(reply(archive, { verb: 'ListRecords', resumptionToken: token().text }))).toBe('badResumptionToken');
    while (token().text && pages.length < 9) {
      pages.push(reply(later, { verb: 'ListRecords', resumptionToken: token().text }));
    }
    expect(pages.flatMap(headers).join()).toBe(Array.from({ length: 1100 }, (_, n) => n + 101).join());
    const datestamps = pages.flatMap((page) => descendants(page, 'datestamp').map(({ text }) => text));
    expect([...new Set(datestamps)]).toEqual(['2021-01-05T00:00:00Z']);
  });
});

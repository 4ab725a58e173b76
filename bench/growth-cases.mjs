// Inputs of any size in ordinary and awkward shapes. Each case gives, for a number of items, the input's size
// and the work to measure.
import { built, RELEASES } from './support.mjs';

const { loadArchive } = built('files/load-archive');
const { importFiles } = built('core/importing/import-files');
const { readImport } = built('core/importing/read-files');
const { checkRecord, fixRecord } = built('core/records');
const { readDecisions } = built('core/records/worksheet');
const { parseProfile } = built('core/records/profiles');
const { readSheet } = built('core/governance/sheet');
const { parseJson } = built('core/exchange/json');
const { validateKeyword } = built('core/validation/validate');
const { inputPipe } = built('modules/http/input');
const { LoginDto } = built('modules/accounts/session.dto');
const { WorksheetDto } = built('modules/records/worksheet.dto');
const { readUpload } = built('modules/http/upload');

const archive = await loadArchive([RELEASES[2]]);
const snapshot = archive.snapshot();

export const many = (n, item, between = '') => Array.from({ length: n }, (_, i) => item(i)).join(between);
export const uuid = (n) => `00000000-0000-4000-8000-${String(n).padStart(12, '0')}`;
/** As long as so many items of the other cases. */
const long = (n, unit = 'word ') => unit.repeat((n * 50) / unit.length);

/** Cases that give a file of this name to `read`. */
const files = (kind, name, read, shapes) =>
  Object.entries(shapes).map(([shape, text]) => ({
    name: `${kind}: ${shape}`,
    prepare(n) {
      const file = { name, bytes: Buffer.from(text(n)) };
      return { size: file.bytes.length, work: () => read(file) };
    },
  }));

const imported = (file) => importFiles(archive, [[file]], { scheme: 'grown', name: 'grown' });
const checked = (file) => checkRecord(snapshot, file);
const fixed = (file) => fixRecord(snapshot, file, { complete: true });
const input = (metatype) => (file) => inputPipe.transform(parseJson(String(file.bytes)), { type: 'body', metatype });

const SKOS = 'http://www.w3.org/2004/02/skos/core#';
const rdf = (body, more = '') =>
  `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:s="${SKOS}" ${more}>${body}</rdf:RDF>`;
const concept = (i, more = '', attributes = '') =>
  `<s:Concept rdf:about="http://x.org/${i}" ${attributes}><s:prefLabel>Term ${i}</s:prefLabel>${more}</s:Concept>\n`;
const ttl = (body) => `@prefix s: <${SKOS}> .\n@prefix : <http://x.org/> .\n${body}`;
const term = (i, more = '') => `:c${i} a s:Concept; s:prefLabel "Term ${i}" ${more} .\n`;
const node = (i, more) => ({ '@id': `http://x.org/${i}`, '@type': 's:Concept', 's:prefLabel': `Term ${i}`, ...more });
const list = (n, item) => Array.from({ length: n }, (_, i) => item(i));
const jsonLd = (nodes, more) => JSON.stringify({ '@context': { s: SKOS, ...more }, '@graph': nodes });
const sssom = (rows, head = '') => `${head}subject_id\tpredicate_id\tobject_id\tobject_label\n${rows}`;
const mapping = (i, label = 'x') => `http://x.org/${i}\tskos:exactMatch\thttp://y.org/${i}\t${label}\n`;
const dif = (body, more = '') => `<DIF ${more}><Entry_ID>a</Entry_ID>${body}</DIF>`;
const sensor = (name) => `<Sensor_Name><Short_Name>${name}</Short_Name></Sensor_Name>\n`;
const iso = (keywords) =>
  `<MD_Metadata><identificationInfo><MD_DataIdentification><descriptiveKeywords><MD_Keywords>${keywords}<thesaurusName><CI_Citation><title><CharacterString>GCMD Science Keywords</CharacterString></title></CI_Citation></thesaurusName></MD_Keywords></descriptiveKeywords></MD_DataIdentification></identificationInfo></MD_Metadata>`;
const umm = (more) => JSON.stringify({ ShortName: 'a', EntryTitle: 'a', ScienceKeywords: [], ...more });
const cdl = (body) => `netcdf a {\n${body}\n}`;
const TOPLESS = 'Oceans > Ocean Temperature > Water Temperature';
let lastKey = 10_000_000;
/** V8 keeps one copy of each key, so ten inputs with the same keys would do a tenth of that work. */
const keys = (n) => Object.fromEntries(list(n, () => [`key${++lastKey}`, 1]));
const profile = (rules) => JSON.stringify({ name: 'p', formats: ['dif9'], rules });
const form = (n) => `${many(n, () => '--b\r\ncontent-disposition: form-data; name="a"\r\n\r\nx\r\n')}--b--`;
const upload = ({ bytes }) =>
  readUpload({ body: bytes, headers: { 'valids-content-type': 'multipart/form-data; boundary=b' } });

/** `n` goes up to 20,000, and a record may have 10,000 keywords, so some cases take a share of it. */
export const CASES = [
  ...files('CSV', 'a.csv', imported, {
    'a wide tree': (n) => `Group,Term,UUID\nTop,,${uuid(n)}\n${many(n, (i) => `Top,Term ${i},${uuid(i)}\n`)}`,
    'paths 100 deep': (n) => `Path\n${many(n / 100, (i) => `${many(100, (level) => `T${i}-${level}`, ' > ')}\n`)}`,
    'one label under many parents': (n) => `Group,Term\n${many(n / 2, (i) => `Group ${i},Other\n`)}`,
    'one path with many ids': (n) => `Group,Term,UUID\n${many(n, (i) => `Top,Same,${uuid(i)}\n`)}`,
    'one row repeated': (n) => `Group,Term,Synonyms\n${many(n, (i) => `Top,Same,name ${i}\n`)}`,
    'quoted line breaks': (n) => `Group,Term,Definition\n${many(n, (i) => `Top,Term ${i},"a\n""b"""\n`)}`,
    'one huge value': (n) => `Group,Term,Definition\nTop,Term,"${long(n)}"\n`,
    'a run of spaces': (n) => `Group,Term\nTop,a${long(n, ' ')}b\n`,
    'blank lines': (n) => `${long(n, '\n')}Group,Term\nTop,Term\n`,
    'empty columns': (n) => `Group,Term${','.repeat(n)}\n${many(n / 10, (i) => `Top,Term ${i}\n`)}`,
  }),
  ...files('sheet', 'a.csv', (file) => readSheet(snapshot, file, 'sciencekeywords'), {
    'many siblings': (n) => `Path\n${many(n / 20, (i) => `EARTH SCIENCE > OCEANS > TERM ${i}\n`)}`,
    'parents and labels': (n) => `Parent,Label\n${many(n / 20, (i) => `EARTH SCIENCE > OCEANS,TERM ${i}\n`)}`,
    'one huge value': (n) => `Path,Rationale\nEARTH SCIENCE > OCEANS > NEW,${long(n)}\n`,
  }),
  ...files('worksheet', 'a.csv', readDecisions, {
    'many rows': (n) => `scheme,value,write\n${many(n, (i) => `platforms,Tera ${i},Terra\n`)}`,
    'one row repeated': (n) => `scheme,value,write\n${many(n, () => 'platforms,Tera,Terra\n')}`,
    'one huge value': (n) => `scheme,value,write,message\nplatforms,Tera,Terra,${long(n, '1')}x\n`,
  }),
  ...files('RDF/XML', 'a.rdf', imported, {
    'a wide tree': (n) => rdf(many(n / 2, (i) => concept(i, i ? '<s:broader rdf:resource="http://x.org/0"/>' : ''))),
    'many labels': (n) =>
      rdf(
        concept(
          0,
          many(n, (i) => `<s:altLabel>Name ${i}</s:altLabel>`),
        ),
      ),
    'many attributes': (n) =>
      rdf(
        concept(
          0,
          '',
          many(n, (i) => `s:a${i}="1" `),
        ),
      ),
    'many namespaces': (n) =>
      rdf(
        many(n / 10, concept),
        many(n / 10, (i) => `xmlns:p${i}="http://p.org/${i}" `),
      ),
    'one huge value': (n) => rdf(concept(0, `<s:definition>${long(n, 'a &amp; b ')}</s:definition>`)),
  }),
  ...files('Turtle', 'a.ttl', imported, {
    'a wide tree': (n) => ttl(many(n / 2, (i) => term(i, i ? '; s:broader :c0' : ''))),
    'chains 100 deep': (n) => ttl(many(n / 2, (i) => term(i, i % 100 ? `; s:broader :c${i - 1}` : ''))),
    'one chain': (n) => ttl(many(n / 2, (i) => term(i, i ? `; s:broader :c${i - 1}` : ''))),
    'many parents': (n) =>
      ttl(
        many(n / 2, (i) => term(i + 1)) +
          term(
            0,
            many(n / 2, (i) => `; s:broader :c${i + 1}`),
          ),
      ),
    'many relations': (n) => ttl(many(n / 2, (i) => term(i, i ? '; s:related :c0' : ''))),
    'many mappings': (n) =>
      ttl(
        term(
          0,
          many(n, (i) => `; s:exactMatch <http://y.org/${i}>`),
        ),
      ),
    'one huge value': (n) => ttl(term(0, `; s:definition """${long(n * 5, 'some words\n')}"""`)),
  }),
  ...files('JSON-LD', 'a.jsonld', imported, {
    'a wide tree': (n) => jsonLd(list(n / 2, (i) => node(i, i && { 's:broader': { '@id': 'http://x.org/0' } }))),
    'many labels': (n) => jsonLd([node(0, { 's:altLabel': list(n, (i) => `Name ${i}`) })]),
    'a large context': (n) =>
      jsonLd(list(n / 10, node), Object.fromEntries(list(n / 10, (i) => [`p${i}`, `http://p.org/${i}`]))),
    'one huge value': (n) => jsonLd([node(0, { 's:definition': long(n) })]),
  }),
  ...files('SSSOM', 'a.tsv', (file) => readImport(archive, [file]), {
    'many rows': (n) => sssom(many(n, mapping)),
    'many prefixes': (n) => sssom(mapping(0), `#curie_map:\n${many(n, (i) => `#  p${i}: http://p.org/${i}\n`)}`),
    'one huge comment': (n) => sssom(mapping(0), `# a${long(n / 2, ' ')}\n`),
    'one huge value': (n) => sssom(mapping(0, long(n))),
  }),
  ...files('XML record', 'a.xml', checked, {
    'many siblings': (n) => dif(many(n * 5, () => '<Note>text</Note>')),
    'many keywords': (n) => dif(many(n / 2, () => sensor('MODIS'))),
    'many unknown keywords': (n) => dif(many(n / 20, (i) => sensor(`Sensor ${i}`))),
    'many attributes': (n) =>
      dif(
        many(n / 10, () => sensor('MODIS')),
        many(n, (i) => `a${i}="1" `),
      ),
    'nested 190 deep': (n) => dif(many(n / 100, () => `${'<a>'.repeat(190)}${'</a>'.repeat(190)}`)),
    'one huge value': (n) => dif(`<Summary>${long(n, 'a &amp; b\n')}</Summary>`),
    'one huge keyword': (n) => dif(sensor(`a${long(n, ' ')}b`)),
  }),
  ...files('XML fix', 'a.xml', fixed, {
    'many long names to fill in': (n) => dif(many(n / 4, () => sensor('MODIS'))),
    'the same on one line': (n) => dif(many(n / 4, () => sensor('MODIS').trim())),
    'many paths': (n) => iso(many(n / 4, () => `<keyword><CharacterString>${TOPLESS}</CharacterString></keyword>`)),
  }),
  ...files('JSON record', 'a.json', fixed, {
    'many members': (n) => umm(keys(n * 5)),
    'many fixes': (n) => umm({ Platforms: list(n / 4, () => ({ ShortName: 'Terra' })) }),
    'many instruments': (n) =>
      umm({ Platforms: [{ ShortName: 'Terra', Instruments: list(n / 4, () => ({ ShortName: 'MODIS' })) }] }),
    'one huge value': (n) => umm({ Abstract: long(n, 'a "b"\n') }),
  }),
  ...files('CDL', 'a.cdl', fixed, {
    'many attributes': (n) => cdl(many(n, (i) => `:a${i} = "text" ;\n`)),
    'many fixes in one list': (n) => cdl(`:keywords = "${many(n / 4, () => TOPLESS, ', ')}" ;`),
    'many strings in one list': (n) => cdl(`:keywords = ${many(n / 4, () => `"${TOPLESS}, "`, ',\n')} ;`),
    'many values': (n) => cdl(`data:\n v = ${many(n * 5, () => '1.5', ', ')} ;`),
    'one huge value': (n) => cdl(`:summary = "${long(n, 'a\\nb ')}" ;`),
    'one huge keyword': (n) => cdl(`:keywords = "a${long(n, ' ')}b > c" ;`),
  }),
  ...files('profile', 'a.json', (file) => parseProfile(file, { bases: [], schemes: archive.definitions }), {
    'many rules': (n) => profile(list(n / 4, (i) => ({ field: `Field_${i}`, required: true }))),
    'many values': (n) => profile([{ field: 'Field', values: list(n, (i) => `value ${i}`) }]),
    'one huge path': (n) => profile([{ field: `a${long(n, ' ')}b`, required: true }]),
  }),
  ...files('input', 'body', input(LoginDto), {
    'unknown keys': (n) => JSON.stringify({ name: 'a', password: 'b', ...keys(n * 5) }),
    'keys in place of text': (n) => JSON.stringify({ name: keys(n * 5), password: 'b' }),
  }),
  ...files('input', 'body', input(WorksheetDto), {
    'many rows': (n) =>
      JSON.stringify({ rows: list(n / 4, () => ({ scheme: 'a', value: 'b', records: 1, write: '' })) }),
  }),
  ...files('input', 'body', upload, {
    'a form of many parts': (n) => form(n / 20),
    'a form full of near boundaries': (n) => form(1).replace('x', long(n, '\r\n--')),
    'a file full of near boundaries': (n) =>
      form(1).replace('"a"', '"a"; filename="a"').replace('x', long(n, '\r\n--')),
  }),
  ...Object.entries({
    spaces: ' ',
    dashes: '-',
    signs: '>',
    slashes: '/',
    words: 'ab ',
    levels: 'OCEANS > ',
    entities: '&amp;',
    addresses: '>www.',
    pairs: 'Terra > ',
    digits: '1',
    brackets: '(',
    commas: 'a, ',
  }).map(([shape, unit]) => ({
    name: `keyword of up to 2,000 characters: ${shape}`,
    prepare(n) {
      const value = `a${unit.repeat((n / 10 - 3) / unit.length)} b`;
      const keywords = ['sciencekeywords', 'providers', 'any'].flatMap((scheme) => [
        { scheme, value },
        { scheme, value: 'Terra', longName: value },
      ]);
      const work = () => list(5, () => keywords.map((keyword) => validateKeyword(snapshot, keyword)));
      return { size: value.length, work };
    },
  })),
];

import { attribute, child, descendants, type Element, select, textAt } from '../../text/xml';
import { attributeName } from '../../text/xml/element';
import { tidy } from '../../text/normalise';
import type { RecordContent, StatedKeyword } from '../record';
import { readConceptLink } from '../readers/concept-links';
import { ISO_OWN_TOPICS, ISO_PROGRESS } from '../readers/dialects';
import { readShortName, readNameSlots, readTextKeyword, type KeywordTraits } from '../readers/stated';
import { readInThesaurus, thesaurusOf } from '../readers/thesauri';
import type { Format } from './format';

const STRING = 'CharacterString|Anchor';
/** NASA pads a location to five levels with NONE, and the detailed location follows. */
const LOCATION_LEVELS = 5;

function anchorOn(element: Element): KeywordTraits {
  const name = attributeName(element, 'href');
  const id = name && readConceptLink(element.attributes[name]!)?.id;
  return id ? { id, idSlot: { element, attribute: name } } : {};
}

function keywordsOf(block: Element): StatedKeyword[] {
  const code = select(block, 'type/MD_KeywordTypeCode')[0];
  const kind = attribute(code, 'codeListValue') || code?.text;
  const source = child(block, 'thesaurusName');
  const titles = select(source, `CI_Citation/title|alternateTitle/${STRING}`);
  const links = [source, ...titles].flatMap((it) => [attribute(it, 'title'), attribute(it, 'href')]);
  // GeoNetwork names the file of the thesaurus there.
  const codes = select(source, `CI_Citation/identifier/MD_Identifier/code/${STRING}`);
  const names = [...titles.map(({ text }) => text), ...links, ...codes.map(({ text }) => text)];
  const thesaurus = names.map((name) => thesaurusOf(name, kind)).find(Boolean);
  // NASA's own translator gives its location keywords no thesaurus.
  const unnamedPlaces = kind === 'place' && attribute(source, 'nilReason') !== undefined;

  return select(block, `keyword/${STRING}`).flatMap((element) => {
    const traits = { detailAt: LOCATION_LEVELS, ...anchorOn(element) };
    const linked = !thesaurus && readConceptLink(attribute(element, 'href') ?? '')?.isGcmd;
    const ours = thesaurus ?? (linked ? thesaurusOf('GCMD', kind) : undefined);
    if (ours) return readInThesaurus(ours, { element }, traits);
    return unnamedPlaces ? readTextKeyword('locations', { element }, { ...traits, free: true }) : [];
  });
}

/** NASA marks its short names by an element or a code space of its own, and puts the long name in the description. */
const identified = (scheme: string) => (owner: Element) =>
  select(owner, 'identifier/MD_Identifier|RS_Identifier').flatMap((identifier) => {
    const [short] = select(identifier, `code/${STRING}`);
    const space = textAt(identifier, `codeSpace/${STRING}`) ?? '';
    if (!short || /longname$/i.test(space)) return [];
    const marked = /^gov\.nasa\.esdis\.umm\.\w+shortname$/i.test(space) || owner.name.startsWith('EOS_');
    if (!marked) return readShortName(scheme, short, { free: true });
    const long = select(identifier, `description/${STRING}`).find(({ text }) => !/short ?name/i.test(text));
    return readNameSlots(
      scheme,
      short,
      { short: { element: short }, long: long && { element: long } },
      anchorOn(short),
    );
  });

const URL_TAGS = ['URLContentType', 'Type', 'Subtype'];
const URL_TYPE =
  /URLContentType: ?(\w{1,40}) {1,9}Type: ?([^:\n]{1,100}?)(?: {1,9}Subtype: ?([^:\n]{1,100}?))?(?=\s{1,99}\w{1,40}:|[ \t]{0,99}(?:\n|$))/;

/** NASA writes the type of a link into its description. */
function urlType(element: Element): StatedKeyword[] {
  const match = URL_TYPE.exec(element.text);
  if (!match) return [];
  const range: [number, number] = [match.index, match.index + match[0].length];
  const value = tidy(match.slice(1).filter(Boolean).join(' > '));
  return readTextKeyword('rucontenttype', { element }, { range, tags: URL_TAGS }).map((it) => ({ ...it, value }));
}

function progress(element: Element): StatedKeyword[] {
  const short = attribute(element, 'codeListValue') ? { element, attribute: 'codeListValue' } : { element };
  return readNameSlots('datasetprogress', element, { short }, ISO_PROGRESS);
}

const FIELDS: Record<string, (element: Element) => StatedKeyword[]> = {
  MD_Keywords: keywordsOf,
  MD_TopicCategoryCode: (it) => readShortName('isotopiccategory', it, ISO_OWN_TOPICS),
  MD_DataIdentification: (it) => select(it, 'status/MD_ProgressCode').flatMap(progress),
  MD_Format: (it) => select(it, `name/${STRING}`).flatMap((name) => readShortName('dataformat', name, { free: true })),
  CI_OnlineResource: (it) => select(it, `description/${STRING}`).flatMap(urlType),
  MI_Platform: identified('platforms'),
  EOS_Platform: identified('platforms'),
  MI_Instrument: identified('instruments'),
  EOS_Instrument: identified('instruments'),
  EOS_Sensor: identified('instruments'),
  MI_Operation: identified('projects'),
};

const IDENTIFIERS = ['fileIdentifier', 'metadataIdentifier'];

/** ISO 19139 in any layout, MENDS and SMAP among them, and ISO 19115-3, which keeps these names. */
function readIso(root: Element): RecordContent {
  const found = descendants(root, ...IDENTIFIERS, ...Object.keys(FIELDS));
  const identifier = found.find(({ name }) => IDENTIFIERS.includes(name));
  return {
    id: textAt(identifier, 'MD_Identifier/code/*') ?? textAt(identifier, '*') ?? null,
    keywords: found.flatMap((it) => FIELDS[it.name]?.(it) ?? []),
  };
}

export const iso19115: Format = {
  name: 'iso19115',
  title: 'ISO 19115',
  syntax: 'xml',
  schemes: 'any',
  endings: ['iso'],
  startsAt: ({ name }) => /^(M[DI]_Metadata|DS_Series|DS_DataSet)$/.test(name),
  read: readIso,
};

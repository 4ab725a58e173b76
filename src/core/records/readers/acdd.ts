import { attribute, type Element, select } from '../../formats/xml';
import { LIMITS } from '../../limits';
import type { Reading, Slot, StatedKeyword } from '../record';
import { valueOf } from './stated';
import { byThesaurus, type Thesaurus, thesaurusOf } from './thesauri';

// The Attribute Convention for Data Discovery: lists in global attributes, each with a `_vocabulary` beside it.

type Attribute = Slot & { name: string };
type Range = [from: number, to: number];

const LISTS = ['keywords', 'platform', 'instrument', 'project', 'iso_topic_category'];
/** The most separators that one keyword is taken to hold. */
const REACH = 8;
/** A line break beside a `>` only wraps a path. */
const ITEM = /"[^"]{0,2000}"|[^\s,;|](?:>\s+|\s+>|[^,;|\n]){0,4000}/g;
const PREFIX = /^([A-Za-z][\w.-]{0,40})\s*:\s*/;

function itemsOf(text: string): Range[] {
  const items: Range[] = [];
  for (const { 0: item, index } of text.matchAll(ITEM)) {
    const quote = /^".*"$/s.test(item) ? 1 : 0;
    items.push([index + quote, index + item.trimEnd().length - quote]);
  }
  return items;
}

/** With several vocabularies, each item and each vocabulary starts with a prefix: `GCMDSK:GCMD Science Keywords`. */
function prefixesOf(vocabulary: string): Map<string, string> {
  const named = vocabulary.split(/[,;\n]/).map((it) => it.trim().split(':'));
  return new Map(named.map(([prefix, title = '']) => [prefix!.trim().toLowerCase(), title]));
}

function keywordsIn(list: Attribute, vocabulary: string): StatedKeyword[] {
  const text = valueOf(list);
  const general = list.name === 'keywords';
  const kind = general ? '' : list.name;
  const prefixes = prefixesOf(vocabulary);
  const usual = thesaurusOf(
    list.name === 'iso_topic_category' ? list.name : /gcmd|global change master/i.test(vocabulary) ? 'GCMD' : '',
    kind,
  );
  const items = itemsOf(text);
  const keywords: StatedKeyword[] = [];
  for (const [index, [from, to]] of items.entries()) {
    const item = text.slice(from, to);
    const [lead = '', prefix] = PREFIX.exec(item) ?? [];
    let thesaurus: Thesaurus | undefined;
    if (prefix) thesaurus = thesaurusOf(prefixes.get(prefix.toLowerCase()), kind) ?? thesaurusOf(prefix, kind);
    // Files mix words of their own in with the paths, and often name no vocabulary.
    else if (!vocabulary.trim() && general && /^earth science( services)?\s*>/i.test(item))
      thesaurus = thesaurusOf('GCMD');
    else if (!general || item.includes('>')) thesaurus = usual;
    if (!thesaurus) continue;
    const reach = text[to] === '"' ? [] : items.slice(index + 1, index + 1 + REACH).map(([, end]) => end);
    keywords.push(...byThesaurus(thesaurus, list, { range: [from + lead.length, to], reach }));
    if (keywords.length > LIMITS.keywordsPerRequest) break;
  }
  return keywords;
}

function read(attributes: Attribute[]): Omit<Reading, 'format'> {
  const texts = new Map<string, string>();
  for (const it of attributes)
    texts.set(it.name, texts.has(it.name) ? `${texts.get(it.name)},${valueOf(it)}` : valueOf(it));
  const vocabularyOf = (name: string) => texts.get(`${name}_vocabulary`)?.slice(0, LIMITS.textLength) ?? '';
  const lists = attributes.filter(({ name }) => LISTS.includes(name));
  return {
    id: texts.get('id')?.trim() || null,
    keywords: lists.flatMap((it) => keywordsIn(it, vocabularyOf(it.name))),
  };
}

export function readNcml(root: Element): Reading {
  const attributes = select(root, 'attribute').map((element) => ({
    element,
    name: attribute(element, 'name')?.toLowerCase() ?? '',
    attribute: 'value' in element.attributes ? 'value' : undefined,
  }));
  return { format: 'ncml', ...read(attributes) };
}

export function readCdl(root: Element): Reading {
  const { id, keywords } = read(root.children.map((element) => ({ element, name: element.name.toLowerCase() })));
  return { format: 'cdl', id: id ?? (root.text || null), keywords };
}

import { groupBy } from '../../collections';
import { ValidsError } from '../../errors';
import { LIMITS } from '../../limits';
import { LEVEL_SEPARATOR_SOURCE } from '../../validation/notation';
import type { RecordContent, Slot, StatedKeyword } from '../record';
import { valueOf } from './stated';
import { readInThesaurus, CATEGORY, COLON_PATH, type Thesaurus, thesaurusOf } from './thesauri';

/** The schemes that the attributes of ACDD are meant for. */
export const ACDD_SCHEMES = ['sciencekeywords', 'locations', 'platforms', 'instruments', 'projects', 'providers'];

// The Attribute Convention for Data Discovery: lists in global attributes, each with a `_vocabulary` beside it.

export type Attribute = Slot & { name: string };
type Range = [from: number, to: number];

const LISTS = ['keywords', 'platform', 'instrument', 'project', 'iso_topic_category'];
/** The most separators that one keyword is taken to hold. */
const REACH = 8;
/** A line break beside a `>` only wraps a path. */
const itemUpTo = (ends: string) =>
  new RegExp(String.raw`"[^"]{0,2000}"|[^\s,;|](?:&gt;|>[ \t\r]{0,9}\n|\n[ \t]{0,99}>|[^${ends}\n]){0,4000}`, 'g');
const [ITEM, ITEM_WITH_BARS] = [itemUpTo(',;|'), itemUpTo(',;')];
/** Anything that may separate the levels of a path. */
const STEP = new RegExp(String.raw`${LEVEL_SEPARATOR_SOURCE}|[\t/]| - `, 'i');
/** ERDDAP makes keywords such as `atmosphere/ocean` from the words of a title. */
const TWO_WORDS = /^[a-z-]+\/[a-z-]+$/;
const PREFIX = /^([A-Za-z][\w.-]{0,40})\s*:\s*/;

const MAX_ITEMS = 10 * LIMITS.keywordsPerRequest;

/**
 * The text of an attribute. In NcML, each character of `separator` ends one of several values. It becomes a semicolon,
 * which ends an item too and keeps every offset.
 */
export function listText(list: Slot): string {
  const signs = list.element.name === 'attribute' && list.element.attributes.separator?.replace(/[\s\w,;>]/g, '');
  if (!signs) return valueOf(list);
  return valueOf(list).replace(/[^\s\w]/g, (sign) => (signs.includes(sign) ? ';' : sign));
}

function itemsOf({ name }: Attribute, text: string): Range[] {
  const items: Range[] = [];
  // Among keywords that have no `>`, a bar separates levels instead of items.
  const pattern = name === 'keywords' && !/>|\| ?gcmd/i.test(text) ? ITEM_WITH_BARS : ITEM;
  for (const { 0: item, index } of text.matchAll(pattern)) {
    const quote = /^".*"$/s.test(item) ? 1 : 0;
    if (items.push([index + quote, index + item.trimEnd().length - quote]) <= MAX_ITEMS) continue;
    throw new ValidsError('unprocessable', `A list has more than the limit of ${MAX_ITEMS} items.`);
  }
  return items;
}

/** With several vocabularies, each item and each vocabulary starts with a prefix: `GCMDSK:GCMD Science Keywords`. */
function prefixesOf(vocabulary: string): Map<string, string> {
  const named = vocabulary.split(/[,;\n]/).map((it) => it.trim().split(':'));
  return new Map(named.map(([prefix, title = '']) => [prefix!.trim().toLowerCase(), title]));
}

/** Tells the thesaurus of an item of the attribute `name`, by its prefix if it has one. */
function thesauriOf(name: string, vocabulary: string) {
  const general = name === 'keywords';
  const kind = general ? '' : name;
  const prefixes = prefixesOf(vocabulary);
  const gcmd = thesaurusOf('GCMD', kind);
  const usual = thesaurusOf(name) ?? (/gcmd|global change master/i.test(vocabulary) ? gcmd : undefined);
  return (item: string, prefix: string | undefined): Thesaurus | undefined => {
    if (prefix) return thesaurusOf(prefixes.get(prefix.toLowerCase()), kind) ?? thesaurusOf(prefix, kind);
    if (!general) return usual;
    // Files mix their own words with the paths and often name no vocabulary, so only items that look like paths count.
    if (!(STEP.test(item) || COLON_PATH.test(item)) || TWO_WORDS.test(item)) return undefined;
    return vocabulary ? usual : gcmd;
  };
}

function keywordsIn(list: Attribute, vocabulary: string, thesaurusFor: ReturnType<typeof thesauriOf>): StatedKeyword[] {
  const [text, written] = [listText(list), valueOf(list)];
  const items = itemsOf(list, text);
  return items.flatMap(([from, to], index) => {
    const item = text.slice(from, to);
    const [lead = '', prefix] = PREFIX.exec(item) ?? [];
    const thesaurus = thesaurusFor(item, prefix);
    if (!thesaurus) return [];
    const next = text[to] === '"' ? [] : items.slice(index + 1, index + 1 + REACH).map(([, end]) => end);
    // A keyword never runs on past a declared separator, which is where the two texts differ.
    const reach = text === written ? next : next.filter((end) => text.slice(to, end) === written.slice(to, end));
    const presumed =
      list.name === 'keywords' &&
      !prefix &&
      !(vocabulary && item.includes('>')) &&
      !CATEGORY.test(item.split(STEP)[0]!.trim());
    return readInThesaurus(thesaurus, list, { range: [from + lead.length, to], reach, presumed });
  });
}

export function readAttributes(attributes: Attribute[]): RecordContent {
  const named = groupBy(attributes, ({ name }) => name);
  const textOf = (name: string) => named.get(name)?.map(listText).join().trim() ?? '';
  const keywords: StatedKeyword[] = [];
  for (const name of LISTS) {
    const vocabulary = textOf(`${name}_vocabulary`).slice(0, LIMITS.textLength);
    const thesaurusFor = thesauriOf(name, vocabulary);
    for (const list of named.get(name) ?? []) {
      // A record past this limit is refused, so there is no need to read on.
      if (keywords.length > LIMITS.keywordsPerRequest) break;
      for (const keyword of keywordsIn(list, vocabulary, thesaurusFor)) keywords.push(keyword);
    }
  }
  return { id: textOf('id') || null, keywords };
}

/** For the attributes of a variable or a group, where `platform` and `instrument` name other variables. */
export const readKeywordsOnly = (attributes: Attribute[]): StatedKeyword[] =>
  readAttributes(attributes.filter(({ name }) => name.startsWith('keywords'))).keywords;

// Finds GCMD paths in places that name no GCMD thesaurus. This search runs after the reader of every format.
import type { Element } from '../../text/xml';
import { GCMD_PREFIX } from '../../validation/notation';
import { isPlaceholder } from '../checking/placeholders';
import type { Slot, StatedKeyword } from '../record';
import { listText, readAttributes } from './acdd';
import { LEVEL_SIGN, valueOf } from './stated';
import { COLON_PATH, thesaurusOf } from './thesauri';

const KEYWORD_FIELD = /keyword|subject|theme|key$|^(tags?|variable)$/i;
const THESAURUS_FIELD = /thesaurus|vocabulary$|scheme(uri)?$|termset$|codespace$|kt$/i;
const NO_THESAURUS = /^(none|free.?text|uncontrolled.*)$/i;
/** Elements that only hold the text of the field around them. */
const WRAPPERS = new Set(['CharacterString', 'Anchor', 'name', 'value', '@value', 'label', 'term']);
const STARTS_AS_PATH = /"?\s*(?:<!\[CDATA\[\s*)?(?:earth science(?: services)?|science keywords)\s*[^\w\s<"]/iy;
const SHORTEST_PATH = 9;
const THREE_ITEMS = /^[^,;]*[,;][^,;]*[,;]/;

/** NcML and ERDDAP give the name of a field in an attribute. */
const nameOf = (element: Element) => (element.name.startsWith('att') && element.attributes.name) || element.name;

function slotOf(element: Element): Slot {
  const { name, attributes } = element;
  const attribute = name === 'variable' ? 'vocabulary_name' : name === 'attribute' ? 'value' : undefined;
  return attribute && attribute in attributes ? { element, attribute } : { element };
}

const firstText = ({ text, children }: Element): string | undefined =>
  text.trim() || children.map(firstText).find(Boolean);

/** Formats name a thesaurus in an attribute or a child of the field, or of the element around it. */
function thesaurusNames(holder: Element | undefined): string[] {
  if (!holder) return [];
  const inAttributes = Object.entries(holder.attributes).filter(([name]) => THESAURUS_FIELD.test(name));
  const inChildren = holder.children.filter((it) => THESAURUS_FIELD.test(nameOf(it)) && !/^standard/.test(nameOf(it)));
  return [
    ...inAttributes.map(([, value]) => value.trim()),
    ...inChildren.map((it) => firstText(it) ?? it.attributes.value ?? ''),
  ];
}

/** Whether these names say that a keyword belongs to some other thesaurus. */
export function isForeign(names: readonly (string | undefined)[]): boolean {
  const real = names.filter((name) => name?.trim() && !isPlaceholder(name) && !NO_THESAURUS.test(name.trim()));
  return real.length > 0 && !real.some((name) => thesaurusOf(name));
}

/** A single slash or dash, as in `Atmosphere/Clouds`, does not make a path. */
const mayBePath = (text: string) =>
  LEVEL_SIGN.test(text) || COLON_PATH.test(text) || text.split(/[\t/]| - /, 3).length > 2;

/** The possible GCMD paths in a text, which can list several. `isPlainPath` later decides which of them count. */
export function pathsIn(slot: Slot, foreign = false): StatedKeyword[] {
  const text = valueOf(slot);
  if (!mayBePath(text) && !GCMD_PREFIX.test(text)) return [];
  return readAttributes([{ ...slot, name: 'keywords' }]).keywords.flatMap((stated): StatedKeyword[] => {
    const from = stated.layout.kind === 'text' ? stated.layout.from : 0;
    if (/gcmd[\w-]*\s*:\s*$/i.test(text.slice(Math.max(0, from - 50), from))) return [stated];
    return mayBePath(stated.value) ? [{ ...stated, presumed: true, stray: foreign ? 'foreign' : 'unnamed' }] : [];
  });
}

/**
 * Looks through all the fields of a record. `strays` are the paths that the format's reader did not take: any in a
 * keyword field, and elsewhere those that start a value. `lists` are the keyword fields with three or more items.
 */
export function scanFields(
  source: string,
  root: Element,
  read: readonly StatedKeyword[],
  overridden: readonly Element[] = [],
): { strays: StatedKeyword[]; lists: Slot[] } {
  const taken = new Set([...read.map(({ element }) => element), ...overridden]);
  const isOverridden = new Set(overridden);
  const foreignIn = new Map<Element | undefined, boolean>();
  const namesForeign = (holder: Element | undefined) =>
    foreignIn.get(holder) ?? foreignIn.set(holder, isForeign(thesaurusNames(holder))).get(holder)!;
  const found: StatedKeyword[][] = [];
  const lists: Slot[] = [];
  const visit = (element: Element): void => {
    if (element.children.length > 0) {
      if (!taken.has(element)) for (const it of element.children) visit(it);
      return;
    }
    if (element.end - element.start < SHORTEST_PATH) return;
    const field = (WRAPPERS.has(element.name) && element.parent) || element;
    const name = nameOf(field);
    const listsKeywords = KEYWORD_FIELD.test(name) && !THESAURUS_FIELD.test(name);
    if (listsKeywords && THREE_ITEMS.test(listText(slotOf(element))) && !isOverridden.has(element)) {
      lists.push(slotOf(element));
    }
    // Testing the source first avoids decoding the text of every element.
    STARTS_AS_PATH.lastIndex = element.contentStart;
    if (!(listsKeywords || STARTS_AS_PATH.test(source)) || taken.has(element)) return;
    found.push(pathsIn(slotOf(element), !listsKeywords || namesForeign(field) || namesForeign(field.parent)));
  };
  visit(root);
  return { strays: found.flat(), lists };
}

import { SaxesParser } from 'saxes';
import { fileError } from '../../errors';
import { LIMITS } from '../../limits';
import { MAX_ELEMENTS, PlainElement } from './build';
import type { Element } from './element';
import { declaredEntities, entitiesIn, REFERENCE } from './entities';
import { lineCounter } from './lines';
import { XmlElement } from './source';

/** The most attributes of one element. The parser holds them all in memory at once. */
const MAX_ATTRIBUTES = 10_000;
/** The most characters that all references to declared entities may stand for. */
const MAX_EXPANSION = 1_000_000;

/**
 * Reads untrusted XML into a tree. Nothing is ever loaded, and only short internal entities are expanded.
 * If `isRootless` allows more elements after the first, they all become the children of a root that has no name.
 */
export function parseXml(text: string, file: string, isRootless?: (first: Element) => boolean): Element {
  // Files pasted from a browser or cut from a template often have blank lines before the declaration.
  const skipped = Math.max(0, text.search(/\S/));
  const parser = new SaxesParser({ position: false, xmlns: false });
  const here = () => skipped + parser.position;
  const lineOf = lineCounter(text);
  const refuse = (offset: number, cause: string) => fileError(file, lineCounter(text)(offset), cause);
  let root: Element | undefined;
  let open: Element | undefined;
  let closed: Element | undefined;
  let entities: Map<string, string> | undefined;
  let depth = 0;
  let count = 0;
  let attributes = 0;
  // Elements of one name share its strings.
  const names = new Map<string, [prefix: string, local: string]>();

  parser.on('doctype', () => {
    const prolog = text.slice(0, here()).replace(/<!--[^]*?(-->|$)/g, (comment) => ' '.repeat(comment.length));
    const at = prolog.indexOf('<!ENTITY');
    if (at < 0) return;
    entities = entitiesIn(text.slice(0, here()), (cause) => refuse(at, `${cause}.`));
    let expansion = 0;
    for (const { 1: name = '', index } of text.matchAll(REFERENCE)) {
      const value = entities.get(name);
      if (value === undefined) continue;
      // The parser only needs to know the name, since values are read from the source.
      parser.ENTITIES[name] = '';
      if ((expansion += value.length) <= MAX_EXPANSION) continue;
      throw refuse(index, `The entities expand to more than the limit of ${MAX_EXPANSION} characters.`);
    }
  });
  parser.on('attribute', () => {
    if (++attributes <= MAX_ATTRIBUTES) return;
    throw refuse(here(), `An element has more than the limit of ${MAX_ATTRIBUTES} attributes.`);
  });
  parser.on('opentag', ({ name }) => {
    attributes = 0;
    const end = here();
    const start = tagStart(text, end);
    if (++depth > LIMITS.nesting) {
      throw refuse(start, `The XML is nested deeper than the limit of ${LIMITS.nesting} levels.`);
    }
    if (++count > MAX_ELEMENTS) throw refuse(start, `The XML has more than the limit of ${MAX_ELEMENTS} elements.`);
    let parts = names.get(name);
    if (!parts) {
      const local = name.indexOf(':') + 1;
      names.set(name, (parts = [name.slice(0, local), name.slice(local)]));
    }
    open = new XmlElement(text, parts[0], parts[1], open, lineOf(start), start);
    open.contentStart = open.contentEnd = end;
    root ??= open;
  });
  parser.on('closetag', ({ isSelfClosing }) => {
    closed = open!;
    closed.end = here();
    if (!isSelfClosing) closed.contentEnd = tagStart(text, closed.end);
    open = closed.parent;
    depth--;
  });
  parser.on('error', ({ message }) => {
    const another = message.includes('only one root');
    if (another && root!.name && isRootless?.(root!)) open = root = rootAround(root!, text);
    // The parser takes every tag and CDATA section after the first root to be outside it.
    if (root?.name === '' && (another || (depth > 0 && message.includes('outside of root')))) return;
    const { offset, cause } = explain(message.replace(/\.$/, ''), text, Math.min(here(), text.length), open, closed);
    throw refuse(offset, `The XML is not well-formed: ${cause}.`);
  });
  parser.write(text.slice(skipped));
  parser.close();
  if (entities) declaredEntities.set(root!, entities);
  return root!;
}

const LESS_THAN = 0x3c;

/** Where the tag that ends at `end` starts. Tags are short, so a loop is quicker than a call of `lastIndexOf`. */
function tagStart(text: string, end: number): number {
  let start = end - 1;
  while (start > 0 && text.charCodeAt(start) !== LESS_THAN) start--;
  return start;
}

function rootAround(first: Element, text: string): Element {
  const root = new PlainElement('', undefined, 1, 0);
  root.children = [Object.assign(first, { parent: root })];
  root.contentEnd = root.end = text.length;
  return root;
}

/** Matches an `&` that starts no reference. The other alternatives skip comments, CDATA and processing instructions. */
const BARE_AMPERSAND = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|&(?!#?[\w.:-]+;)/g;

function explain(message: string, text: string, position: number, open?: Element, closed?: Element) {
  const read = text.slice(0, position);
  const offset = Math.max(0, position - 1);
  // After a bare `&` the parser reads on to the next semicolon, so it reports the error at the wrong place.
  for (const { 0: found, index } of read.matchAll(BARE_AMPERSAND)) {
    if (found === '&') return { offset: index, cause: 'an "&" must be written as "&amp;"' };
  }
  const tag = (element: Element) => `<${element.prefix}${element.name}> of line ${element.line}`;
  if (message === 'undefined entity') {
    const entity = read.slice(read.lastIndexOf('&')).slice(0, 80);
    return { offset, cause: `the entity ${entity} is not one of XML's own; write the character itself` };
  }
  if (message === 'unexpected close tag' && closed) {
    return { offset, cause: `${read.slice(read.lastIndexOf('<')).slice(0, 80)} does not close ${tag(closed)}` };
  }
  if (message.startsWith('unclosed tag') && open) return { offset, cause: `it ends before ${tag(open)} is closed` };
  return { offset, cause: message.slice(0, 200) };
}

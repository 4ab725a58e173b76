import { declaredEncoding } from '../../text/xml/decode';
import { touchesEntity } from '../../text/xml/entities';
import { valueOf } from '../readers/stated';
import type { RecordDocument, Slot } from '../record';
import { attributeSpan, runAt, runsOf, offsetInSource } from '../syntax/runs';
import type { Edit } from './edits';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' };

/**
 * Whether non-ASCII characters may be written as they are. A file of plain ASCII reads as UTF-8 here, but other
 * programs go by its declaration.
 */
function isUnicode({ text, encoding }: RecordDocument): boolean {
  return encoding.startsWith('utf') && (declaredEncoding(text) ?? 'utf').startsWith('utf');
}

/** Matches a character that some syntax escapes. */
const NEEDS_ESCAPE = /[^ -~]|[&<>"'\\]/;

interface Context {
  /** The quote around an attribute. */
  quote?: string;
  cdata?: boolean;
  /** The source that is replaced, whose way of writing `>` is kept. */
  before?: string;
}

/** A value as source, without the quotes around it. */
export function escape(document: RecordDocument, value: string, { quote, cdata, before }: Context = {}): string {
  if (!NEEDS_ESCAPE.test(value)) return value;
  const unicode = isUnicode(document);
  if (document.syntax === 'cdl') return value.replace(/["\\]/g, '\\$&');
  if (document.syntax === 'json') {
    const source = JSON.stringify(value).slice(1, -1);
    return unicode ? source : source.replace(/[^ -~]/g, (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}`);
  }
  const reference = (character: string) => `&#${character.codePointAt(0)};`;
  if (cdata) {
    const source = value.replaceAll(']]>', ']]]]><![CDATA[>');
    return unicode ? source : source.replace(/[^ -~]/gu, (it) => `]]>${reference(it)}<![CDATA[`);
  }
  const bare = before?.includes('>') && !value.includes(']]>');
  const source = value.replace(new RegExp(`[&<${bare ? '' : '>'}${quote ?? ''}]`, 'g'), (it) => ENTITIES[it]!);
  return unicode ? source : source.replace(/[^ -~]/gu, reference);
}

/** Replaces part of a value. Comments, CDATA marks and the breaks between strings within it all stay. */
export function replaceRange(document: RecordDocument, slot: Slot, from: number, to: number, value: string): Edit[] {
  const all = runsOf(document, slot);
  if (all.length === 0) return [fillEmpty(document, slot, value)];
  const first = runAt(all, from === to ? from - 1 : from);
  const runs = all.slice(first, Math.max(first, runAt(all, to - 1)) + 1);
  const edits = runs.map((run) => ({ start: offsetInSource(run, from), end: offsetInSource(run, to), source: '' }));
  const { text } = document;
  const quote = slot.attribute && text[all[0]!.start - 1];
  const before = text.slice(edits[0]!.start, edits.at(-1)!.end);
  edits[0]!.source = escape(document, value, { quote, cdata: runs[0]!.cdata, before });
  return edits;
}

/** The text of a declared entity may be used elsewhere too, so it is never rewritten. */
export const rewritesEntity = ({ text, root }: RecordDocument, edits: readonly Edit[]): boolean =>
  edits.some((edit) => touchesEntity(text, root, edit));

/** Replaces a value, but not the white space around it. */
export function setValue(document: RecordDocument, slot: Slot, value: string): Edit[] {
  const old = valueOf(slot);
  const from = old.trim() ? old.length - old.trimStart().length : 0;
  return replaceRange(document, slot, from, old.trimEnd().length || old.length, value);
}

function fillEmpty(document: RecordDocument, { element, attribute }: Slot, value: string): Edit {
  const { text, syntax } = document;
  const { contentStart, contentEnd, end, prefix, name } = element;
  if (attribute !== undefined) {
    const [start] = attributeSpan(text, element, attribute)!;
    return { start, end: start, source: escape(document, value, { quote: text[start - 1] }) };
  }
  const source = escape(document, value);
  if (syntax !== 'xml') return { start: contentStart, end: contentEnd, source: `"${source}"` };
  if (contentEnd < end) return { start: contentEnd, end: contentEnd, source };
  return { start: end - 2, end, source: `>${source}</${prefix}${name}>` };
}

export function setAttribute(document: RecordDocument, slot: Required<Slot>, value: string): Edit[] {
  const { element, attribute } = slot;
  if (attribute in element.attributes) return setValue(document, slot, value);
  const start = element.start + 1 + element.prefix.length + element.name.length;
  return [{ start, end: start, source: ` ${attribute}="${escape(document, value, { quote: '"' })}"` }];
}

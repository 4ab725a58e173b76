import { fileError } from '../../errors';
import type { Element } from '../../text/xml';
import { MAX_ELEMENTS, PlainElement } from '../../text/xml/build';
import { lineCounter } from '../../text/xml/lines';
import { LIMITS } from '../../limits';
import { stringEnd } from './cdl';

/** An open object or list, with the name and the start that its next value takes. */
interface Open {
  element: Element;
  close: '}' | ']';
  name: string;
  start?: number;
}

const WANTED = { value: 'a value', name: 'a name in quotes', colon: '":"', comma: '","', end: 'the end of the file' };
const LITERAL = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;

const WORD = /[^ \t\r\n{}[\]:,"]+/y;

function wordEnd(text: string, start: number): number {
  WORD.lastIndex = start;
  WORD.test(text);
  return WORD.lastIndex;
}

/** A string with no escape and no control character, which is most of them, needs no parsing. */
const PLAIN_STRING = /^"[ !#-[\]-\uffff]*"$/;

function stringOf(quoted: string): string | undefined {
  if (quoted.length < 1000 && PLAIN_STRING.test(quoted)) return quoted.slice(1, -1);
  try {
    return JSON.parse(quoted) as string;
  } catch {
    return undefined;
  }
}

/**
 * JSON as a tree of elements. A member starts at its name, an item of a list at its value; the content is the value,
 * quotes included. `null` has no text.
 */
export function parseJsonTree(text: string, file: string): Element {
  const lineOf = lineCounter(text);
  const top = new PlainElement('', undefined, 1, 0);
  const open: Open[] = [];
  let wanted: keyof typeof WANTED = 'value';
  let [count, previous] = [0, ''];
  let start = 0;
  const refuse = (cause: string) => fileError(file, lineOf(start), `The JSON ${cause}.`);

  for (let end = 0; end < text.length;) {
    start = end;
    const mark = text[start]!;
    end++;
    if (mark === ' ' || mark === '\n' || mark === '\r' || mark === '\t') continue;
    const isString = mark === '"';
    if (isString) end = stringEnd(text, start);
    else if (!'{}[]:,'.includes(mark)) end = wordEnd(text, start);
    const value = isString ? stringOf(text.slice(start, Math.max(start, end))) : text.slice(start, end);
    if (value === undefined || (!isString && /^\d/.test(value) && !LITERAL.test(value))) {
      throw refuse('is not valid: a string or number here is malformed');
    }
    const around = open.at(-1);

    if (mark === around?.close && (wanted === 'comma' || previous === '{' || previous === '[')) {
      if (mark === '}') around.element.contentEnd = around.element.end = end;
      open.pop();
      wanted = open.length > 0 ? 'comma' : 'end';
    } else if (wanted === 'comma' && mark === ',') wanted = around!.close === '}' ? 'name' : 'value';
    else if (wanted === 'colon' && mark === ':') wanted = 'value';
    else if (wanted === 'name' && isString) {
      [around!.name, around!.start, wanted] = [value, start, 'colon'];
    } else if (wanted !== 'value' || !('"{['.includes(mark) || LITERAL.test(value))) {
      throw refuse(`is not valid: ${WANTED[wanted]} is expected here`);
    } else if (mark === '[') {
      open.push({ element: around?.element ?? top, close: ']', name: around?.name ?? '' });
    } else {
      if (++count > MAX_ELEMENTS) throw refuse(`has more than the limit of ${MAX_ELEMENTS} values`);
      const element = around
        ? new PlainElement(around.name, around.element, lineOf(start), around.start ?? start)
        : top;
      element.contentStart = start;
      element.contentEnd = element.end = end;
      if (mark === '{') open.push({ element, close: '}', name: '' });
      else if (mark !== 'n') element.text = value;
      wanted = mark === '{' ? 'name' : around ? 'comma' : 'end';
    }
    if (open.length > LIMITS.nesting) throw refuse(`is nested deeper than the limit of ${LIMITS.nesting} levels`);
    previous = mark;
  }
  if (wanted !== 'end') throw fileError(file, lineOf(text.length), 'The JSON is not valid: it is cut short.');
  return top;
}

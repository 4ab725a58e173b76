import { printParseErrorCode, visit } from 'jsonc-parser';
import { fileError } from '../../errors';
import type { Element } from '../../formats/xml';
import { MAX_ELEMENTS, OpenElement } from '../../formats/xml/build';
import { lineCounter } from '../../formats/xml/lines';
import { LIMITS } from '../../limits';

/**
 * JSON as a tree of elements. A member starts at its name, an item of a list at its value; the content is the value,
 * quotes included. `null` has no text.
 */
export function parseJsonTree(text: string, file: string): Element {
  const refuse = (offset: number, cause: string) => fileError(file, lineCounter(text)(offset), cause);
  const top = new OpenElement('', undefined, 1, 0);
  /** Each open object or list, with the name that its next value takes. */
  const open: { element: Element; name: string; start?: number }[] = [];
  let count = 0;

  const add = (offset: number, length: number, line: number) => {
    if (++count > MAX_ELEMENTS) throw refuse(offset, `The JSON has more than the limit of ${MAX_ELEMENTS} values.`);
    const around = open.at(-1);
    const element = around ? new OpenElement(around.name, around.element, line + 1, around.start ?? offset) : top;
    element.contentStart = offset;
    element.contentEnd = element.end = offset + length;
    return element;
  };
  const enter = (offset: number, element: Element, name: string) => {
    if (open.push({ element, name }) <= LIMITS.nesting) return;
    throw refuse(offset, `The JSON is nested deeper than the limit of ${LIMITS.nesting} levels.`);
  };
  visit(
    text,
    {
      onObjectBegin: (offset, length, line) => enter(offset, add(offset, length, line), ''),
      onObjectProperty: (name, start) => void Object.assign(open.at(-1)!, { name, start }),
      onObjectEnd: (offset) => {
        const { element } = open.pop()!;
        element.contentEnd = element.end = offset + 1;
      },
      onArrayBegin: (offset) => enter(offset, open.at(-1)?.element ?? top, open.at(-1)?.name ?? ''),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: (value: string | number | boolean | null, offset, length, line) => {
        add(offset, length, line).text = String(value ?? '');
      },
      onError: (code, offset) => {
        const fault = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
        throw refuse(
          offset,
          `The JSON is not valid: ${offset < text.length ? fault.toLowerCase() : 'it is cut short'}.`,
        );
      },
    },
    { disallowComments: true },
  );
  return top;
}

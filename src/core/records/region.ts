import { memoize } from '../collections';
import { lineStarts } from '../text/xml/lines';
import type { RecordDocument, StatedKeyword } from './record';
import { sourceOffset } from './syntax/runs';

/** A stretch of a file. Lines and columns count from 1, columns in UTF-16 units, and `endColumn` is just past the end. */
export interface Region {
  startLine: number;
  startColumn: number;
  endLine: number;
  endColumn: number;
}

/** The offsets at which lines start. They are cached by the file's top element, since its records share one text. */
const cached = memoize<object, { starts?: number[] }>(() => ({}));

/** Where a keyword is written: its text or, where it is spread over several elements, the element around them. */
export function regionOf(document: RecordDocument, { layout, element }: StatedKeyword): Region {
  let top = document.root;
  while (top.parent) top = top.parent;
  const starts = (cached(top).starts ??= lineStarts(document.text));
  const inText = layout.kind === 'text' && layout.to > layout.from;
  const [startLine, startColumn] = placeOf(
    starts,
    inText ? sourceOffset(document, layout, layout.from) : element.start,
  );
  const [endLine, endColumn] = placeOf(
    starts,
    inText ? sourceOffset(document, layout, layout.to - 1) + 1 : element.end,
  );
  return { startLine, startColumn, endLine, endColumn };
}

function placeOf(starts: readonly number[], offset: number): [line: number, column: number] {
  let [low, high] = [0, starts.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (starts[middle]! <= offset) low = middle;
    else high = middle;
  }
  return [low + 1, offset - starts[low]! + 1];
}

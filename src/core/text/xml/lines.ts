/**
 * Gives the start of the line after each offset, or Infinity in the last line. A lone carriage return ends a line too,
 * but few texts have one, and searching for one character is much quicker than for a pattern.
 */
function nextLineIn(text: string): (offset: number) => number {
  if (!text.includes('\r') || !/\r(?!\n)/.test(text)) return (offset) => text.indexOf('\n', offset) + 1 || Infinity;
  const lineEnd = /\r\n?|\n/g;
  return (offset) => ((lineEnd.lastIndex = offset), lineEnd.test(text) ? lineEnd.lastIndex : Infinity);
}

/** Gives the line, from 1, of offsets that are asked for in rising order. It reads the text once. */
export function lineCounter(text: string): (offset: number) => number {
  const after = nextLineIn(text);
  let line = 1;
  let next = after(0);
  return (offset) => {
    for (; next <= offset; next = after(next)) line++;
    return line;
  };
}

/** The offsets at which the lines of a text start. */
export function lineStarts(text: string): number[] {
  const after = nextLineIn(text);
  const starts = [];
  for (let at = 0; at < Infinity; at = after(at)) starts.push(at);
  return starts;
}

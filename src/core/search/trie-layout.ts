/**
 * By character code, a bit that never falls as the code rises. The digits (from code 48) share bits 0 to 4, a to z (97
 * to 122) have bits 5 to 30, and all later characters share bit 31.
 */
const BITS = Int32Array.from(
  { length: 124 },
  (_, letter) => 1 << (letter < 97 ? Math.min(Math.max(letter - 48, 0) >> 1, 4) : letter - 92),
);
export const bitOf = (letter: number) => BITS[letter < 123 ? letter : 123]!;

/** The fields of a node, which are side by side because lookups are limited by memory access. */
export const enum Field {
  /** The length of its prefix. */
  Depth,
  /** Added to a depth on the way to the node, this is the position of that letter in `path`. */
  Path,
  FirstChild,
  EndOfChildren,
  /** A bit for the first letter of each child. Each lower bit stands for at least one child that comes earlier. */
  ChildBits,
  /** The items of all the terms with its prefix. Those of the term that ends there come first. */
  From,
  EndOfTerm,
  To,
  Count,
}

/** The nodes of sorted terms. `starts` tells where the items of each term begin. */
export function layOut(terms: readonly string[], starts: readonly number[]) {
  const most = 2 * terms.length + 1;
  const nodes = new Int32Array(most * Field.Count);
  const letters = new Uint16Array(most);
  const path = new Uint16Array(terms.reduce((sum, term) => sum + term.length, 0));
  // By node, the run of terms that have its prefix.
  const [firsts, ends] = [new Int32Array(most), new Int32Array(most)];
  ends[0] = terms.length;
  let [free, written] = [1, 0];
  for (let node = 0; node < free; node++) {
    const at = node * Field.Count;
    const depth = nodes[at + Field.Depth]!;
    const end = ends[node]!;
    let next = firsts[node]!;
    nodes[at + Field.From] = starts[next]!;
    if (next < end && terms[next]!.length === depth) next++;
    nodes[at + Field.EndOfTerm] = starts[next]!;
    nodes[at + Field.To] = starts[end]!;
    nodes[at + Field.FirstChild] = free;
    for (; next < end; free++) {
      const first = terms[(firsts[free] = next)]!;
      const letter = (letters[free] = first.charCodeAt(depth));
      while (next < end && terms[next]!.charCodeAt(depth) === letter) next++;
      ends[free] = next;
      const shared = firsts[free] === next - 1 ? first.length : sharedLength(first, terms[next - 1]!, depth);
      nodes[at + Field.ChildBits]! |= bitOf(letter);
      nodes[free * Field.Count + Field.Depth] = shared;
      nodes[free * Field.Count + Field.Path] = written - depth;
      for (let place = depth; place < shared; place++) path[written++] = first.charCodeAt(place);
    }
    nodes[at + Field.EndOfChildren] = free;
  }
  return { nodes: nodes.slice(0, free * Field.Count), letters: letters.slice(0, free), path: path.slice(0, written) };
}

/** How many letters two texts begin with alike, given that the first `length` are. */
function sharedLength(a: string, b: string, length: number): number {
  while (length < a.length && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return length;
}

import { countBits } from './bits';
import { SuffixFilter } from './suffix-filter';
import { bitOf, Field, layOut } from './trie-layout';

/** Called with each run `items[from..to)` that a lookup finds. An item may come more than once. */
export type Visit = (from: number, to: number, edits: number) => void;

interface Lookup {
  text: string;
  /** The most edits allowed. */
  most: number;
  /** Whether the text may be only a prefix of the term. */
  open: boolean;
  /** The last allowed edit cannot lead to a term if it is made before this position. */
  lastEditFrom: number;
  visit: Visit;
}

/** A second edit is not tried among the first letters, where the trie is widest. */
const SECOND_EDIT_FROM = 3;

/**
 * A trie from terms to lists of numbers. The numbers of a term are one run of `items`, and so are those of all terms
 * that share a prefix. There is a node only where terms end or part, so a place in the trie is a node and a depth on
 * the way to it. The root is node 0, and a node's children are numbered in a row.
 */
export class Trie {
  readonly items: Int32Array;
  private readonly nodes: Int32Array;
  /** By node, the first letter on the way to it. */
  private readonly letters: Uint16Array;
  private readonly path: Uint16Array;
  private readonly endings: SuffixFilter;

  constructor(filed: ReadonlyMap<string, readonly number[]>) {
    const terms = [...filed.keys()].sort();
    const items: number[] = [];
    const starts = [0];
    for (const term of terms) {
      for (const item of filed.get(term)!) items.push(item);
      starts.push(items.length);
    }
    this.items = new Int32Array(items);
    this.endings = new SuffixFilter(terms);
    const { nodes, letters, path } = layOut(terms, starts);
    [this.nodes, this.letters, this.path] = [nodes, letters, path];
  }

  /** Whether `term`, followed by `rest`, is a term of the trie. */
  has(term: string, rest = ''): boolean {
    const node = this.follow(this.follow(0, 0, term, 0), term.length, rest, 0);
    return node > 0 && this.get(node, Field.From) < this.endOfTerm(node, term.length + rest.length);
  }

  hasPrefix(text: string): boolean {
    return this.follow(0, 0, text, 0) > 0;
  }

  /** How many items are filed under the terms that begin with the text. */
  countStartingWith(text: string): number {
    const node = this.follow(0, 0, text, 0);
    return node < 0 ? 0 : this.get(node, Field.To) - this.get(node, Field.From);
  }

  /** The terms within so many edits of the text. An edit inserts, drops or replaces a letter, or swaps two. */
  equalTo(text: string, edits: number, visit: Visit): void {
    if (edits === 0) return this.finish(this.follow(0, 0, text, 0), text.length, false, 0, visit);
    // The text after the last edit must be a suffix of some term, and an edit covers two letters at most.
    if (edits === 1 && !this.endings.mayHave(text, this.prefixLength(text) + 2)) return;
    const lastEditFrom = this.endings.earliestIn(text) - 2;
    this.walk({ text, most: edits, open: false, lastEditFrom, visit }, 0, 0, 0, 0);
  }

  /** The terms whose beginning is within so many edits of the text. */
  startingWith(text: string, edits: number, visit: Visit): void {
    if (edits === 0) return this.finish(this.follow(0, 0, text, 0), text.length, true, 0, visit);
    this.walk({ text, most: edits, open: true, lastEditFrom: 0, visit }, 0, 0, 0, 0);
  }

  /** How many of a text's first letters begin some term. */
  private prefixLength(text: string): number {
    let length = 0;
    for (let node = 0; length < text.length; length++) {
      node = this.step(node, length, text.charCodeAt(length));
      if (node < 0) break;
    }
    return length;
  }

  private walk(lookup: Lookup, node: number, depth: number, at: number, used: number): void {
    const { text, most, open, lastEditFrom, visit } = lookup;
    if (used === most)
      return this.finish(this.follow(node, depth, text, at), depth + text.length - at, open, used, visit);
    for (; node >= 0; node = this.step(node, depth++, text.charCodeAt(at++))) {
      const more = at < text.length;
      if (!more) this.finish(node, depth, open, used, visit);
      if (!more && open) return;
      const mayEdit = used + 1 < most || at >= lastEditFrom;
      if (mayEdit && (used === 0 || at >= SECOND_EDIT_FROM)) this.edit(lookup, node, depth, at, used + 1);
      if (!more) return;
    }
  }

  /** Walks on from each edit that can be made here. */
  private edit(lookup: Lookup, node: number, depth: number, at: number, used: number): void {
    const { text } = lookup;
    const more = at < text.length;
    const letter = more ? text.charCodeAt(at) : -1;
    const next = at + 1 < text.length ? text.charCodeAt(at + 1) : -1;
    if (more) this.walk(lookup, node, depth, at + 1, used);
    const last = used === lookup.most;
    const onTheWay = depth < this.get(node, Field.Depth);
    const first = onTheWay ? node : this.get(node, Field.FirstChild);
    const end = onTheWay ? node + 1 : this.get(node, Field.EndOfChildren);
    for (let child = first; child < end; child++) {
      const other = onTheWay ? this.path[this.get(node, Field.Path) + depth]! : this.letters[child]!;
      if (other === letter) continue;
      if (!last || this.mayLead(child, depth + 1, text, at)) this.walk(lookup, child, depth + 1, at, used);
      if (more && (!last || this.mayLead(child, depth + 1, text, at + 1)))
        this.walk(lookup, child, depth + 1, at + 1, used);
      if (other === next) this.walk(lookup, this.step(child, depth + 1, letter), depth + 2, at + 2, used);
    }
  }

  /** Most edits fail within two letters, and this finds them without the cost of a walk. */
  private mayLead(node: number, depth: number, text: string, at: number): boolean {
    if (at + 1 >= text.length) return true;
    const next = this.step(node, depth, text.charCodeAt(at));
    return next >= 0 && this.step(next, depth + 1, text.charCodeAt(at + 1)) >= 0;
  }

  /** Visits the items at the place where a text has ended, if there is such a place. */
  private finish(node: number, depth: number, open: boolean, edits: number, visit: Visit): void {
    if (node < 0) return;
    const to = open ? this.get(node, Field.To) : this.endOfTerm(node, depth);
    if (this.get(node, Field.From) < to) visit(this.get(node, Field.From), to, edits);
  }

  private follow(node: number, depth: number, text: string, at: number): number {
    while (node >= 0 && at < text.length) node = this.step(node, depth++, text.charCodeAt(at++));
    return node;
  }

  /** The node that one more letter leads to or towards, or -1. */
  private step(node: number, depth: number, letter: number): number {
    const { nodes } = this;
    const at = node * Field.Count;
    if (depth < nodes[at + Field.Depth]!) return this.path[nodes[at + Field.Path]! + depth] === letter ? node : -1;
    const bits = nodes[at + Field.ChildBits]!;
    const bit = bitOf(letter);
    if ((bits & bit) === 0) return -1;
    const first = nodes[at + Field.FirstChild]! + countBits(bits & (bit - 1));
    const end = nodes[at + Field.EndOfChildren]!;
    for (let child = first; child < end; child++) if (this.letters[child] === letter) return child;
    return -1;
  }

  private get(node: number, field: Field): number {
    return this.nodes[node * Field.Count + field]!;
  }

  /** Where the items of the term that ends at this place end. */
  private endOfTerm(node: number, depth: number): number {
    return this.get(node, depth === this.get(node, Field.Depth) ? Field.EndOfTerm : Field.From);
  }
}

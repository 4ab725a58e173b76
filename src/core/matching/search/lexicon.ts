/** Called with each run `items[from..to)` that a lookup finds. An item may come more than once. */
export type Visit = (from: number, to: number, edits: number) => void;

/** A second edit is not tried among the first letters, where the trie is widest. */
const SECOND_EDIT_FROM = 3;

/**
 * Terms with the numbers filed under them, as a trie laid out in preorder. The items of a term are one run of `items`,
 * and so are those of all the terms that share a prefix.
 */
export class Lexicon {
  readonly items: Int32Array;
  private readonly letters: Uint16Array;
  /** The node after each node's subtree. */
  private readonly ends: Int32Array;
  /** Where each node's items begin. */
  private readonly starts: Int32Array;

  constructor(filed: ReadonlyMap<string, readonly number[]>) {
    const terms = [...filed.keys()].sort();
    const shared = terms.map((term, i) => sharedLength(term, terms[i - 1] ?? ''));
    const size = terms.reduce((sum, term, i) => sum + term.length - shared[i]!, 1);
    this.items = new Int32Array(terms.reduce((sum, term) => sum + filed.get(term)!.length, 0));
    this.letters = new Uint16Array(size);
    this.ends = new Int32Array(size).fill(size);
    this.starts = new Int32Array(size + 1).fill(this.items.length, 1);

    const open: number[] = [];
    let node = 1;
    let count = 0;
    terms.forEach((term, i) => {
      while (open.length > shared[i]!) this.ends[open.pop()!] = node;
      while (open.length < term.length) {
        this.letters[node] = term.charCodeAt(open.length);
        this.starts[node] = count;
        open.push(node++);
      }
      for (const item of filed.get(term)!) this.items[count++] = item;
    });
  }

  has(term: string): boolean {
    const node = this.follow(0, term, 0);
    return node > 0 && this.starts[node]! < this.starts[node + 1]!;
  }

  hasPrefix(text: string): boolean {
    return this.follow(0, text, 0) > 0;
  }

  /** The terms within so many edits of the text. An edit inserts, drops or replaces a letter, or swaps two. */
  equalTo(text: string, edits: number, visit: Visit): void {
    this.walk(0, text, 0, 0, edits, false, visit);
  }

  /** The terms whose beginning is within so many edits of the text. */
  startingWith(text: string, edits: number, visit: Visit): void {
    this.walk(0, text, 0, 0, edits, true, visit);
  }

  private walk(node: number, text: string, at: number, used: number, most: number, open: boolean, visit: Visit): void {
    if (used === most) {
      node = this.follow(node, text, at);
      if (node < 0) return;
      at = text.length;
    }
    for (; node >= 0; node = this.child(node, text.charCodeAt(at++))) {
      const more = at < text.length;
      if (!more) {
        const to = this.starts[open ? this.ends[node]! : node + 1]!;
        if (this.starts[node]! < to) visit(this.starts[node]!, to, used);
        if (open) return;
      }
      if (used < most && (used === 0 || at >= SECOND_EDIT_FROM)) {
        const letter = more ? text.charCodeAt(at) : -1;
        const next = at + 1 < text.length ? text.charCodeAt(at + 1) : -1;
        if (more) this.walk(node, text, at + 1, used + 1, most, open, visit);
        for (let child = node + 1; child < this.ends[node]!; child = this.ends[child]!) {
          if (this.letters[child] === letter) continue;
          this.walk(child, text, at, used + 1, most, open, visit);
          if (more) this.walk(child, text, at + 1, used + 1, most, open, visit);
          if (this.letters[child] !== next) continue;
          this.walk(this.child(child, letter), text, at + 2, used + 1, most, open, visit);
        }
      }
      if (!more) return;
    }
  }

  private follow(node: number, text: string, at: number): number {
    while (node >= 0 && at < text.length) node = this.child(node, text.charCodeAt(at++));
    return node;
  }

  private child(node: number, letter: number): number {
    const { ends, letters } = this;
    const end = ends[node]!;
    let child = node + 1;
    while (child < end && letters[child]! < letter) child = ends[child]!;
    return child < end && letters[child] === letter ? child : -1;
  }
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < b.length && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return length;
}

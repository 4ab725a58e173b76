/** Longer suffixes would rule out little more, and would take memory. */
const LONGEST = 12;
const BITS_EACH = 16;

const extend = (hash: number, letter: number) => Math.imul(hash ^ letter, 0x9e3779b1) + 1;

/** The suffixes of some terms, as a Bloom filter: it may mistake a text for a suffix, but never misses one. */
export class SuffixFilter {
  private readonly bits: Uint8Array;
  private readonly shift: number;

  constructor(terms: readonly string[]) {
    const count = terms.reduce((sum, term) => sum + Math.min(term.length, LONGEST), 1);
    this.shift = Math.clz32(count * BITS_EACH);
    this.bits = new Uint8Array(2 ** (32 - this.shift) / 8);
    for (const term of terms) {
      for (let at = term.length - 1, hash = 0; at >= 0 && at >= term.length - LONGEST; at--) {
        hash = extend(hash, term.charCodeAt(at));
        const bit = hash >>> this.shift;
        this.bits[bit >> 3]! |= 1 << (bit & 7);
      }
    }
  }

  /** Whether the text from this position on may be the suffix of a term. It reads the filter only once. */
  mayHave(text: string, from: number): boolean {
    let hash = 0;
    for (let at = text.length - 1; at >= from && at >= text.length - LONGEST; at--)
      hash = extend(hash, text.charCodeAt(at));
    return from >= text.length || this.holds(hash);
  }

  /** The earliest position from which the rest of the text may be the suffix of a term. */
  earliestIn(text: string): number {
    for (let at = text.length - 1, hash = 0; at >= 0 && at >= text.length - LONGEST; at--) {
      hash = extend(hash, text.charCodeAt(at));
      if (!this.holds(hash)) return at + 1;
    }
    return 0;
  }

  private holds(hash: number): boolean {
    const bit = hash >>> this.shift;
    return (this.bits[bit >> 3]! & (1 << (bit & 7))) !== 0;
  }
}

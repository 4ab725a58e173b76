import { groupBy } from '../collections';
import { keyOf } from '../text/normalise';
import { excerpt } from '../text/excerpt';

export const MISS_KINDS = ['search', 'validate'] as const;
export type MissKind = (typeof MISS_KINDS)[number];

export interface Miss {
  kind: MissKind;
  /** Empty for a search of all schemes. */
  scheme: string;
  /** The normalised text, which all its spellings share. */
  key: string;
  text: string;
  count: number;
}

type Pending = Omit<Miss, 'key'> & { at: number };

const MAX_LENGTH = 300;
const MIN_SEARCH_LENGTH = 3;
/** How long after a search its author may still be typing. */
const TYPING_MS = 10_000;

export const isCountable = (scheme: string, text: string): boolean =>
  Math.max(scheme.length, text.length) <= MAX_LENGTH;

/** Counts what was not found, between two writes to the database. */
export class MissCounter {
  private pending = new Map<string, Pending>();
  private sizes = { search: 0, validate: 0 };

  /** `capacity` is for each kind, so that one large batch to validate cannot crowd out the searches. */
  constructor(private readonly capacity = 2_000) {}

  /**
   * Counts a miss with one map lookup; `take` normalises later. When the counter is full, only known texts are counted.
   */
  note(kind: MissKind, scheme: string, text: string, at = Date.now()): void {
    if (!isCountable(scheme, text)) return;
    const id = `${kind}\n${scheme}\n${text}`;
    const known = this.pending.get(id);
    if (known) {
      known.count++;
      known.at = at;
    } else if (this.sizes[kind] < this.capacity) {
      this.sizes[kind]++;
      this.pending.set(id, { kind, scheme, text, count: 1, at });
    }
  }

  /** Returns the misses and empties the counter. With `now`, it keeps the searches that may still be half-typed. */
  take(schemeName: (asked: string) => string, now = Infinity): Miss[] {
    const tidied = [...this.pending.values()].map((miss) => {
      const text = excerpt(miss.text, MAX_LENGTH);
      // A trailing space keeps its own key until prefixes are discounted, since it is one more keystroke and not one
      // more search.
      return { ...miss, scheme: schemeName(miss.scheme), text, key: keyOf(text) + (/\s$/.test(miss.text) ? ' ' : '') };
    });
    this.pending = new Map();
    this.sizes = { search: 0, validate: 0 };

    const searches = merge(tidied.filter(({ kind, text }) => kind === 'search' && text.length >= MIN_SEARCH_LENGTH));
    for (const inScheme of groupBy(searches, (it) => it.scheme).values()) discountPrefixes(inScheme);
    for (const search of searches) {
      if (search.count === 0 || now - search.at >= TYPING_MS) continue;
      search.count--;
      this.note('search', search.scheme, search.text, search.at);
    }
    const validated = tidied.filter(({ kind, text }) => kind === 'validate' && text);
    const all = [...searches, ...validated].filter(({ count }) => count > 0);
    return merge(all.map((miss) => ({ ...miss, key: miss.key.trimEnd() }))).map(({ at, ...miss }) => miss);
  }
}

function merge(misses: (Miss & Pending)[]): (Miss & Pending)[] {
  return [...groupBy(misses, ({ kind, scheme, key }) => `${kind}\n${scheme}\n${key}`).values()].map((same) =>
    same.reduce((a, b) => ({ ...a, count: a.count + b.count, at: Math.max(a.at, b.at) })),
  );
}

/**
 * Someone who types `permafrost` also searches for `permaf`, so the count of a longer text is subtracted from its
 * prefixes.
 */
function discountPrefixes(searches: Miss[]): void {
  searches.sort((a, b) => (a.key < b.key ? -1 : 1));
  for (let i = searches.length - 1; i >= 0; i--) {
    const search = searches[i]!;
    for (let j = i + 1; search.count > 0 && searches[j]?.key.startsWith(search.key); j++) {
      search.count = Math.max(0, search.count - searches[j]!.count);
    }
  }
}

import { append } from '../collections';
import { type Interruptible, memoizeInterruptible, visitEach } from '../turns';
import type { Entry } from '../vocabulary/entry';
import { isReused } from '../vocabulary/reused-ids';
import type { Tree } from '../vocabulary/tree';
import { nameKey, wordsOf } from '../text/normalise';
import { Trie } from './trie';

export type NameField = 'label' | 'longName' | 'altLabel' | 'acronym' | 'formerLabel';

/** Something that a current concept is, or was, called. */
export interface Name {
  /** The concept's position in `tree.entries`. */
  owner: number;
  field: NameField;
  text: string;
  /** Its letters and digits, run together. */
  key: string;
  wordCount: number;
  /** The first letter of each word. It is empty unless the name is long enough for a part of it to be abbreviated. */
  initials: string;
  /** For a former name, the last entry that had it. */
  former: Entry | undefined;
}

interface NearName {
  name: Name;
  edits: number;
}

const MINOR_WORDS = new Set(['a', 'an', 'and', 'at', 'for', 'in', 'of', 'on', 'the', 'to']);
export const SHORTEST_ACRONYM = 3;

export function isStopWord(word: string): boolean {
  return MINOR_WORDS.has(word);
}

/** Every name of a tree's concepts, by word and as a whole. Concepts and names are known by their positions. */
export class NameIndex {
  readonly entries: readonly Entry[];
  /** The labels come first, in the order of `entries`, so a concept's position is also the position of its label. */
  readonly names: Name[] = [];
  /** The position of each name's concept. Typed arrays keep loops over thousands of names fast. */
  owners!: Int32Array;
  isAcronym!: Uint8Array;
  /** The position of each concept's parent, or -1 for a concept directly under the root. */
  readonly parents: Int32Array;
  /** For each concept, the position just after its last descendant. */
  readonly branchEnds: Int32Array;
  /** The keys along the other paths that a concept, or one that it replaced, has had. */
  readonly formerPaths = new Map<number, string[][]>();
  /** Each is a table until its trie is first needed. */
  private words!: Trie | Map<string, number[]>;
  private keys!: Trie | Map<string, number[]>;
  private lastNear?: { key: string; found: NearName[] };
  private readonly positions = new Map<string, number>();

  private constructor(readonly tree: Tree) {
    this.entries = tree.entries;
    this.entries.forEach(({ id }, position) => this.positions.set(id, position));
    this.parents = new Int32Array(this.entries.map(({ concept }) => this.positionOf(concept.parent)));
    this.branchEnds = new Int32Array(this.entries.length);
    this.parents.forEach((_, last) => {
      for (let at = last; at >= 0; at = this.parents[at]!) this.branchEnds[at] = last + 1;
    });
  }

  static *build(tree: Tree): Interruptible<NameIndex> {
    const index = new NameIndex(tree);
    yield* index.addNames();
    return index;
  }

  private *addNames(): Interruptible {
    const { tree, entries } = this;
    const byWord = new Map<string, number[]>();
    const byKey = new Map<string, number[]>();
    const add = (owner: number, field: NameField, text: string, words = wordsOf(text), former?: Entry) => {
      const key = words.join('');
      const known = former && byKey.get(key)?.some((name) => this.repeats(name, owner));
      if (known || (former && !key)) return;
      const initials = words.length > SHORTEST_ACRONYM ? initialsOf(words) : '';
      const name = this.names.push({ owner, field, text, key, wordCount: words.length, initials, former }) - 1;
      if (key) append(byKey, key, name);
      for (const word of words) append(byWord, word, name);
    };

    const labelWords: string[][] = [];
    yield* visitEach(entries.entries(), ([owner, { concept }]) =>
      add(owner, 'label', concept.label, (labelWords[owner] = wordsOf(concept.label))),
    );
    yield* visitEach(entries.entries(), ([owner, { concept }]) => {
      if (concept.longName) add(owner, 'longName', concept.longName);
      for (const { text } of concept.altLabels ?? []) add(owner, 'altLabel', text);
      for (const acronym of acronymsOf(labelWords[owner]!)) add(owner, 'acronym', acronym.toUpperCase(), [acronym]);
    });
    // Newest first, so that a name which lasted through several entries is dated by the last of them.
    for (const former of tree.formerEntries().sort((a, b) => b.to - a.to)) {
      yield;
      if (isReused(tree, former)) continue;
      for (const heir of tree.heirs(former.id).entries) {
        const owner = this.positionOf(heir.id);
        const { label, longName } = former.concept;
        if (label !== heir.concept.label) add(owner, 'formerLabel', label, undefined, former);
        if (longName && longName !== heir.concept.longName) add(owner, 'formerLabel', longName, undefined, former);
        if (former.path.join('>') !== heir.path.join('>')) append(this.formerPaths, owner, former.path.map(nameKey));
      }
    }
    this.owners = new Int32Array(this.names.map(({ owner }) => owner));
    this.isAcronym = new Uint8Array(this.names.map(({ field }) => +(field === 'acronym')));
    [this.words, this.keys] = [byWord, byKey];
  }

  get byWord(): Trie {
    return this.words instanceof Trie ? this.words : (this.words = new Trie(this.words));
  }

  get byKey(): Trie {
    return this.keys instanceof Trie ? this.keys : (this.keys = new Trie(this.keys));
  }

  /** The names whose key is within so many edits of this one. A name may come more than once. */
  near(key: string, most: number): readonly NearName[] {
    // Several rules and the suggestions ask for the names that are one typo away from the same key.
    if (most === 1 && this.lastNear?.key === key) return this.lastNear.found;
    const { byKey, names } = this;
    const found: NearName[] = [];
    byKey.equalTo(key, most, (from, to, edits) => {
      for (let at = from; at < to; at++) found.push({ name: names[byKey.items[at]!]!, edits });
    });
    if (most === 1) this.lastNear = { key, found };
    return found;
  }

  positionOf(id: string | null): number {
    return id === null ? -1 : (this.positions.get(id) ?? -1);
  }

  /** The keys of the labels from below the root down to a concept. */
  pathOf(owner: number): string[] {
    const keys: string[] = [];
    for (let at = owner; at >= 0; at = this.parents[at]!) keys.push(this.names[at]!.key);
    return keys.reverse();
  }

  private repeats(name: number, owner: number): boolean {
    const other = this.names[name]!;
    return other.owner === owner && other.field !== 'acronym';
  }
}

export const nameIndexOf = memoizeInterruptible((tree: Tree) => NameIndex.build(tree));

function initialsOf(words: readonly string[]): string {
  return words.reduce((initials, word) => initials + word[0], '');
}

/** A label's initials, with and without its minor words. */
function acronymsOf(words: readonly string[]): string[] {
  if (words.length < SHORTEST_ACRONYM || words.some((word) => /\d/.test(word))) return [];
  const all = initialsOf(words);
  const major = initialsOf(words.filter((word) => !isStopWord(word)));
  return major === all || major.length < SHORTEST_ACRONYM ? [all] : [all, major];
}

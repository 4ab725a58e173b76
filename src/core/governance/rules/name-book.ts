import { append, memoize } from '../../collections';
import { Trie } from '../../search/trie';
import { nameIndexOf, isStopWord, type NameField } from '../../search/name-index';
import { wordsOf } from '../../text/normalise';
import type { Concept } from '../../vocabulary/concept';
import type { Entry } from '../../vocabulary/entry';
import type { Tree } from '../../vocabulary/tree';
import { stem } from './words';

export interface OwnName {
  field: Extract<NameField, 'label' | 'longName' | 'altLabel'>;
  text: string;
}

export interface KnownName {
  field: NameField;
  text: string;
  entry: Entry;
}

export function namesOf({ label, longName, altLabels = [] }: Concept): OwnName[] {
  return [
    { field: 'label', text: label },
    ...(longName ? [{ field: 'longName', text: longName } as const] : []),
    ...altLabels.map(({ text }) => ({ field: 'altLabel', text }) as const),
  ];
}

/** A key that ignores word order and plurals. Numbers keep their order, since 1-10 km is not 10-1 km. */
export function wordingOf(words: readonly string[]): string {
  const major = words.filter((word, at) => !isStopWord(word) || at === words.length - 1).map(stem);
  return [...major.filter((word) => !/\d/.test(word)).sort(), ...major.filter((word) => /\d/.test(word))].join(' ');
}

interface NameBook {
  names: KnownName[];
  byKey: Trie;
  byWording: Map<string, number[]>;
}

/** An index of some of a tree's names. `standing` maps an indexed name to the names that it stands for in that tree. */
export interface PartialBook extends NameBook {
  standing: (name: KnownName) => KnownName[];
}

function bookOf(names: KnownName[]): NameBook {
  const byKey = new Map<string, number[]>();
  const byWording = new Map<string, number[]>();
  names.forEach(({ text }, position) => {
    const words = wordsOf(text);
    if (words.length === 0) return;
    append(byKey, words.join(''), position);
    append(byWording, wordingOf(words), position);
  });
  return { names, byKey: new Trie(byKey), byWording };
}

const ownNames = (entry: Entry): KnownName[] => namesOf(entry.concept).map((name) => ({ entry, ...name }));
const isDeadEnd = (tree: Tree, { id }: Entry) => tree.heirs(id).entries.length === 0;

/** Indexes the names that search knows, plus those of concepts retired without a successor, which search leaves out. */
const wholeBookOf = memoize((tree: Tree) => {
  const { names, entries } = nameIndexOf(tree);
  const retired = tree.retired().filter((entry) => isDeadEnd(tree, entry));
  return bookOf([
    ...names.map(({ owner, field, text }) => ({ entry: entries[owner]!, field, text })),
    ...retired.flatMap(ownNames),
  ]);
});

const changedBookOf = memoize((tree: Tree) => {
  const changed = [...tree.edition.changes.keys()].flatMap((id) => tree.lastKnown(id) ?? []);
  return bookOf(changed.filter((entry) => tree.has(entry) || isDeadEnd(tree, entry)).flatMap(ownNames));
});

/**
 * The editor makes a new draft on every keystroke, so only the draft's changes are indexed, and the index of
 * `published` is reused for the rest.
 */
export function nameBooksOf(tree: Tree, published: Tree): PartialBook[] {
  const whole = wholeBookOf(published);
  if (tree.edition === published.edition) return [{ ...whole, standing: (name) => [name] }];
  const standing = (name: KnownName): KnownName[] => {
    const { id, concept } = name.entry;
    const entry = tree.lastKnown(id)!;
    const sameInitials = name.field === 'acronym' && tree.has(entry) && entry.concept.label === concept.label;
    if (sameInitials || !tree.edition.changes.has(id)) return [{ ...name, entry }];
    if (name.field === 'acronym' || name.field === 'altLabel') return [];
    return tree.heirs(id).entries.map((heir) => ({ ...name, entry: heir, field: 'formerLabel' }));
  };
  return [
    { ...changedBookOf(tree), standing: (name) => [name] },
    { ...whole, standing },
  ];
}

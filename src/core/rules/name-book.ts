import { append, memoize } from '../collections';
import { Lexicon } from '../matching/search/lexicon';
import { indexOf, isMinor, type NameField, wordsOf } from '../matching/search/name-index';
import type { Concept } from '../vocabulary/concept';
import type { Entry } from '../vocabulary/entry';
import type { Tree } from '../vocabulary/tree';
import { stem } from './words';

export interface OwnName {
  field: NameField;
  text: string;
}

export interface KnownName extends OwnName {
  entry: Entry;
}

export function namesOf({ label, longName, altLabels = [] }: Concept): OwnName[] {
  return [
    { field: 'label', text: label },
    ...(longName ? [{ field: 'longName', text: longName } as const] : []),
    ...altLabels.map(({ text }) => ({ field: 'altLabel', text }) as const),
  ];
}

/** The same for the same words in any order and number. Numbers keep their order: 1-10 km is not 10-1 km. */
export function wordingOf(words: readonly string[]): string {
  const major = words.filter((word, at) => !isMinor(word) || at === words.length - 1).map(stem);
  return [...major.filter((word) => !/\d/.test(word)).sort(), ...major.filter((word) => /\d/.test(word))].join(' ');
}

/** The names that search knows, and those of the concepts that were retired with no successor, which it leaves out. */
export const nameBookOf = memoize((tree: Tree) => {
  const index = indexOf(tree);
  const names: KnownName[] = [
    ...index.names.map(({ owner, field, text }) => ({ entry: index.entries[owner]!, field, text })),
    ...tree
      .retired()
      .filter(({ id }) => tree.heirs(id).entries.length === 0)
      .flatMap((entry) => namesOf(entry.concept).map((name) => ({ entry, ...name }))),
  ];
  const byKey = new Map<string, number[]>();
  const byWording = new Map<string, number[]>();
  names.forEach(({ text }, position) => {
    const words = wordsOf(text);
    if (words.length === 0) return;
    append(byKey, words.join(''), position);
    append(byWording, wordingOf(words), position);
  });
  return { names, byKey: new Lexicon(byKey), byWording };
});

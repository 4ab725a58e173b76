import { tidy, wordsOf } from '../../text/normalise';
import { withinOneEdit } from '../../search/likeness';
import type { Entry } from '../../vocabulary/entry';
import { hasShortNames } from '../../vocabulary/scheme';
import type { ConceptView, Tree } from '../../vocabulary/tree';
import type { Finding } from './finding';
import { type KnownName, nameBooksOf, namesOf, type PartialBook, wordingOf } from './name-book';
import { duplicatesOf } from './structure';
import { stem } from './words';

export const LOOK_ALIKE_FIELDS = ['label', 'longName', 'altLabel', 'formerLabel'] as const;
export const LIKENESSES = ['same', 'wording', 'spelling', 'acronym'] as const;

/** Another concept that may mean the same. */
export interface LookAlike {
  /** It has `retired` set if it is no longer in use. */
  concept: ConceptView;
  /** Which of its names is alike, and that name. */
  field: (typeof LOOK_ALIKE_FIELDS)[number];
  text: string;
  /**
   * `same`: the same letters. `wording`: the same words, but reordered or in the plural. `spelling`: a letter or two
   * apart. `acronym`: its initials.
   */
  likeness: (typeof LIKENESSES)[number];
}

/**
 * The shortest word that can count as a misspelling. In a shorter one, a changed letter usually makes another word, as
 * a changed first letter does in any word.
 */
const SHORTEST_MISSPELT = 5;
const MOST_WARNINGS = 3;
const FIELD_NAMES = { longName: 'long name', altLabel: 'alternative label', formerLabel: 'former label' };

/**
 * The concepts of the tree, retired ones too, that have a name like one of this concept's. Closest first. For a draft,
 * `published` is the tree that it changes.
 */
export function findLookAlikes(tree: Tree, id: string, limit = 10, published = tree): LookAlike[] {
  return matchesOf(tree, id, limit, published).map(({ own, ...lookAlike }) => lookAlike);
}

/** Each look-alike comes with the concept's `own` name that it resembles. */
function matchesOf(tree: Tree, id: string, limit: number, published: Tree) {
  const entry = tree.get(id);
  if (!entry) return [];
  const isSibling = ({ concept }: LookAlike) => +(concept.parent === entry.concept.parent);
  const books = nameBooksOf(tree, published);
  const found = namesOf(entry.concept)
    .flatMap((own) =>
      books.flatMap((book) => lookAlikesOf(tree, book, wordsOf(own.text))).map((it) => ({ ...it, own })),
    )
    .sort((a, b) => LIKENESSES.indexOf(a.likeness) - LIKENESSES.indexOf(b.likeness) || isSibling(b) - isSibling(a));
  const seen = new Set([id]);
  return found.filter(({ concept }) => !seen.has(concept.id) && seen.add(concept.id)).slice(0, limit);
}

/** A concept on the very same path is left out, as that is the error `duplicate`. */
export function warnOfLookAlikes(tree: Tree, entry: Entry, published = tree): Finding[] {
  const twins = new Set(duplicatesOf(tree, entry).map(({ id }) => id));
  return matchesOf(tree, entry.id, MOST_WARNINGS + twins.size, published)
    .filter(({ concept }) => !twins.has(concept.id))
    .map(({ concept, field, text, own }) => {
      const label = `"${tidy(entry.concept.label)}"`;
      const subject = own.field === 'label' ? label : `The ${FIELD_NAMES[own.field]} "${tidy(own.text)}" of ${label}`;
      const path = `${concept.retired ? 'the retired ' : ''}"${concept.path.join(' > ')}"`;
      const other = field === 'label' ? path : `"${tidy(text)}", the ${FIELD_NAMES[field]} of ${path}`;
      const advice = concept.retired ? 'restore that one' : 'use that one';
      const message = `${subject} looks like ${other}. If they mean the same, ${advice}.`;
      return { rule: 'look-alike', severity: 'warning', message, id: entry.id };
    });
}

function lookAlikesOf(tree: Tree, { names, byKey, byWording, standing }: PartialBook, words: string[]): LookAlike[] {
  if (words.length === 0) return [];
  const found: LookAlike[] = [];
  const add = (name: KnownName, likeness: LookAlike['likeness']) => standing(name).forEach((it) => list(it, likeness));
  const list = ({ entry, field, text }: KnownName, likeness: LookAlike['likeness']) => {
    const concept = tree.view(entry);
    if (field !== 'acronym') found.push({ concept, field, text, likeness });
    // Among thousands of short names, initials often match by chance, so they count only in other schemes.
    else if (likeness === 'same' && !hasShortNames(tree.scheme)) {
      found.push({ concept, field: 'label', text: concept.label, likeness: 'acronym' });
    }
  };
  byKey.equalTo(words.join(''), 2, (from, to, edits) => {
    for (const position of byKey.items.subarray(from, to)) {
      const name = names[position]!;
      if (edits === 0) add(name, 'same');
      else if (isMisspelling(words, wordsOf(name.text))) add(name, 'spelling');
    }
  });
  for (const position of byWording.get(wordingOf(words)) ?? []) add(names[position]!, 'wording');
  return found;
}

/**
 * Compares word by word, so that members of a series such as NOAA-18 and NOAA-19, or GOES-R and GOES-S, do not count as
 * misspellings.
 */
function isMisspelling(a: string[], b: string[]): boolean {
  const near = (x: string, y: string) =>
    Math.max(x.length, y.length) >= SHORTEST_MISSPELT && x[0] === y[0] && !/\d/.test(x + y) && withinOneEdit(x, y);
  const alike = (x: string, y: string) => stem(x) === stem(y) || near(x, y) || near(stem(x), stem(y));
  return a.length === b.length && a.every((word, at) => alike(word, b[at]!));
}

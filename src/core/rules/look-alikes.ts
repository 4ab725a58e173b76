import { indexOf } from '../matching/search/name-index';
import { nameKey } from '../matching/normalise';
import type { ConceptView, Tree } from '../vocabulary/tree';

export const LOOK_ALIKE_FIELDS = ['label', 'longName', 'altLabel', 'formerLabel'] as const;
export const LIKENESSES = ['same', 'wording', 'spelling'] as const;

/** Another concept that may mean the same. */
export interface LookAlike {
  /** It has `retired` set if it is no longer in use. */
  concept: ConceptView;
  /** Which of its names is alike, and that name. */
  field: (typeof LOOK_ALIKE_FIELDS)[number];
  text: string;
  /** The same letters; the same words in another order or number; or a letter apart. */
  likeness: (typeof LIKENESSES)[number];
}

/** The concepts of the tree, retired ones too, that have a name like one of this concept's. Closest first. */
export function findLookAlikes(tree: Tree, id: string, limit = 10): LookAlike[] {
  const entry = tree.get(id);
  if (!entry) return [];
  const { byKey, names, entries } = indexOf(tree);
  const found = new Map<string, LookAlike>();
  const key = nameKey(entry.concept.label);
  byKey.equalTo(key, key.length > 5 ? 1 : 0, (from, to, edits) => {
    for (const position of byKey.items.subarray(from, to)) {
      const { owner, field, text } = names[position]!;
      const concept = tree.view(entries[owner]!);
      if (field === 'acronym' || concept.id === id) continue;
      found.set(concept.id, { concept, field, text, likeness: edits ? 'spelling' : 'same' });
    }
  });
  return [...found.values()].slice(0, limit);
}

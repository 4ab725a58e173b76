import type { ConceptField } from './concept';

const NOUNS: Partial<Record<ConceptField, string>> = {
  longName: 'long name',
  altLabels: 'alternative labels',
  retired: 'retirement',
  replacedBy: 'successors',
};

/** What a message calls the field. */
export const fieldNoun = (field: ConceptField): string => NOUNS[field] ?? field;

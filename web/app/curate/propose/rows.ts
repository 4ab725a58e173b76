import { v4 as newId } from 'uuid';
import type { Dto } from '../../../shared/types';
import type { PendingKeyword } from '../forms/concept-field';

export type ProposedChange = Dto['ProposedChangeDto'];
export type Operation = ProposedChange['op'];
export type Details = Omit<
  ProposedChange,
  'op' | 'id' | 'scheme' | 'value' | 'parent' | 'replacedBy' | 'into' | 'struck' | 'successors'
>;

/**
 * One change as the form holds it. It keeps what was typed for other operations, so switching between them loses
 * nothing.
 */
export interface Row {
  /** Also the id of the keyword that it adds. */
  key: string;
  op: Operation;
  scheme: string;
  /** The keyword that it changes, or that it adds under. Null is the top of the scheme. */
  concept?: string | null;
  /** The label of the keyword that it changes, if known. */
  name?: string;
  /** Where it moves to. */
  parent?: string | null;
  into?: string;
  replacedBy: string[];
  /** For a split: the successors that it creates. */
  successors?: Successor[];
  added: Details;
  /** Only the fields that were touched. */
  revised: Details;
  /** For a redirect: the faulty spelling, which means `concept`. */
  spelling?: Spelling;
  /** Its position in the saved proposal. */
  saved?: number;
  /** False once its author has put it back. */
  struck?: boolean;
}

export interface Successor extends Details {
  id: string;
  parent: string | null;
}

export interface Spelling {
  value: string;
  longName?: string;
  takeBack?: boolean;
}

export const OPERATIONS: Record<Operation, string> = {
  add: 'Add',
  edit: 'Edit',
  rename: 'Rename',
  move: 'Move',
  merge: 'Merge',
  split: 'Split',
  retire: 'Retire',
  restore: 'Restore',
  redirect: 'Redirect',
};

export function newRow(given: Partial<Row> = {}): Row {
  return { key: newId(), op: 'add', scheme: '', replacedBy: [], added: {}, revised: {}, ...given };
}

export function rowOf(change: ProposedChange): Row {
  const { op, id, scheme = '', value = '', parent, into, replacedBy = [], struck, successors, ...details } = change;
  if (op === 'redirect') {
    const spelling = { value, longName: details.longName, takeBack: id === null };
    return newRow({ op, scheme, concept: id ?? undefined, spelling });
  }
  return op === 'add'
    ? newRow({ key: id!, scheme, concept: parent, added: details })
    : newRow({ op, concept: id, parent, into, replacedBy, revised: details });
}

/** Expands a split into a row for each successor that it creates, followed by the split itself. */
export function withSuccessors({ successors = [], ...row }: Row): Row[] {
  if (row.op !== 'split') return [row];
  const additions = successors
    .filter((it) => it.label?.trim())
    .map(({ id, parent, ...added }) => newRow({ key: id, scheme: row.scheme, concept: parent, added }));
  return [...additions, { ...row, replacedBy: [...row.replacedBy, ...additions.map((it) => it.key)] }];
}

export function pendingIn(rows: Row[]): PendingKeyword[] {
  return rows.flatMap(({ op, key, scheme, added }) =>
    op === 'add' ? { id: key, scheme, label: added.label ?? '' } : [],
  );
}

/**
 * Keeps the typed texts when another keyword is chosen. The lists and the base belonged to the first keyword, so they
 * are dropped.
 */
export function textFieldsOf({ label, longName, definition, reference }: Details): Details {
  const texts = Object.entries({ label, longName, definition, reference });
  return Object.fromEntries(texts.filter(([, text]) => text !== undefined));
}

/** Drops the list items that were left blank. */
function tidied({ label, altLabels, links, mappings, ...rest }: Details): Details {
  return {
    ...rest,
    label: label?.trim() || undefined,
    altLabels: altLabels?.filter((it) => it.text.trim()),
    links: links?.filter((it) => it.url.trim()),
    mappings: mappings?.filter((it) => it.uri.trim()),
  };
}

/** What the row still needs before it is a change. */
export function missingPartOf(row: Row): string | undefined {
  const { op, scheme, concept, parent, into, successors, added, revised, spelling } = row;
  if (op === 'redirect') {
    if (!spelling?.value.trim()) return 'a faulty spelling';
    if (!spelling.takeBack && !concept) return 'the keyword that the spelling means';
    return scheme ? undefined : 'a scheme';
  }
  if (op === 'add') {
    if (!added.label?.trim()) return 'a label';
    return scheme && concept !== undefined ? undefined : 'a broader keyword';
  }
  if (!concept) return `a keyword to ${op}`;
  if (op === 'rename' && !revised.label?.trim()) return 'a new label';
  if (op === 'move' && parent === undefined) return 'a new broader keyword';
  if (op === 'merge' && !into) return 'a keyword to merge into';
  if (op === 'split') {
    if (successors?.some((it) => !it.label?.trim() && (it.definition || it.longName)))
      return 'a label for each successor';
    if (withSuccessors(row).at(-1)!.replacedBy.length < 2) return 'two successors or more';
  }
  const untouched =
    parent === undefined && Object.values({ ...tidied(revised), base: undefined }).every((it) => it === undefined);
  return op === 'edit' && untouched ? 'an edited field' : undefined;
}

export const changesOf = (row: Row): ProposedChange[] =>
  withSuccessors(row).map((it) => ({ ...changeOf(it), struck: it.struck }));

function changeOf(row: Row): ProposedChange {
  const { key, op, scheme, concept, parent, into, replacedBy, added, revised } = row;
  if (op === 'redirect') {
    const { takeBack, ...spelling } = row.spelling ?? {};
    return { op, scheme, ...spelling, id: takeBack ? null : concept };
  }
  if (op === 'add') return { op, id: key, scheme, parent: concept ?? null, ...tidied(added) };
  const id = concept ?? undefined;
  if (op === 'merge') return { op, id, into };
  if (op === 'retire' || op === 'split') return { op, id, replacedBy };
  return { op, id, parent, ...tidied(revised) };
}

/** An addition can be checked for look-alikes before it has a parent. */
export const isCheckable = (row: Row): boolean =>
  !missingPartOf(row) || (row.op === 'add' && !!row.scheme && !!row.added.label?.trim());

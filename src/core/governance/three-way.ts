import { tidy } from '../text/normalise';
import { quote } from '../validation/verdict';
import type { Concept } from '../vocabulary/concept';
import { type Revise, SINGLE_FIELDS, type SingleField, type ConceptValues } from './change';
import { type Clash, type ProposalError, proposalError } from './proposal-error';
import { fieldNoun } from '../vocabulary/field-nouns';
import { mergeLists, LIST_FIELDS } from './lists';
import type { Overlay } from './workspace';

/**
 * Merges a change into a concept: whatever the author changed from `base` is applied to the current values. `found` is
 * the concept before the proposal. A value that someone else also changed is still set, and is reported as a clash.
 */
export function mergeThreeWay(
  overlay: Overlay,
  change: Revise,
  current: Concept,
  found: Concept | undefined,
): { values: ConceptValues; clashes: ProposalError[] } {
  const values: Record<string, unknown> = {};
  const clashes: ProposalError[] = [];
  const valueIn = (source: ConceptValues | Concept, field: SingleField) =>
    field === 'parent' ? overlay.parentId(source.parent ?? null) : (source[field] ?? '');

  for (const field of SINGLE_FIELDS.filter((it) => change[it] !== undefined)) {
    const [yours, theirs] = [valueIn(change, field), valueIn(current, field)];
    const setByThisProposal = !found || valueIn(found, field) !== theirs;
    if (change.base?.[field] !== undefined && !setByThisProposal) {
      const base = valueIn(change.base, field);
      if (yours === base) continue;
      if (!alike(theirs, base) && !alike(theirs, yours)) {
        clashes.push(clashOf(overlay, change.id, { field, base, theirs, yours }));
      }
    }
    values[field] = yours;
  }
  for (const field of LIST_FIELDS) {
    const [base, given] = [change.base?.[field], change[field]];
    if (given) values[field] = base ? mergeLists<object>(base, given, current[field]) : given;
  }
  return { values, clashes };
}

const alike = (a: string | null, b: string | null) => tidy(a ?? '') === tidy(b ?? '');

function clashOf(overlay: Overlay, id: string, clash: Clash): ProposalError {
  const { field, base, theirs, yours } = clash;
  const shown = (value: string | null) =>
    field === 'parent' ? overlay.shown(value) : value ? quote(value) : 'nothing';
  const message =
    `The ${fieldNoun(field)} of ${overlay.shown(id)} was changed from ${shown(base)} to ${shown(theirs)}, ` +
    `and this proposal changes it to ${shown(yours)}. Its author must choose between the two.`;
  return { ...proposalError('clash', message, id), clash };
}

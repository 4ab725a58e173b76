import { quote } from '../validation/verdict';
import { canonicalJson, changedFields, type ConceptField } from '../vocabulary/concept';
import { spellingText } from '../vocabulary/redirect';
import type { AppliedChanges } from './apply';
import type { Effect, RedirectEffect } from './effect';
import { fieldNoun } from '../vocabulary/field-nouns';
import { type ProposalError, proposalError } from './proposal-error';
import { isListField } from './lists';

/**
 * For each concept, the fields that a proposal overwrites, with the JSON of the values that it found. A new concept has
 * no fields. A redirected spelling is listed by its key, with the `target` that it had.
 */
export type Footprint = Record<string, Partial<Record<ConceptField | 'target', string>>>;

type Touched = Pick<AppliedChanges, 'effects' | 'redirects'>;

const IDENTITY: readonly ConceptField[] = ['label', 'parent', 'retired', 'replacedBy'];

/**
 * The fields that an effect depends on. Retiring or restoring also depends on the keyword's name and parent at the
 * time.
 */
function fieldsOf({ before, after }: Effect): ConceptField[] {
  if (!before) return [];
  const changed = changedFields(before, after).filter((field) => field !== 'level' || before.parent === after.parent);
  return before.retired || after.retired ? [...new Set([...IDENTITY, ...changed])] : changed;
}

const valueIn = ({ before }: Effect, field: ConceptField) => canonicalJson(before?.[field] ?? null);

export function footprintOf(effects: readonly Effect[], redirects: readonly RedirectEffect[] = []): Footprint {
  const values = (effect: Effect) => Object.fromEntries(fieldsOf(effect).map((it) => [it, valueIn(effect, it)]));
  return {
    ...Object.fromEntries(effects.map((effect) => [effect.id, values(effect)])),
    ...Object.fromEntries(redirects.map(({ key, before }) => [key, { target: canonicalJson(before) }])),
  };
}

/** Whether the footprint adds, renames, moves, retires or restores the concept. */
export function changesPlaceOf(footprint: Footprint, id: string): boolean {
  const fields = footprint[id];
  return fields !== undefined && (Object.keys(fields).length === 0 || IDENTITY.some((field) => field in fields));
}

export const TRACKS = ['fast', 'full'] as const;
export type Track = (typeof TRACKS)[number];

/** A proposal takes the full track if it can make a valid record invalid. */
export function trackOf(footprint: Footprint): Track {
  const disturbs = (fields: Footprint[string]) =>
    [...IDENTITY, 'level'].some((field) => field in fields) || (fields.longName ?? 'null') !== 'null';
  return Object.values(footprint).some(disturbs) ? 'full' : 'fast';
}

function clashes(
  { effects, redirects }: Touched,
  test: (effect: Effect, field: ConceptField) => boolean,
  testRedirect: (effect: RedirectEffect) => boolean,
  cause: string,
): ProposalError[] {
  const ofConcepts = effects.flatMap((effect) => {
    const { id, was, change } = effect;
    const field = fieldsOf(effect).find((it) => test(effect, it));
    if (!field) return [];
    const retirement = effect.after.retired ? 'Retiring' : effect.before?.retired && 'Restoring';
    const deed = retirement ?? `A change to the ${fieldNoun(field)} of`;
    return { ...proposalError('clash', `${deed} ${was.shown(id)} ${cause}`, id), change };
  });
  const ofRedirects = redirects.filter(testRedirect).map(({ key, spelling, change }) => {
    const message = `A change to the redirect of ${quote(spellingText(spelling))} ${cause}`;
    return { ...proposalError('clash', message, undefined, [key]), change };
  });
  return [...ofConcepts, ...ofRedirects];
}

/** The errors for effects that would overwrite a value which their author and reviewers never saw. */
export function outdatedErrors(touched: Touched, seen: Footprint): ProposalError[] {
  const outdated = (effect: Effect, field: ConceptField) => {
    const found = seen[effect.id]?.[field];
    // Changes to a list combine, so it is enough that a change to it was reviewed.
    return effect.named && (isListField(field) ? found === undefined : found !== valueIn(effect, field));
  };
  return clashes(
    touched,
    outdated,
    ({ key, before }) => (seen[key]?.target ?? 'null') !== canonicalJson(before),
    'came after this was submitted. Its author can look again and save it anew.',
  );
}

/** The errors for effects that would overwrite an approved change before it is published. */
export function overlapErrors(touched: Touched, approved: Footprint): ProposalError[] {
  const overlaps = ({ id }: Effect, field: ConceptField) => approved[id]?.[field] !== undefined && !isListField(field);
  return clashes(
    touched,
    overlaps,
    ({ key }) => key in approved,
    'is in the draft already. Publish or withdraw that first.',
  );
}

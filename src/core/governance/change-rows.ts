import { quote } from '../validation/verdict';
import { DETAIL_FIELDS, sameValue } from '../vocabulary/concept';
import { CHANGE_ACTIONS, retirementAction } from '../vocabulary/diff';
import { spellingText } from '../vocabulary/redirect';
import type { AppliedChanges } from './apply';
import type { Add, ProposedChange, Revise } from './change';
import { fieldNoun } from '../vocabulary/field-nouns';
import { changeKeys, leftOutChanges } from './striking';

export const ROW_ACTIONS = [...CHANGE_ACTIONS, 'redirected'] as const;

/** One change of a proposal, as a line in a table. */
export interface ChangeRow {
  change: number;
  key: string;
  action: (typeof ROW_ACTIONS)[number];
  scheme: string;
  label: string;
  path: readonly string[];
  summary: string;
  /** Whether the change is left out, because it was struck out or needs a change that was. */
  struck: boolean;
  /** The position of the struck change that it needs. */
  struckWith: number | null;
}

const list = new Intl.ListFormat('en-GB');

/** Describes the changes as they are written, so one that is struck out or cannot be made has a row too. */
export function changeRows(
  changes: readonly ProposedChange[],
  { before, after }: Pick<AppliedChanges, 'before' | 'after'>,
) {
  const added = new Map<string, { scheme: string; path: readonly string[] }>();
  const placeOf = (id: string | null, workspace = after) => {
    const overlay = id === null ? undefined : workspace.schemeOf(id);
    return overlay ? { scheme: overlay.scheme.name, path: overlay.entry(id)!.path } : added.get(id ?? '');
  };
  const additions = changes.filter((it): it is Add => it.op === 'add');
  for (const { id, scheme, parent, label } of additions) {
    added.set(id, { scheme, path: [...(placeOf(parent)?.path.slice(-20) ?? []), label] });
  }
  const name = (id: string, workspace = after) => {
    const label = placeOf(id, workspace)?.path.at(-1);
    return label === undefined ? 'an unknown keyword' : quote(label);
  };
  const under = (id: string | null) => (placeOf(id) ? `under ${name(id!)}` : 'at the top of the scheme');

  const revision = (change: Revise): Pick<ChangeRow, 'action' | 'summary'> => {
    const { id, base = {}, label, parent, group, level } = change;
    const differs = (field: keyof typeof base) => change[field] !== undefined && !sameValue(change[field], base[field]);
    const details = DETAIL_FIELDS.filter(differs).map(fieldNoun);
    const subject = base.label ? quote(base.label) : name(id, before);
    const steps: [unknown, ChangeRow['action'], (it: string) => string][] = [
      [change.op === 'restore', 'restored', (it) => `restore ${it}`],
      [differs('label'), 'renamed', (it) => `rename ${it} to ${quote(label!)}`],
      [differs('parent'), 'moved', (it) => `put ${it} ${under(parent ?? null)}`],
      [group !== undefined, 'edited', (it) => `make ${it} a ${group ? 'group' : 'short name'}`],
      [group === undefined && level !== undefined, 'edited', (it) => `change the level of ${it}`],
      [details.length > 0, 'edited', (it) => `change the ${list.format(details)} of ${it}`],
    ];
    const taken = steps.filter(([applies]) => applies);
    const text =
      list.format(taken.map(([, , say], index) => say(index ? 'it' : subject))) || `leave ${subject} as it is`;
    return { action: taken[0]?.[1] ?? 'edited', summary: `${text[0]!.toUpperCase()}${text.slice(1)}.` };
  };

  const describe = (change: ProposedChange): Pick<ChangeRow, 'action' | 'summary'> => {
    switch (change.op) {
      case 'add':
        return { action: 'added', summary: `Add ${quote(change.label)} ${under(change.parent)}.` };
      case 'merge':
        return { action: 'merged', summary: `Merge ${name(change.id)} into ${name(change.into)}.` };
      case 'redirect': {
        const spelling = quote(spellingText(change));
        const summary = change.id
          ? `Redirect ${spelling} to ${name(change.id)}.`
          : `Take back the redirect of ${spelling}.`;
        return { action: 'redirected', summary };
      }
      case 'retire':
      case 'split': {
        const heirs = (change.replacedBy ?? []).map((id) => name(id));
        const action = retirementAction(heirs.length, false);
        const start = { retired: 'Retire', split: 'Split', replaced: 'Replace', merged: 'Merge' }[action];
        const end = heirs.length > 0 ? ` ${action === 'split' ? 'into' : 'by'} ${list.format(heirs)}` : '';
        return { action, summary: `${start} ${name(change.id)}${end}.` };
      }
      default:
        return revision(change);
    }
  };

  const [keys, causes] = [changeKeys(changes), leftOutChanges(changes)];
  return changes.map((proposed, change): ChangeRow => {
    const { scheme = '', path = [] } = placeOf(proposed.id) ?? {};
    const cause = causes.get(change);
    return {
      ...{ change, key: keys[change]!, ...describe(proposed), path },
      ...(proposed.op === 'redirect'
        ? { scheme: proposed.scheme, label: spellingText(proposed) }
        : { scheme, label: path.at(-1) ?? '' }),
      struck: cause !== undefined,
      struckWith: cause === undefined || cause === change ? null : cause,
    };
  });
}

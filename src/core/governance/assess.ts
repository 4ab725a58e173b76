import { groupBy, unique } from '../collections';
import { quote } from '../validation/verdict';
import type { Usage } from '../reading/reader';
import { checklistFor, type ChecklistItem, conceptWarnings, type Rulebook } from './rules';
import type { Archive } from '../vocabulary/archive';
import { DRAFT } from '../vocabulary/release';
import type { Snapshot } from '../vocabulary/snapshot';
import { isLive } from '../vocabulary/concept-state';
import type { AppliedChanges } from './apply';
import type { Effect } from './effect';
import type { ProposalContent } from './change';
import { type ChangeRow, changeRows } from './change-rows';
import type { ProposalFinding } from './proposal-error';
import { fieldNoun } from '../vocabulary/field-nouns';
import { type Impact, impactOf } from './impact';
import {
  endedRedirectWarnings,
  overriddenVerdictWarnings,
  type RedirectSubject,
  redirectSubject,
} from './redirect-review';
import { detailChanges, addsName, type Subject, subjectOf, SUBJECTS_LISTED } from './subjects';
import type { Policy } from './workflow';

/** The results of the automatic checks on a proposal. */
export interface Assessment {
  /** Errors come before warnings. */
  findings: ProposalFinding[];
  impact: Impact;
  rows: ChangeRow[];
  subjects: Subject[];
  redirects: RedirectSubject[];
  checklist: ChecklistItem[];
}

export interface AssessmentContext {
  /** The archive whose draft the changes were applied to. */
  archive: Archive;
  usage: Usage;
  rulebook: Rulebook;
}

/** The errors for a new keyword that lacks a required definition or rationale. */
export function missingTextErrors(
  { effects }: AppliedChanges,
  { rationale }: ProposalContent,
  policy: Policy,
): ProposalFinding[] {
  const added = effects.filter(({ before, after }) => !before && !after.retired);
  const findings = added
    .filter(({ after, now }) => !after.definition && policy.needDefinition.includes(now.scheme.name))
    .map(({ id, change, after, now }): ProposalFinding => {
      const message = `${quote(after.label)} needs a definition, as every new one of the ${now.scheme.title} does.`;
      return { rule: 'definition', severity: 'error', message, id, change };
    });
  if (added.length === 0 || rationale) return findings;
  const message = 'A new keyword needs a rationale: say which data it describes and why no present keyword will do.';
  return [{ rule: 'rationale', severity: 'error', message }, ...findings];
}

/** Assesses a proposal. If it has errors, the assessment covers as much of it as could be applied. */
export function assess(
  applied: AppliedChanges,
  errors: ProposalFinding[],
  { archive, usage, rulebook }: AssessmentContext,
): Assessment {
  const { effects, redirects } = applied;
  const before = archive.snapshot(DRAFT);
  // A keyword under a retired parent, or below the last level, has no place in a tree to show.
  const drawable =
    effects.length + redirects.length > 0 &&
    !effects.some(leavesOrphan) &&
    !errors.some(({ rule }) => rule === 'depth');
  const after = drawable ? archive.preview(applied.after.editions(DRAFT)) : before;
  const schemes = unique([...effects, ...redirects].map(({ now }) => now.scheme.name));
  const placed = groupBy(effects.filter(isNamedOrMoved), ({ now }) => now.scheme.name);
  const warnings = drawable ? [...placed].flatMap(([name, own]) => warningsOn(own, name, before, after, rulebook)) : [];
  const onRedirects = [
    ...redirects.flatMap((effect) => overriddenVerdictWarnings(effect, before)),
    ...schemes.flatMap((name) => endedRedirectWarnings(before.tree(name), after.tree(name))),
  ];
  return {
    findings: [
      ...errors,
      ...warnings,
      ...(drawable ? effects.flatMap(groupSuccessor) : []),
      ...effects.flatMap((effect) => removals(effect, before)),
      ...onRedirects,
    ],
    impact: impactOf(before, after, schemes, usage),
    rows: changeRows(applied.changes, applied),
    subjects: effects.slice(0, SUBJECTS_LISTED).map((effect) => subjectOf(effect, before, after)),
    redirects: redirects.map((effect) => redirectSubject(effect, before, after)),
    checklist: [...placed.keys()].flatMap((name) => checklistFor(name, rulebook)),
  };
}

function leavesOrphan({ id, after, now }: Effect): boolean {
  return after.retired ? now.children(id).length > 0 : after.parent !== null && !isLive(now.get(after.parent));
}

/** Warns when a successor is a group. A record cannot name a group, so such a successor gives no fix. */
function groupSuccessor({ id, after, was, now, change }: Effect): ProposalFinding[] {
  const groups = (after.replacedBy ?? []).filter((it) => isLive(now.get(it)) && !now.entry(it)!.selectable);
  if (groups.length === 0 || !was.entry(id)?.selectable) return [];
  const message = `${now.shown(groups[0]!)} only groups other keywords, so a record cannot write it for ${was.shown(id)}. Name a successor below it if one fits.`;
  return [{ rule: 'successor', severity: 'warning', message, id, change }];
}

function removals(effect: Effect, before: Snapshot): ProposalFinding[] {
  const { id, change, was } = effect;
  return detailChanges(effect, before, before)
    .filter(({ removed }) => removed.length > 0)
    .map(({ field, removed }) => {
      const message = `This removes ${removed.map(quote).join(', ')} from the ${fieldNoun(field)} of ${was.shown(id)}.`;
      return { rule: 'removal', severity: 'warning', message, id, change };
    });
}

const isNamedOrMoved = (effect: Effect) => addsName(effect) || effect.before?.parent !== effect.after.parent;

/**
 * The wording and look-alike warnings. A concept that keeps its label does not get the warnings that it already had.
 */
function warningsOn(
  effects: Effect[],
  scheme: string,
  before: Snapshot,
  after: Snapshot,
  rulebook: Rulebook,
): ProposalFinding[] {
  const kept = effects.filter((it) => it.before?.label === it.after.label).map(({ id }) => id);
  const key = ({ id, rule, message }: ProposalFinding) =>
    addsName(byId.get(id!)!) ? `${id} ${message}` : `${id} ${rule}`;
  const byId = new Map(effects.map((effect) => [effect.id, effect]));
  const { published } = effects[0]!.now;
  const known = new Set(conceptWarnings(before.tree(scheme), kept, rulebook, before, published).map(key));
  return conceptWarnings(after.tree(scheme), byId.keys(), rulebook, after, published)
    .filter((finding) => !known.has(key(finding)))
    .map((finding) => ({ ...finding, change: byId.get(finding.id!)!.change }));
}

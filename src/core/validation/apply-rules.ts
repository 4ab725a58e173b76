import { sole, unique } from '../collections';
import { suggest } from '../search/suggest';
import { nameKey } from '../text/normalise';
import type { Entry } from '../vocabulary/entry';
import { isReused } from '../vocabulary/reused-ids';
import type { Located } from '../vocabulary/snapshot';
import type { Tree } from '../vocabulary/tree';
import { toVerdict } from './to-verdict';
import { spelledElsewhere } from './elsewhere';
import { entriesWithLabel } from './labels';
import { type CertainRule, type Finding, firstInference, type LikelyRule, type ParsedKeyword } from './rule';
import { RULES } from './rules';
import { isPartialSuccessor } from './succession';
import type { Verdict } from './verdict';

export interface ValidateOptions {
  /** Give only the status and any fix. This avoids building the tree's search index. */
  terse?: boolean;
}

const STATUS_RULES = RULES.filter((rule) => 'find' in rule);
const CERTAIN_RULES = RULES.filter((rule): rule is CertainRule => 'infer' in rule && rule.certainty === 'certain');
const LIKELY_RULES = RULES.filter((rule): rule is LikelyRule => 'infer' in rule && rule.certainty === 'likely');
const NEAR_MISSES = 5;

/** A spread that then adds fields takes many times as long in Node 20. */
const amended = (finding: Finding, changes: Partial<Finding>): Finding => Object.assign({}, finding, changes);

/** Runs the rules on a keyword and returns the verdict. */
export function applyRules(parsed: ParsedKeyword, { terse }: ValidateOptions = {}): Verdict {
  const { tree, detail, current, former } = parsed;
  let finding = findStatus(parsed);
  let elsewhere: Located[] = [];
  if (finding.status !== 'valid') {
    finding = withCertainFix(parsed, finding);
    if (!terse && !finding.fix) {
      if (current.length + former.length === 0 || finding.status === 'mismatch') elsewhere = spelledElsewhere(parsed);
      if (finding.open) finding = withGuesses(parsed, finding);
    }
    finding = withSafeAnswer(parsed, finding, elsewhere);
  }
  const verdict = toVerdict(tree, finding, {
    elsewhere,
    starter: finding.status !== 'valid' && parsed.snapshot.isFromStarter(tree),
  });
  if (detail !== undefined) verdict.detail = detail;
  return verdict;
}

function findStatus(parsed: ParsedKeyword): Finding {
  for (const rule of STATUS_RULES) {
    const finding = rule.find(parsed);
    if (finding) return finding;
  }
  throw new Error('The last status rule must find every keyword.');
}

function withCertainFix(parsed: ParsedKeyword, finding: Finding): Finding {
  const inference = firstInference(CERTAIN_RULES, parsed);
  if (!inference) return finding;
  const { candidates, because } = inference;
  const fix = sole(candidates);
  if (fix?.selectable) return fix === finding.fix ? finding : { ...finding, fix, because, suggestions: [] };
  return { ...finding, suggestions: unique([...candidates, ...(finding.suggestions ?? [])]) };
}

function withGuesses(parsed: ParsedKeyword, finding: Finding): Finding {
  const { tree, labels, longName, id, current } = parsed;
  const { candidates = [], because } = firstInference(LIKELY_RULES, parsed) ?? {};
  const byId = id === undefined ? [] : tree.heirs(id).entries;
  const known = unique([...byId, ...candidates, ...(finding.suggestions ?? [])]);
  const words = labels.length > 0 ? labels : (finding.concept?.path ?? []);
  const near =
    current.length > 0 ? suggest(tree, longName ? [longName] : []) : suggest(tree, words, NEAR_MISSES, longName);
  const suggestions = unique([...known, ...near]).slice(0, Math.max(NEAR_MISSES, known.length));
  const all = finding.lastResort ? unique([...suggestions, ...finding.lastResort]) : suggestions;
  return amended(finding, { likely: sole(candidates), because, suggestions: all });
}

/**
 * Keeps `fix` or `likely` only if a record may write it, and `likely` only if no other part of the keyword contradicts
 * it.
 */
function withSafeAnswer(parsed: ParsedKeyword, finding: Finding, elsewhere: readonly Located[]): Finding {
  const answer = finding.fix ?? finding.likely;
  if (!answer) return finding;
  if (finding.fix?.selectable) return { ...finding, likely: undefined };
  const sound = answer.selectable && !pointsElsewhere(parsed, answer, elsewhere);
  const suggestions = unique([answer, ...(finding.suggestions ?? [])]);
  return amended(finding, { fix: undefined, likely: sound ? answer : undefined, suggestions });
}

function pointsElsewhere(
  { tree, labels, id, former }: ParsedKeyword,
  answer: Entry,
  elsewhere: readonly Located[],
): boolean {
  if (holdsSecondPath(tree, labels) || isPartialSuccessor(tree, labels.at(-1) ?? '', answer)) return true;
  if (former.some((entry) => entry.id === answer.id && isReused(tree, entry))) return true;
  const byId = id === undefined ? [] : tree.heirs(id).entries;
  if (byId.length > 0) return !byId.includes(answer);
  return elsewhere.length > 0 && !labels.some((label) => nameKey(label) === nameKey(answer.concept.label));
}

/** Whether one value holds two keywords, such as `A > B, A > C`. A single answer would drop one of them. */
function holdsSecondPath(tree: Tree, labels: readonly string[]): boolean {
  return labels.slice(1, -1).some((label) => {
    const start = /[,;]([^,;]+)$/.exec(label)?.[1];
    return (
      start !== undefined &&
      entriesWithLabel(tree, label).length === 0 &&
      entriesWithLabel(tree, start).some(({ path }) => path.length <= 2)
    );
  });
}

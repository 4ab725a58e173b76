import { LIMITS } from '../../limits';
import { nameKey } from '../../matching/normalise';
import { lookUp } from '../../matching/validation/known-spelling';
import { labelsOf } from '../../matching/validation/spelling';
import { validateKeyword } from '../../matching/validation/validate';
import { quote } from '../../matching/validation/verdict';
import type { Snapshot } from '../../vocabulary/snapshot';
import type { Tree } from '../../vocabulary/tree';
import type { StatedKeyword } from '../record';
import type { Judgement } from '../report';
import { expand } from './expand';
import { isPlaceholder } from './placeholders';

const plain = (status: Judgement['status'], valid: boolean | null, message: string): Judgement => ({
  valid,
  status,
  message,
  suggestions: [],
});

/** The verdict on a keyword of a record; undefined if it turns out to be free text. */
export function judge(snapshot: Snapshot, stated: StatedKeyword): Judgement | undefined {
  const { scheme, value, free } = stated;
  if (value.length + (stated.longName?.length ?? 0) > LIMITS.textLength) {
    const message = `${quote(value)} is longer than the limit of ${LIMITS.textLength} characters.`;
    return free ? undefined : plain('unknown', false, message);
  }
  const labels = labelsOf(value);
  const real = labels.filter((label) => !isPlaceholder(label));
  const placeholder = () =>
    plain('placeholder', null, `${quote(value)} is a placeholder; name a real keyword or leave the field out.`);
  if (value && real.length === 0) return free ? undefined : placeholder();
  const tree = snapshot.findTree(scheme);
  if (!tree) {
    const message = `${quote(value)} was not checked: release ${snapshot.name} has no ${scheme}; import that scheme.`;
    return free ? undefined : plain('unchecked', null, message);
  }

  const result = judgeIn(snapshot, tree, stated);
  if (free) return result.concept || result.since ? result : undefined;
  if (result.concept || result.since || real.length === labels.length) return result;
  return lookUp(tree, real.join('>')).current.length > 0 ? placeholder() : result;
}

function judgeIn(snapshot: Snapshot, tree: Tree, stated: StatedKeyword): Judgement {
  const { id, detail, layout } = stated;
  const longName = stated.longName && !isPlaceholder(stated.longName) ? stated.longName : undefined;
  const ask = (value: string) => validateKeyword(snapshot, { scheme: tree.scheme.name, value, longName, id });
  // The free text stands in for the one level that the format lacks.
  if (detail && layout.kind === 'levels' && labelsOf(stated.value).length === layout.levels.length) {
    const deeper = `${stated.value} > ${detail}`;
    const { current, former } = lookUp(tree, deeper);
    const lapsed = lookUp(tree, stated.value).current.length === 0;
    const meant = [...current, ...former].some((it) => (id ? it.id === id.toLowerCase() : lapsed || tree.has(it)));
    if (meant) return ask(deeper);
  }
  const [first, ...others] = expand(tree, stated).map(ask);
  let result: Judgement = first!;
  if (result.valid && others.length > 0) {
    result = { ...result, alsoMatches: [...(result.alsoMatches ?? []), ...others.flatMap((it) => it.concept ?? [])] };
  }
  if (others.some(({ fix }) => fix?.id !== result.fix?.id)) result = withoutFix(result);
  if (!result.concept && stated.dialect?.has(nameKey(stated.value))) {
    return plain('valid', true, `${quote(stated.value)} is a value that this format defines.`);
  }
  return result;
}

export function withoutFix({ fix, ...result }: Judgement): Judgement {
  if (!fix || !fix.selectable || result.suggestions.some(({ id }) => id === fix.id)) return result;
  return { ...result, suggestions: [fix, ...result.suggestions] };
}

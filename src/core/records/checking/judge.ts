import { LIMITS } from '../../limits';
import { nameKey, tidy } from '../../matching/normalise';
import { lookUp } from '../../matching/validation/known-spelling';
import { isBlank, labelsOf } from '../../matching/validation/spelling';
import { quote } from '../../matching/validation/verdict';
import type { Snapshot } from '../../vocabulary/snapshot';
import type { Tree } from '../../vocabulary/tree';
import type { StatedKeyword } from '../record';
import type { Judgement } from '../report';
import { ask } from './ask';
import { expand } from './expand';
import { isPlaceholder } from './placeholders';
import { spelled, splitLongName } from './spelled';

const plain = (status: Judgement['status'], valid: boolean | null, message: string): Judgement => ({
  valid,
  status,
  message,
  suggestions: [],
});

/** The verdict on a keyword of a record. `detail` is set only if what follows the levels is free text. */
export function judge(snapshot: Snapshot, stated: StatedKeyword): Judgement {
  const { scheme, value, longName = '', detail = '', id = '' } = stated;
  if (value.length + longName.length + detail.length + id.length > LIMITS.textLength) {
    return plain('unknown', false, `${quote(value)} is longer than the limit of ${LIMITS.textLength} characters.`);
  }
  const labels = labelsOf(value);
  const real = labels.filter((label) => !isPlaceholder(label));
  const placeholder = () =>
    plain('placeholder', null, `${quote(value)} is a placeholder; name a real keyword or leave the field out.`);
  if (value && real.length === 0) return placeholder();
  const tree = snapshot.findTree(scheme);
  if (!tree) {
    return plain('unchecked', null, `${quote(value)} was not checked: release ${snapshot.name} has no ${scheme}.`);
  }
  const result = judgeIn(snapshot, tree, stated);
  if (result.concept || result.since || real.length === labels.length) return result;
  return lookUp(tree, real.join('>')).current.length > 0 ? placeholder() : result;
}

function judgeIn(snapshot: Snapshot, tree: Tree, stated: StatedKeyword): Judgement {
  const { name: scheme, levels, freeText } = tree.scheme;
  const { value, detail } = controlledPart(tree, stated);
  const longName = stated.longName && !isPlaceholder(stated.longName) ? stated.longName : undefined;
  const spellings = expand(tree, { ...stated, value });
  const [first, ...others] = spellings.map((value) => ask(snapshot, { scheme, value, longName, id: stated.id }));
  let result: Judgement = detail ? { ...first!, detail } : first!;

  if (result.valid && detail && freeText && detail.length > freeText.maxLength) {
    return ask(snapshot, { scheme, levels: { [levels[0]!]: value, [freeText.level]: detail }, id: stated.id });
  }
  if (!result.concept && stated.dialect?.has(nameKey(value))) {
    return plain('valid', true, `${quote(value)} is a value that this format defines.`);
  }
  if (result.valid && others.length > 0) {
    result = { ...result, alsoMatches: [...(result.alsoMatches ?? []), ...others.flatMap((it) => it.concept ?? [])] };
  }
  if (others.some(({ fix }) => fix?.id !== result.fix?.id)) return withoutFix(result);
  return withStaleId(tree, stated, result) ?? result;
}

/** Free text may be standing in for the one level that a format lacks, and a placeholder for a long name. */
function controlledPart(tree: Tree, { value, detail, layout, id }: StatedKeyword): { value: string; detail?: string } {
  const depth = layout.kind === 'levels' ? layout.levels.length : layout.kind === 'text' ? layout.detailAt : undefined;
  if (layout.kind === 'text') {
    const parts = value.split('>');
    const split =
      parts.length > 1 && isPlaceholder(parts.at(-1)!) && tree.scheme.extraColumns && splitLongName(tree, value);
    if (split && isPlaceholder(split.longName ?? '')) return { value: split.head };
    if (depth === undefined || parts.slice(depth).every(isBlank)) return { value };
    [value, detail] = [parts.slice(0, depth).join('>'), tidy(parts.slice(depth).join('>'))];
  }
  if (!detail || labelsOf(value).length !== depth) return { value, detail };
  const deeper = `${value} > ${detail}`;
  const lapsed = lookUp(tree, value).current.length === 0;
  const meant = spelled(tree, deeper).some((it) => (id ? it.id === id.toLowerCase() : lapsed || tree.has(it)));
  return meant ? { value: deeper } : { value, detail };
}

/** The text is current, and the id beside it is the retired one that this very keyword succeeded. */
function withStaleId(tree: Tree, { id }: StatedKeyword, result: Judgement): Judgement | undefined {
  const { status, concept } = result;
  if (status !== 'mismatch' || !id || !concept || tree.get(id.toLowerCase())) return undefined;
  const { entries, whole } = tree.heirs(id.toLowerCase());
  if (!whole || entries.length !== 1 || entries[0]!.id !== concept.id) return undefined;
  const message = `The id ${id} was retired; ${quote(concept.value)} now has the id ${concept.id}.`;
  return { ...result, message, fix: concept, suggestions: [] };
}

/** What cannot be applied with certainty is only a suggestion. */
export function withoutFix({ fix, ...result }: Judgement): Judgement {
  if (!fix?.selectable || result.suggestions.some(({ id }) => id === fix.id)) return result;
  return { ...result, suggestions: [fix, ...result.suggestions] };
}

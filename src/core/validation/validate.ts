import { memoize, sole } from '../collections';
import { ValidsError } from '../errors';
import { keyOf } from '../text/normalise';
import type { Entry } from '../vocabulary/entry';
import type { Snapshot } from '../vocabulary/snapshot';
import type { Tree } from '../vocabulary/tree';
import { bestScheme } from './best-scheme';
import { toVerdict } from './to-verdict';
import { applyRules, type ValidateOptions } from './apply-rules';
import type { Keyword } from './keyword';
import { parseAndLookUp } from './parse-and-look-up';
import { validFinding } from './rules/current-keyword';
import type { Verdict } from './verdict';

/** In place of a scheme's name: judge the keyword by the scheme that it fits best. */
export const ANY_SCHEME = 'any';

/** The verdict on one keyword. It throws only if the scheme is not loaded or has no such level. */
export function validateKeyword(snapshot: Snapshot, keyword: Keyword, options?: ValidateOptions): Verdict {
  const tree = snapshot.findTree(keyword.scheme);
  if (tree) return plainVerdict(tree, keyword) ?? applyRules(parseAndLookUp(snapshot, tree, keyword), options);
  const any = keyword.scheme.toLowerCase() === ANY_SCHEME;
  if (any && keyword.levels) {
    throw new ValidsError('unprocessable', 'A keyword that is stated by levels must name its scheme.', {
      field: 'scheme',
    });
  }
  const { name } = (any ? bestScheme(snapshot, snapshot.trees, keyword) : snapshot.tree(keyword.scheme)).scheme;
  return { ...validateKeyword(snapshot, { ...keyword, scheme: name }, options), scheme: name };
}

/**
 * The verdict on a valid keyword depends on its concept alone, so it is built once, frozen and shared. It is kept
 * under the concept's value, which most requests send exactly, unless another concept has that value too.
 */
const plainVerdicts = memoize<Tree, Map<Entry | string, Verdict>>(() => new Map());

/** Most requests give only a value that spells one current keyword, so that case skips the rules for speed. */
export function plainVerdict(tree: Tree, { value, longName, id }: Keyword): Verdict | undefined {
  if (value === undefined || longName || id) return undefined;
  const verdicts = plainVerdicts(tree);
  const known = verdicts.get(value);
  if (known) return known;
  const entry = sole(tree.spelled(keyOf(value)));
  if (!entry?.selectable) return undefined;
  const key = value === entry.value || sole(tree.spelled(keyOf(entry.value))) === entry ? entry.value : entry;
  let verdict = verdicts.get(key);
  if (!verdict) verdicts.set(key, (verdict = Object.freeze(toVerdict(tree, validFinding(tree, entry)))));
  return verdict;
}

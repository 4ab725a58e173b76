import { memoize } from '../../collections';
import type { Keyword } from '../../matching/validation/keyword';
import { validateKeyword } from '../../matching/validation/validate';
import type { Verdict } from '../../matching/validation/verdict';
import type { Snapshot } from '../../vocabulary/snapshot';

const REMEMBERED = 20_000;
const verdictsOf = memoize<Snapshot, Map<string, Verdict>>(() => new Map());

/** A catalogue repeats its keywords, faults included, and finding suggestions is the slow part of a check. */
export function ask(snapshot: Snapshot, keyword: Keyword): Verdict {
  const verdicts = verdictsOf(snapshot);
  const key = JSON.stringify(keyword);
  let verdict = verdicts.get(key);
  if (!verdict) {
    if (verdicts.size >= REMEMBERED) verdicts.clear();
    // From the key, because a slice of a record's text would keep the whole record in memory.
    verdicts.set(key, (verdict = validateKeyword(snapshot, JSON.parse(key) as Keyword)));
  }
  return verdict;
}

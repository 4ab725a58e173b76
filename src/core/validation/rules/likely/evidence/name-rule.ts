import type { Entry } from '../../../../vocabulary/entry';
import type { LikelyRule, ParsedKeyword } from '../../../rule';
import { longNameAllows } from './long-names';
import { type KeywordParts, keywordPartsOf } from './parts';
import { bestPlaced } from './place';

/** These bound the work on one keyword. No real one comes near them. */
const MOST_LEVELS = 12;
const MOST_LETTERS = 400;

interface NameRule extends Pick<LikelyRule, 'name' | 'finds'> {
  /** The concepts that the name could stand for, in any branch. */
  candidates(parts: KeywordParts, parsed: ParsedKeyword): readonly Entry[];
  /** The name is strong enough evidence to outweigh a level above it that no longer exists. */
  mayDropLevels?: boolean;
  /** The rule checks the levels above the name itself, so the common check is skipped. */
  checksLevels?: boolean;
  /** Narrows the candidates that fit the rest of the keyword. */
  choose?(fitting: Entry[], parts: KeywordParts): Entry[];
  because(entry: Entry, parts: KeywordParts): string;
}

/**
 * A rule for a name that is not current. Whatever it finds must be selectable and fit the rest of the text:
 * the levels above, the long name and the id.
 */
export function nameRule(rule: NameRule): LikelyRule {
  return {
    name: rule.name,
    finds: rule.finds,
    certainty: 'likely',
    infer(parsed) {
      if (parsed.current.length > 0 || parsed.labels.length > MOST_LEVELS) return undefined;
      const parts = keywordPartsOf(parsed);
      if (parts.name.length > MOST_LETTERS) return undefined;
      const found = rule.candidates(parts, parsed);
      if (found.length === 0) return undefined;
      const allowed = found.filter((it) => it.selectable && idAllows(parsed, it) && longNameAllows(parts, it));
      const fitting = rule.checksLevels ? allowed : bestPlaced(parts, allowed, rule.mayDropLevels ?? false);
      if (fitting.length === 0) return undefined;
      const candidates = rule.choose?.(fitting, parts) ?? fitting;
      return candidates[0] && { candidates, because: rule.because(candidates[0], parts) };
    },
  };
}

export function idAllows({ tree, id }: ParsedKeyword, entry: Entry): boolean {
  const heirs = id === undefined ? [] : tree.heirs(id).entries;
  return heirs.length === 0 || heirs.includes(entry);
}

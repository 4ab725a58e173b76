import { wordsOf } from '../../../text/normalise';
import type { WordLists } from '../rulebook';
import type { RuleCheck } from '../subject';
import { quote, phraseSet, stem } from '../words';
import { isGeneric } from './07-generic-variable';

const ADJECTIVE = /(?:ical|ic|ial|tal|nal|ar|[^e]ed)$/;
const ABSTRACT_NOUN = /(?:ion|ry|gy|phy|ics|ism|ity|ome)$/;

/**
 * Finds a side of a slash that needs words from another side, and suggests writing it out. A slash in brackets is
 * ignored.
 */
export const slashed: RuleCheck = ({ label }, lists) => {
  const parts = label.replace(/\([^()]*\)|\band\/or\b/gi, ' ').split('/');
  const sides = parts.map(wordsOf).filter((side) => side.length > 0);
  if (sides.length < 2) return undefined;
  const whole = sides.map((_side, at) => [
    ...missingStart(sides, at, lists),
    ...sides[at]!,
    ...missingEnd(sides, at, lists),
  ]);
  const leaning = sides.find((side, at) => whole[at]!.length > side.length);
  if (leaning) {
    const better = quote(whole.map((side) => side.join(' ')).join('/'));
    return `In ${quote(label)}, ${quote(...leaning)} does not stand alone. Write each side out, as in ${better}.`;
  }
  const bare = sides.find((side) => isGeneric(side, lists.generic));
  return bare && `In ${quote(label)}, ${quote(...bare)} does not stand alone. Say on each side of what it is.`;
};

/** THICKNESS in OPTICAL DEPTH/THICKNESS lacks OPTICAL. */
function missingStart(sides: string[][], at: number, lists: WordLists): string[] {
  const side = sides[at]!;
  const before = sides.slice(0, at).findLast((other) => other.length > 1);
  if (!before) return [];
  const leans =
    side.length === 1
      ? !phraseSet(lists.slashes.standAlone).has(stem(side[0]!))
      : isGeneric(side, lists.generic) || isAdjective(before.at(-1)!, lists);
  return leans ? before.slice(0, -1) : [];
}

/** SNOW in SNOW/ICE TEMPERATURE lacks TEMPERATURE. */
function missingEnd(sides: string[][], at: number, lists: WordLists): string[] {
  const side = sides[at]!;
  const after = sides.slice(at + 1).find((other) => other.length > 1);
  const last = side.at(-1)!;
  if (!after || phraseSet(lists.slashes.standAlone).has(stem(last))) return [];
  const property = isGeneric(after.slice(-1), lists.generic) ? after.slice(-1) : undefined;
  if (isAdjective(last, lists)) return after.slice(1);
  if (side.length > 1) return phraseSet(lists.slashes.subjects).has(stem(last)) ? (property ?? []) : [];
  const isName = last !== stem(last) || ABSTRACT_NOUN.test(last);
  return property ?? (isName ? [] : after.slice(1));
}

function isAdjective(word: string, { generic, slashes }: WordLists): boolean {
  return ADJECTIVE.test(word) && !isGeneric([word], generic) && !phraseSet(slashes.standAlone).has(word);
}

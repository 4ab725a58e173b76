import { unique } from '../collections';
import type { Entry } from '../vocabulary/entry';
import type { Snapshot } from '../vocabulary/snapshot';
import type { Tree } from '../vocabulary/tree';
import type { Keyword } from './keyword';
import { entriesEndingIn, labelsOf, lookUp } from './labels';
import { hasLongName, splitNamePair } from './long-names';
import { hasCode, type LookupResult } from './other-spellings';
import type { ParsedKeyword } from './rule';
import { type Spelling, spellingOf } from './spelling';

/** Reads a keyword in whichever way it was stated, and looks up what it spells. */
export function parseAndLookUp(snapshot: Snapshot, tree: Tree, keyword: Keyword): ParsedKeyword {
  const spelling = withControlledDetail(tree, spellingOf(tree, keyword));
  const { id, url, detail } = spelling;
  let { text, longName, group } = spelling;
  const byId = id !== undefined && !text.trim() ? tree.get(id) : undefined;
  if (byId) [text, group] = [byId.path.join('>'), undefined];

  let { current, former } = lookUpWithId(tree, text, id);
  const unspelled = current.length + former.length === 0;
  // The path of a group can also be the `SHORT > Long name` of a keyword, which a record may write.
  const onlyGroups = id === undefined && current.length > 0 && !current.some((entry) => entry.selectable);
  const pair = !group && (unspelled || onlyGroups) ? splitNamePair(tree, labelsOf(text)) : undefined;
  if (pair) {
    const named = lookUp(tree, pair.text);
    const right = named.current.some((entry) => entry.concept.longName && hasLongName(entry, pair.longName));
    if (unspelled || right) {
      // If a long name is given both in the value and beside it, the one in the value is checked first.
      longName = (right && longName) || pair.longName;
      [text, current, former] = [pair.text, unique([...named.current, ...current]), named.former];
    }
  }

  let meant = preferring(current, (entry) => entry.id === id);
  meant = preferring(meant, (entry) => entry.selectable !== (group ?? false));
  meant = preferring(meant, (entry) => longName !== undefined && hasLongName(entry, longName));
  // Case never changes the verdict, but it may hint at which of several concepts is meant.
  meant = unique([...preferring(meant, (entry) => text.includes(entry.concept.label)), ...meant]);
  if (tree.polyhierarchical) meant = unique([...preferring(meant, (entry) => hasCode(entry, text.trim())), ...meant]);
  return { snapshot, tree, labels: labelsOf(text), longName, id, url, detail, group, current, former, meant };
}

/** A group may share its label with a short name, as Rockets and ROCKETS do. Its id then shows that it is meant. */
function lookUpWithId(tree: Tree, text: string, id: string | undefined): LookupResult {
  const found = lookUp(tree, text);
  const group = id === undefined ? undefined : tree.get(id);
  if (!group || group.selectable) return found;
  const spelled = [...found.current, ...found.former];
  const hidden = spelled.length > 0 && spelled.every((entry) => entry.id !== id);
  return hidden && entriesEndingIn(tree, labelsOf(text)).includes(group) ? { current: [group], former: [] } : found;
}

/** Text in the free-text position is treated as a level if the path that includes it is a keyword. */
function withControlledDetail(tree: Tree, spelling: Spelling): Spelling {
  const { text, detail, detailMayBeControlled } = spelling;
  if (detail === undefined || !detailMayBeControlled) return spelling;
  const whole = `${text}>${detail}`;
  const { current, former } = lookUp(tree, whole);
  const controlled = current.length > 0 || (former.length > 0 && lookUp(tree, text).current.length === 0);
  return controlled ? { ...spelling, text: whole, detail: undefined } : spelling;
}

/** Those that pass the test or, if none does, all. */
export function preferring(entries: readonly Entry[], test: (entry: Entry) => boolean): readonly Entry[] {
  const passing = entries.length > 1 ? entries.filter(test) : entries;
  return passing.length > 0 ? passing : entries;
}

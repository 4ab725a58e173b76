import { sole, unique } from '../../collections';
import { keyOf } from '../../text/normalise';
import { validateKeyword } from '../../validation/validate';
import type { Verdict } from '../../validation/verdict';
import { isUuid } from '../../vocabulary/concept';
import type { Snapshot } from '../../vocabulary/snapshot';
import type { ConceptView, Tree } from '../../vocabulary/tree';
import type { CellQuery } from './queries';

export interface Meaning {
  verdicts: Verdict[];
  /** The keywords that the cell spells, or that are its certain fix. Those that other columns confirm come first. */
  meant: ConceptView[];
  /** The keyword that may replace the cell without asking the user. */
  certain?: ConceptView;
}

/** Works out which keywords a cell certainly means, using the columns beside it. */
export function meaningOf(
  snapshot: Snapshot,
  trees: readonly Tree[],
  { text, longName, uuid }: CellQuery,
  fits: (concept: ConceptView) => boolean,
): Meaning {
  const owner = uuid ? snapshot.find(uuid)?.tree : undefined;
  const verdicts = trees.map((tree) => {
    const asked = { scheme: tree.scheme.name, longName };
    if (isUuid(text)) return validateKeyword(snapshot, { ...asked, id: text });
    const verdict = validateKeyword(snapshot, { ...asked, value: text });
    // If the text names no keyword, the UUID column may still identify one.
    const unsettled = tree === owner && !verdict.valid && !verdict.fix;
    return unsettled ? validateKeyword(snapshot, { ...asked, value: text, id: uuid }) : verdict;
  });

  // When the long name disagrees, either column may be the wrong one.
  const disputed = ({ status }: Verdict) => status === 'mismatch' && !!longName;
  const meant = verdicts.flatMap((it) => (disputed(it) ? [] : conceptsOf(it))).filter(fits);
  const heirs = owner?.heirs(uuid!.toLowerCase()).entries ?? [];
  const confirmed = meant.filter((concept) =>
    uuid ? heirs.some(({ id }) => id === concept.id) : longName && keyOf(concept.longName ?? '') === keyOf(longName),
  );
  // A row that gives a long name does not mean a keyword that has none, unless only one scheme was asked for.
  const unconfirmed = uuid ? [] : meant.filter((it) => !longName?.trim() || it.longName || trees.length === 1);
  const only = sole(confirmed.length > 0 ? confirmed : unconfirmed);
  // A match replaces the whole cell, so a cell with a detailed variable is never matched: that text would be lost.
  const dropsText = verdicts.some((it) => it.detail && only && conceptsOf(it).includes(only));
  return { verdicts, meant: unique([...confirmed, ...meant]), certain: dropsText ? undefined : only };
}

function conceptsOf({ valid, concept, alsoMatches = [], fix, sample }: Verdict): ConceptView[] {
  if (valid) return [concept!, ...alsoMatches];
  // A sample scheme is incomplete, so its fix is not certain.
  return fix && !sample ? [fix] : [];
}

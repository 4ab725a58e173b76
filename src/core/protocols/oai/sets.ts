import { fold, keyOf } from '../../text/normalise';
import { memoizeInterruptible, visitEach } from '../../turns';
import type { Entry } from '../../vocabulary/entry';
import type { Tree } from '../../vocabulary/tree';
import { retiredOf } from '../../exchange/skos/documents';

export interface OaiSet {
  /** The setSpec. */
  key: string;
  name: string;
}

/** One set for the scheme and one for each concept that has, or last had, others below it. */
export interface SchemeSets {
  sets: OaiSet[];
  /** The deepest set that holds a concept. A concept is in its own set. */
  specOf: (entry: Entry) => string;
}

/** A setSpec holds only ASCII, so other letters are written as the bytes of a URL are, with `~` for `%`. */
const slug = (label: string) => encodeURIComponent(fold(label).replaceAll(' ', '-')).replaceAll('%', '~') || '-';

/** Sets follow paths, so that a retired concept is reported as deleted in the set that it was harvested from. */
export const setsOf = memoizeInterruptible<Tree, SchemeSets>(function* (tree) {
  const top = tree.scheme.name.replace(/[^\w.-]/g, '-');
  const sets = new Map([[top, { key: top, name: tree.scheme.title }]]);
  const byPath = new Map<string, OaiSet>();
  const pathKey = (above: OaiSet, label: string) => `${above.key}>${keyOf(label)}`;

  const parentSet = ({ path }: Entry) =>
    path.slice(0, -1).reduce((above, label) => {
      let set = byPath.get(pathKey(above, label));
      if (set) return set;
      // Siblings may differ by punctuation alone.
      const stem = `${above.key}:${slug(label)}`;
      let key = stem;
      for (let n = 2; sets.has(key); n++) key = `${stem}_${n}`;
      set = { key, name: `${above.name} > ${label}` };
      sets.set(key, set);
      byPath.set(pathKey(above, label), set);
      return set;
    }, sets.get(top)!);

  const specOf = (entry: Entry) => {
    const above = parentSet(entry);
    return (byPath.get(pathKey(above, entry.path.at(-1)!)) ?? above).key;
  };
  yield* visitEach([...tree.entries, ...retiredOf(tree)], parentSet);
  return { sets: [...sets.values()], specOf };
});

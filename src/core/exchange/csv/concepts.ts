import { fileError } from '../../errors';
import { keyOf } from '../../text/normalise';
import { compact, type Concept, derivedId } from '../../vocabulary/concept';
import { hasShortNames, type Scheme, SHORT_NAME } from '../../vocabulary/scheme';
import { withUniqueIds } from './repeated-ids';
import type { KeywordRow } from './rows';
import type { Table } from './parsed-table';

/**
 * Finds rows by their path. The exact spelling is tried first, since some real siblings differ only by case or spacing.
 */
class PathIndex {
  private readonly exact = new Map<string, KeywordRow>();
  private loose?: Map<string, KeywordRow>;
  /** A path is indexed only if the key of its last label is among these. */
  private readonly sought: Set<string>;

  /** Only ancestors and rows without an id are looked for. Most rows are neither, and their paths would take much memory. */
  constructor(rows: readonly KeywordRow[]) {
    const labels = new Set<string>();
    for (const { id, cells } of rows) {
      for (let at = 0; at < cells.length - (id ? 1 : 0); at++) labels.add(cells[at]!);
    }
    this.sought = new Set([...labels].map(keyOf));
  }

  add(row: KeywordRow): void {
    if (!this.sought.has(keyOf(row.cells.at(-1)!))) return;
    const key = row.cells.join('\0');
    const twin = this.exact.get(key);
    // When two UUIDs share a path, the lower one gets the children, so the order of the rows does not matter.
    if (!twin || row.id! < twin.id!) this.exact.set(key, row);
    if (this.loose && !this.loose.has(looseKey(row.cells))) this.loose.set(looseKey(row.cells), row);
  }

  find(cells: readonly string[]): KeywordRow | undefined {
    const exact = this.exact.get(cells.join('\0'));
    if (exact) return exact;
    this.loose ??= new Map([...this.exact.values()].map((row) => [looseKey(row.cells), row]));
    return this.loose.get(looseKey(cells));
  }
}

const looseKey = (cells: readonly string[]) => cells.map(keyOf).join('\0');
const shown = (cells: readonly string[]) => `"${cells.filter(Boolean).join(' > ')}"`;

/**
 * Joins rows into a tree. NASA's files must be complete; in other files, repeated rows are merged and missing ancestors
 * are added.
 */
export function toConcepts(
  table: Table,
  scheme: Scheme,
  given: readonly KeywordRow[],
): { concepts: Concept[]; derivedIds: Set<string> } {
  const strict = table.banner?.version !== undefined;
  const index = new PathIndex(given);
  const byId = new Map<string, KeywordRow>();
  const rows: KeywordRow[] = [];
  const add = (row: KeywordRow) => {
    rows.push(row);
    index.add(row);
    if (row.id) byId.set(row.id, row);
    return row;
  };

  const identified = strict ? withUniqueIds(table, scheme.name, given) : given.filter(({ id }) => id);
  for (const row of [...identified, ...given.filter(({ id }) => !id)]) {
    const earlier = row.id ? byId.get(row.id) : index.find(row.cells);
    if (!earlier) add(row);
    else if (looseKey(earlier.cells) === looseKey(row.cells)) merge(table, earlier, row);
    else throw fileError(table.file, row.line, `The UUID ${row.id} is repeated: line ${earlier.line} has it too.`);
  }

  const parents: (KeywordRow | undefined)[] = [];
  // An added ancestor is appended to `rows`, so this loop finds its parent too.
  for (const row of rows) {
    const cells = row.cells.slice(0, row.cells.slice(0, -1).findLastIndex(Boolean) + 1);
    if (cells.length === 0) {
      parents.push(undefined);
      continue;
    }
    const parent = index.find(cells);
    if (!parent && strict) {
      throw fileError(
        table.file,
        row.line,
        `The parent ${shown(cells)} has no row: the file is truncated, or rows were removed.`,
      );
    }
    parents.push(parent ?? add({ line: row.line, cells, width: row.width, details: {} }));
  }

  const derivedIds = deriveIds(scheme, rows, byId);
  const concepts = rows.map((row, at) =>
    compact({
      id: row.id!,
      label: row.cells.at(-1)!,
      parent: parents[at]?.id ?? null,
      level: pinnedLevel(scheme, row.cells),
      ...row.details,
      altLabels: row.synonyms && [...row.synonyms].map((text) => ({ text })),
    }),
  );
  return { concepts, derivedIds };
}

function pinnedLevel(scheme: Scheme, cells: readonly string[]): string | undefined {
  if (hasShortNames(scheme) && cells.length >= scheme.levels.length) return SHORT_NAME;
  return cells.at(-2) === '' ? scheme.levels[cells.length - 1] : undefined;
}

function merge({ warnings }: Table, kept: KeywordRow, repeat: KeywordRow): void {
  const [first, second] = [kept.details, repeat.details];
  const differs = (a?: string, b?: string) => a && b && a !== b;
  const conflict =
    differs(first.longName, second.longName) ||
    differs(first.definition, second.definition) ||
    differs(first.links?.[0]?.url, second.links?.[0]?.url);
  if (conflict)
    warnings.push(
      `Line ${repeat.line} repeats ${shown(kept.cells)} with other details; those of line ${kept.line} are kept.`,
    );
  first.longName ||= second.longName;
  first.links ??= second.links;
  first.definition ||= second.definition;
  for (const synonym of repeat.synonyms ?? []) (kept.synonyms ??= new Set()).add(synonym);
}

function deriveIds(scheme: Scheme, rows: readonly KeywordRow[], taken: Map<string, KeywordRow>): Set<string> {
  const derived = new Set<string>();
  // A group and a short name can have one path. The group, being higher, keeps the plain id.
  for (const row of rows.filter(({ id }) => !id).sort((a, b) => a.cells.length - b.cells.length)) {
    let id = derivedId(scheme.name, row.cells.filter(Boolean));
    for (let attempt = 1; taken.has(id); attempt++) id = derivedId(scheme.name, [...row.cells, `#${attempt}`]);
    row.id = id;
    taken.set(id, row);
    derived.add(id);
  }
  return derived;
}

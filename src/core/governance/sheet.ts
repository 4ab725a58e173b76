import { v4 as newId } from 'uuid';
import { sole, unique } from '../collections';
import { fileError } from '../errors';
import { isColumnName, levelsIn, mapColumns } from '../formats/csv/columns';
import { identify } from '../formats/csv/identify';
import { type KeywordRow, keywordRows } from '../formats/csv/rows';
import { readTable } from '../formats/csv/table';
import { keyOf, pathKey } from '../matching/normalise';
import { quote } from '../matching/validation/verdict';
import type { SourceFile } from '../vocabulary/incoming';
import { hasShortNames, SHORT_NAME } from '../vocabulary/scheme';
import type { Snapshot } from '../vocabulary/snapshot';
import type { Tree } from '../vocabulary/tree';
import { type Add, PROPOSAL_LIMITS } from './change';
import { schemeNamed } from './parse';
import { isSheetColumn, joinParentAndLabel, takeRationales } from './sheet-columns';

export interface Sheet {
  changes: Add[];
  /** From a Rationale column. */
  rationale: string;
  /** How the file was read, and which rows were passed over. */
  warnings: string[];
}

const MOST_WARNINGS = 50;

/** An `add` for each row that the snapshot lacks. The columns are those of an import, or Parent and Label. */
export function readSheet(snapshot: Snapshot, file: SourceFile, asked?: string): Sheet {
  const table = readTable(file, (cell) => isSheetColumn(cell) || isColumnName(snapshot.schemes, cell));
  const rationales = takeRationales(table);
  joinParentAndLabel(table, snapshot);
  const name = asked ? schemeNamed(snapshot, asked, 'scheme').name : undefined;
  const tree = snapshot.tree(identify(table, snapshot.schemes, name).name);
  const levels = levelsIn(table, tree.scheme);
  const columns = mapColumns(table, tree.scheme, levels);
  const unread = columns.unknown.flatMap((at) => table.header.cells[at] || []);
  table.warnings.push(
    ...unread.map((column) => `The column "${column}" is not one that Valids reads; it was left out.`),
  );

  const additions = new Additions(tree, levels, columns.path === undefined, file.name, table.warnings);
  const rows = keywordRows(table, { ...tree.scheme, levels }, columns);
  const depth = ({ cells }: KeywordRow) => cells.filter(Boolean).length;
  const added = rows.toSorted((a, b) => depth(a) - depth(b)).filter((row) => additions.take(row));
  if (added.length === 0) {
    const cause =
      rows.length > 0 ? `Every row is in ${tree.scheme.name} already.` : 'The file has a header but no keywords.';
    throw fileError(file.name, table.header.line, cause);
  }
  const { warnings } = table;
  const more = warnings.splice(MOST_WARNINGS).length;
  if (more > 0) warnings.push(`${more} more remarks are not shown.`);
  const rationale = unique(added.flatMap(({ line }) => rationales.get(line) || [])).join('\n');
  return { changes: additions.changes, rationale, warnings };
}

class Additions {
  readonly changes: Add[] = [];
  private readonly byPath = new Map<string, { id: string; line: number }>();

  constructor(
    private readonly tree: Tree,
    /** As the file has them, which may be an older layout. */
    private readonly levels: readonly string[],
    /** The file has a column for each level. */
    private readonly byLevel: boolean,
    private readonly file: string,
    private readonly warnings: string[],
  ) {}

  /** Whether the row is new. Parents must be taken before their children. */
  take({ line, id, cells: given, details, synonyms }: KeywordRow): boolean {
    const cells = this.rooted(given, line);
    const path = cells.filter(Boolean);
    const earlier = this.byPath.get(pathKey(path));
    const known = (id && this.tree.get(id)) || this.existing(path);
    if (earlier || known) {
      const cause = known
        ? `${quote(known.path.join(' > '))} is a keyword already`
        : `it repeats line ${earlier!.line}`;
      this.warnings.push(`Line ${line} was passed over: ${cause}.`);
      return false;
    }
    this.add(cells, line, { ...details, id, altLabels: synonyms && [...synonyms].map((text) => ({ text })) });
    return true;
  }

  private add(cells: readonly string[], line: number, details: Partial<Add> = {}): string {
    const { scheme } = this.tree;
    const parent = this.parentOf(cells, line);
    const id = details.id ?? newId();
    const group = hasShortNames(scheme) && this.levels[Math.min(cells.length, this.levels.length) - 1] !== SHORT_NAME;
    const skipsTo = cells.at(-2) === '' ? this.levels[cells.length - 1] : undefined;
    const place = { ...(group && { group }), level: skipsTo && scheme.levels.includes(skipsTo) ? skipsTo : undefined };
    const stated = Object.fromEntries(Object.entries(details).filter(([, value]) => value));
    this.changes.push({ op: 'add', scheme: scheme.name, parent, label: cells.at(-1)!, ...place, ...stated, id });
    this.byPath.set(pathKey(cells.filter(Boolean)), { id, line });
    if (this.changes.length <= PROPOSAL_LIMITS.changes) return id;
    throw fileError(this.file, line, `A proposal holds at most ${PROPOSAL_LIMITS.changes} changes. Split the file.`);
  }

  private parentOf(cells: readonly string[], line: number): string | null {
    const above = cells.slice(0, cells.slice(0, -1).findLastIndex(Boolean) + 1);
    const path = above.filter(Boolean);
    if (path.length === 0) return null;
    const found = this.find(path);
    if (found) return found;
    this.warnings.push(
      `Line ${line} also adds ${quote(path.join(' > '))}, which is no keyword yet. Check its spelling.`,
    );
    return this.add(above, line);
  }

  /** A path whose start was left out, as with merged cells, is completed when only one place fits. */
  private rooted(cells: readonly string[], line: number): readonly string[] {
    const path = cells.filter(Boolean);
    // A lone label is more often a term without its path than a new top level.
    const { scheme } = this.tree;
    const isFlat = scheme.levels.length === 1 || (hasShortNames(scheme) && path.length === 1);
    if (isFlat || this.find(path.slice(0, 1)) || (cells.length === 1 && this.byLevel)) return cells;
    const tail = `>${pathKey(path.slice(0, -1))}`;
    const fits = this.tree.entries.filter((it) => path.length > 1 && pathKey(it.path).endsWith(tail));
    const parent = sole(fits.filter((it) => !hasShortNames(this.tree.scheme) || !it.selectable));
    if (!parent) {
      const cause = `${quote(path.join(' > '))} does not start at the top of ${this.tree.scheme.name}.`;
      throw fileError(this.file, line, `${cause} Write the whole path on every row.`);
    }
    this.warnings.push(`Line ${line} gives only part of a path; it was put under ${quote(parent.path.join(' > '))}.`);
    const blanks = Array<string>(Math.max(0, cells.length - parent.cells.length - 1)).fill('');
    return [...parent.cells, ...blanks, path.at(-1)!];
  }

  private find(path: readonly string[]): string | undefined {
    return (this.existing(path) ?? this.byPath.get(pathKey(path)))?.id;
  }

  /** Where a group and a short name share a path, the group. */
  private existing(path: readonly string[]) {
    const found = this.tree.spelled(keyOf(path.join('>'))).filter((it) => pathKey(it.path) === pathKey(path));
    return found.find((it) => !it.selectable) ?? found[0];
  }
}

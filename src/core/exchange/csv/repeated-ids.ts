import { groupBy } from '../../collections';
import { derivedId } from '../../vocabulary/concept';
import type { KeywordRow } from './rows';
import type { Table } from './parsed-table';

const spellingOf = ({ cells, details }: KeywordRow) => [...cells.filter(Boolean), details.longName ?? ''].join('\0');

/**
 * NASA's files sometimes list a UUID twice. The spelling that sorts first keeps it, whatever the order of the rows.
 * Each other spelling was valid too, so it stays a keyword and gets an id of its own.
 */
export function withUniqueIds({ warnings }: Table, scheme: string, rows: readonly KeywordRow[]): readonly KeywordRow[] {
  if (new Set(rows.map(({ id }) => id)).size === rows.length) return rows;
  return [...groupBy(rows, ({ id }) => id)].flatMap(([id, listed]) => {
    if (listed.length === 1) return listed;
    const spellings = [...groupBy(listed, spellingOf)].sort(([a], [b]) => (a < b ? -1 : 1));
    const [kept, ...others] = spellings.map(([, [row]]) => row!);
    const outcome =
      others.length > 0
        ? `Line ${kept!.line} keeps it, and each other spelling gets an id of its own.`
        : 'They spell one keyword, which is read once.';
    const lines = listed.map(({ line }) => line).join(' and ');
    warnings.push(`${scheme}: The UUID ${id} ("${kept!.cells.at(-1)}") is repeated on lines ${lines}. ${outcome}`);
    return [kept!, ...others.map((row) => ({ ...row, id: derivedId(scheme, [id!, ...spellingOf(row).split('\0')]) }))];
  });
}

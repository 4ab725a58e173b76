import { useQueries } from '@tanstack/react-query';
import type { Concept } from '../../shared/types';
import { childrenQuery } from '../api/reads';

export const ROOT = 'root';

export interface Row {
  concept: Concept;
  level: number;
  position: number;
  siblings: number;
  open: boolean;
  loading: boolean;
}

/** The visible rows of a tree, top to bottom. A branch is fetched when it is first opened. */
export function useTreeRows(scheme: string, release: string | undefined, opened: ReadonlySet<string>) {
  const parents = [ROOT, ...opened];
  const results = useQueries({ queries: parents.map((parent) => childrenQuery(scheme, parent, release)) });
  const branches = new Map(parents.map((parent, i) => [parent, results[i]!]));

  const rows: Row[] = [];
  const failed: typeof results = [];
  const add = (parent: string, level: number) => {
    const branch = branches.get(parent)!;
    if (branch.error) failed.push(branch);
    branch.data?.forEach((concept, i, all) => {
      const open = !concept.leaf && opened.has(concept.id);
      const loading = open && branches.get(concept.id)!.isPending;
      rows.push({ concept, level, position: i + 1, siblings: all.length, open, loading });
      if (open) add(concept.id, level + 1);
    });
  };
  add(ROOT, 1);
  return { rows, failed, loading: results[0]!.isPending };
}

import type { ListQuery, Page } from './replies';

export const DEFAULT_PAGE_SIZE = 1000;

export function pageOf<T, R>(release: string, items: readonly T[], query: ListQuery, show: (item: T) => R): Page<R> {
  const { offset = 0, limit = DEFAULT_PAGE_SIZE } = query;
  return { release, total: items.length, results: items.slice(offset, offset + limit).map(show) };
}

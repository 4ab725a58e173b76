import { type EntityManager, In, Raw } from 'typeorm';
import type { HistoryEvent } from '../../core/vocabulary/history';
import { ProposalRow } from '../entities/proposal.entities';
import { isOutage } from '../database/outage';

/**
 * The proposals that changed a concept or its redirects in these events' releases. During an outage the list is empty,
 * so that the history can still be shown.
 */
export async function proposalsBehind(manager: EntityManager, events: readonly HistoryEvent[]): Promise<ProposalRow[]> {
  if (events.length === 0) return [];
  const { id } = events[0]!;
  const release = In(events.map((it) => it.release));
  const redirects = JSON.stringify([{ op: 'redirect', id }]);
  return manager
    .find(ProposalRow, {
      select: { id: true, number: true, title: true, release: true, position: true },
      where: [
        { release, footprint: Raw((column) => `jsonb_exists(${column}, :id)`, { id }) },
        { release, changes: Raw((column) => `${column} @> :redirects`, { redirects }) },
      ],
      order: { position: 'ASC' },
    })
    .catch((error: unknown) => {
      if (isOutage(error)) return [];
      throw error;
    });
}

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { Dto } from '../../../shared/types';
import { client } from '../../api/client';
import { useSettled } from '../forms/settled';
import { changeOf, isCheckable, type Row } from './rows';

/** `keys` names the row of each change that was checked. */
export type RowCheck = Dto['CheckDto'] & { keys: string[] };

export async function check(body: Dto['ContentEditDto'], proposal: string | undefined, signal?: AbortSignal) {
  return (await client.POST('/api/v1/proposals/check', { params: { query: { proposal } }, body, signal })).data!;
}

/** Checks the rows whenever typing pauses. A reply is filed under its question, so a slow one replaces no newer one. */
export function useLiveCheck(rows: Row[], rationale: string, proposal: string | undefined) {
  const ready = rows.filter(isCheckable);
  // Only whether there is a rationale is judged, so typing it asks nothing more.
  const body = { changes: ready.map(changeOf), rationale: rationale.trim() && 'given' };
  const question = ready.length > 0 ? JSON.stringify({ body, keys: ready.map((it) => it.key) }) : '';
  const asked = useSettled(question);
  const query = useQuery({
    queryKey: ['proposal-check', proposal, asked],
    queryFn: async ({ signal }): Promise<RowCheck> => {
      const sent = JSON.parse(asked) as { body: typeof body; keys: string[] };
      return { ...(await check(sent.body, proposal, signal)), keys: sent.keys };
    },
    enabled: !!asked,
    placeholderData: keepPreviousData,
    gcTime: 10_000,
  });
  return {
    data: question && asked ? query.data : undefined,
    error: question ? query.error : null,
    busy: !!question && (question !== asked || query.isFetching),
    retry: query.refetch,
  };
}

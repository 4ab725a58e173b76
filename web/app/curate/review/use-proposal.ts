import { useParams } from 'wouter';
import type { Dto } from '../../../shared/types';
import { api } from '../../api/client';

export type Proposal = Dto['ProposalDto'];

/** The one that the address names. A review is of the revision that was read, so it never changes unasked. */
export function useProposal() {
  const { id = '' } = useParams();
  const options = { refetchOnWindowFocus: false, refetchOnReconnect: false, gcTime: 0 };
  return api.useQuery('get', '/api/v1/proposals/{id}', { params: { path: { id } } }, options);
}

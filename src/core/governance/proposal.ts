import type { Content } from './change';
import type { Footprint } from './footprint';

export const STATES = [
  'draft',
  'submitted',
  'changes-requested',
  'approved',
  'published',
  'rejected',
  'withdrawn',
] as const;
export type State = (typeof STATES)[number];

export interface Person {
  id: string;
  name: string;
}

export interface Proposal extends Content {
  id: string;
  /** For people to call it by. */
  number: number;
  state: State;
  author: Person;
  /** As of when it was last saved or submitted. */
  footprint: Footprint;
  /** Those who approve it as it stands. */
  approvals: Person[];
  submittedAt: Date | null;
  /** The release that published it. */
  release: string | null;
}

export function mention({ number, title, id }: Pick<Proposal, 'number' | 'title' | 'id'>): string {
  return `proposal ${number} "${title}" (${id})`;
}

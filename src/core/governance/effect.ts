import type { Concept } from '../vocabulary/concept';
import type { Overlay } from './workspace';

/** What a proposal does to one concept, all its changes taken together. */
export interface Effect {
  id: string;
  /** The position of the last change that touched it. */
  change: number;
  /** False for what only follows from a merge: a child, or the survivor. */
  named: boolean;
  before?: Concept;
  after: Concept;
  /** Its scheme before the proposal and after it. */
  was: Overlay;
  now: Overlay;
}

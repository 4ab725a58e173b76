import type { EntityManager } from 'typeorm';
import type { Archive } from '../core/vocabulary/archive';
import type { Edition } from '../core/vocabulary/release';

/** What the approved proposals change in the current release. */
export const loadDraft: (manager: EntityManager, archive: Archive) => Promise<Edition[]> = () => Promise.resolve([]);

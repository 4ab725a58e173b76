import type { EntityManager } from 'typeorm';
import type { Usage } from '../core/reading/reader';

export const loadUsage: (manager: EntityManager) => Promise<Usage> = () => Promise.resolve(new Map());

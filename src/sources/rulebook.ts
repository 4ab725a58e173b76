import type { Rulebook } from '../core/rules/rulebook';
import { readSeed } from './seeds';

let rulebook: Rulebook | undefined;

/** The DIF rules' checklist and word lists, read once. */
export function builtInRulebook(): Rulebook {
  return (rulebook ??= readSeed<Rulebook>('rules', 'dif.json'));
}

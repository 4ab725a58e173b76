import type { Hit } from './types';

/** Why a hit was found, when its label, long name and path do not show it. */
export function reasonFor({ note, match }: Hit): string | undefined {
  return note ?? (match.field === 'altLabel' ? `Also called “${match.text}”` : undefined);
}

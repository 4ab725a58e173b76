import type { PlatformInstrumentPair } from '../../vocabulary/relations';

/** What is stored of an audit. */
export interface UseCounts {
  /** The real path of a folder, or a catalogue's name from `catalogueName`. */
  source: string;
  release: string;
  records: number;
  uses: { id: string; records: number }[];
  unknown: { scheme: string; value: string; records: number }[];
  mountings?: PlatformInstrumentPair[];
  /** For recommendations, as `packModel` writes it, in base64. */
  model?: string;
}

const SET = '#set=';

export const isCatalogue = (source: string): boolean => /^https?:\/\//i.test(source);

/** A catalogue's name, which is the same however its address is written and holds no password. */
export function catalogueName({ origin, pathname, search }: URL, set?: string): string {
  return `${origin}${pathname.replace(/\/+$/, '')}${search}${set ? SET + set : ''}`;
}

/** Whether the records of `part` are among those of `whole`: a folder within a folder, or a set of a catalogue. */
export function containsSource(whole: string, part: string): boolean {
  const separators = isCatalogue(whole) ? [whole.includes(SET) ? ':' : SET] : ['/', '\\'];
  return separators.some((separator) => part.startsWith(whole + separator));
}

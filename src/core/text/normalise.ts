// The only place where text is normalised for comparison.

const NOT_ASCII = /[^\x20-\x7e]/;

/** Matches text that needs Unicode normalising or has double spaces. Most keywords do not, and skip those steps. */
const UNTIDY = /[^\x20-\x7e]| {2}/;

/** Equal keys mean the same keyword: letter case, runs of white space and the spacing around `>` are dropped. */
export function keyOf(text: string): string {
  const key = (UNTIDY.test(text) ? tidy(text.normalize('NFC')) : text.trim()).toLowerCase();
  return key.includes(' >') || key.includes('> ') ? key.replace(/ ?> ?/g, '>') : key;
}

export function pathKey(labels: readonly string[]): string {
  return keyOf(labels.join('>'));
}

/** Letters that Unicode does not decompose into a base and an accent. */
const PLAIN: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', đ: 'd', ð: 'd', þ: 'th', ł: 'l', ı: 'i' };

/**
 * A looser key than `keyOf`, for near misses. It drops accents and punctuation too, leaving words between single
 * spaces.
 */
export function fold(text: string): string {
  return wordsOf(text).join(' ');
}

/** The words of `fold`. */
export function wordsOf(text: string): string[] {
  const lower = text.toLowerCase();
  if (!NOT_ASCII.test(lower)) return lower.match(/[a-z\d]+/g) ?? [];
  const plain = lower
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[ßæœøđðþłı]/g, (letter) => PLAIN[letter] ?? letter);
  return plain.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** For the names of schemes, levels and columns: `Variable_Level_1` equals `VariableLevel1`. */
export function nameKey(name: string): string {
  return wordsOf(name).join('');
}

/** Text as a person would quote it: trimmed, with single spaces. */
export function tidy(text: string): string {
  return (UNTIDY.test(text) ? text.replace(/\s+/g, ' ') : text).trim();
}

/** The order of labels in lists, with numbers as people count: NOAA-2 comes before NOAA-10. */
export const compareLabels = new Intl.Collator('en', { numeric: true }).compare;

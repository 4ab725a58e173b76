import { sole, unique } from '../collections';
import { pathKey } from '../text/normalise';
import { PROVIDER_URL } from '../vocabulary/scheme';
import type { Tree } from '../vocabulary/tree';
import { entriesBelowTopLevel, entriesWithLabel, labelsOf, entriesWithLongName, lookUp } from './labels';
import { splitNamePair } from './long-names';
import { UUID_SOURCE } from '../vocabulary/concept';

/** A value taken apart. It was written as `prefix`, the levels with `separator` between them, and `suffix`. */
export interface Notation {
  /** The levels with `>` between them, blank ones included. */
  text: string;
  /** The first separator as it was written, with its spaces. */
  separator?: string;
  prefix: string;
  /** All that follows the levels, as it was written: `url` and `id` with their separators. */
  suffix: string;
  id?: string;
  url?: string;
}

/** The vocabulary prefixes of netCDF attributes: `GCMDSK:`, `GCMDLOC:`, `GCMD:` and the like. */
export const GCMD_PREFIX = /^\s*(?:nasa[ /_-]?)?gcmd[\w-]*\s*:/i;

/** Separators that rarely mean anything but the step to the next level. */
export const LEVEL_SEPARATOR_SOURCE = String.raw`(?:-{0,2}(?:&(?:amp;)*(?:gt|#62|#x3e);|>)|[|›»→＞])`;
const SIGNS = new RegExp(LEVEL_SEPARATOR_SOURCE, 'gi');
const FIRST_SIGN = new RegExp(` ?${LEVEL_SEPARATOR_SOURCE} ?`, 'i');
/** Separators that also occur inside labels. */
const AMBIGUOUS = [/ [-–—] /, / ?\/ ?/];
const MOST_PIECES = 16;

const END_OF_UUID = /-\w{12}[)\]]?$/;
const START_OF_URL = /:\/\/|www\./i;
const BEFORE_SUFFIX = String.raw`(?: ?${LEVEL_SEPARATOR_SOURCE} ?|\t| [-–—] )`;
const TRAILING_ID = new RegExp(
  String.raw`(?:${BEFORE_SUFFIX}| ?/ ?|,? ?[([]|,? )(?:https?://[^\s>|]{1,120}/)?(${UUID_SOURCE})[)\]]?$`,
  'i',
);
const TRAILING_URL = new RegExp(String.raw`${BEFORE_SUFFIX}((?:(?:https?|ftp)://|www\.)[^\s>|]+)$`, 'i');

export function readNotation(tree: Tree, value: string): Notation {
  const prefix = GCMD_PREFIX.exec(value)?.[0] ?? '';
  const whole = value.slice(prefix.length);
  let rest = whole.trimEnd();
  const cut = (pattern: RegExp) => {
    const match = pattern.exec(rest);
    if (!match?.index || isSpelled(tree, rest)) return undefined;
    rest = rest.slice(0, match.index).trimEnd();
    return match[1];
  };
  // The patterns are slow, so text that lacks a part of them is spared them.
  const id = END_OF_UUID.test(rest) ? cut(TRAILING_ID) : undefined;
  const url =
    tree.scheme.extraColumns?.includes(PROVIDER_URL) && START_OF_URL.test(rest) ? cut(TRAILING_URL) : undefined;
  return { ...readLevels(tree, rest), prefix, suffix: whole.slice(rest.length), id, url };
}

type Levels = Pick<Notation, 'text' | 'separator'>;

function readLevels(tree: Tree, text: string): Levels {
  const sign = FIRST_SIGN.exec(text)?.[0];
  const asWritten = { text, separator: / ?> ?/.exec(text)?.[0] };
  // A tab beside a line break is indentation.
  const tabbed = sign === undefined && text.trim().includes('\t') && !/[\r\n]/.test(text.trim());
  const replaced = tabbed ? text.replaceAll('\t', '>') : text.replace(SIGNS, '>');
  if (replaced === text) return (sign === undefined && readAmbiguous(tree, text)) || asWritten;
  if (isKeyword(tree, text)) return asWritten;
  const separator = sign ?? '\t';
  // A label or long name may hold one of the other signs.
  const firstKind = text.replaceAll(separator.trim() || separator, '>');
  return { text: firstKind !== replaced && isKeyword(tree, firstKind) ? firstKind : replaced, separator };
}

/** Reads ` - ` or `/` as the separator where exactly one reading is a keyword, or where the text starts as a path does. */
function readAmbiguous(tree: Tree, text: string): Levels | undefined {
  const separators = AMBIGUOUS.map((pattern) => pattern.exec(text)?.[0]).filter((it) => it !== undefined);
  if (separators.length === 0 || isSpelled(tree, text) || entriesWithLabel(tree, text).length > 0) return undefined;
  for (const separator of separators) {
    const pieces = text.split(separator);
    if (pieces.length > MOST_PIECES) continue;
    const keywords = readingsOf(tree, pieces, separator).filter((labels) => isKeyword(tree, labels.join('>')));
    if (keywords.length > 0)
      return sole(unique(keywords.map(pathKey))) ? { text: keywords[0]!.join('>'), separator } : undefined;
    const labels = longestLabels(tree, pieces, separator);
    const top = tree.scheme.topLevelOftenOmitted ? 2 : 1;
    if (labels.length > 2 && entriesWithLabel(tree, labels[0]!).some(({ path }) => path.length <= top)) {
      return { text: labels.join('>'), separator };
    }
  }
  return undefined;
}

/** Every way to join the pieces into real labels, of which the last may be a long name. */
function readingsOf(tree: Tree, pieces: readonly string[], separator: string): string[][] {
  return pieces.flatMap((_, index) => {
    const label = pieces.slice(0, index + 1).join(separator);
    const real = entriesWithLabel(tree, label).length > 0;
    if (index === pieces.length - 1) return real || entriesWithLongName(tree, label).length > 0 ? [[label]] : [];
    return real ? readingsOf(tree, pieces.slice(index + 1), separator).map((rest) => [label, ...rest]) : [];
  });
}

function longestLabels(tree: Tree, pieces: readonly string[], separator: string): string[] {
  if (pieces.length === 0) return [];
  let length = pieces.length;
  while (length > 1 && entriesWithLabel(tree, pieces.slice(0, length).join(separator)).length === 0) length--;
  return [pieces.slice(0, length).join(separator), ...longestLabels(tree, pieces.slice(length), separator)];
}

function isSpelled(tree: Tree, text: string): boolean {
  const { current, former } = lookUp(tree, text);
  return current.length + former.length > 0;
}

/** Whether some release has had this text: as it is, without its top level, or as a name with its long name. */
export function isKeyword(tree: Tree, text: string): boolean {
  if (isSpelled(tree, text)) return true;
  const labels = labelsOf(text);
  return entriesBelowTopLevel(tree, labels).length > 0 || splitNamePair(tree, labels)?.known === true;
}

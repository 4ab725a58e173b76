import type { LikelyRule } from '../../rule';
import { brackets } from './brackets';
import { brokenSeparator } from './broken-separator';
import { lastPart } from './last-part';
import { longName } from './long-name';
import { otherName } from './other-name';
import { plural } from './plural';
import { punctuation } from './punctuation';
import { qualifier } from './qualifier';
import { regrouped } from './regrouped';
import { renamedLevel } from './renamed-level';
import { repeatedWords } from './repeated-words';
import { rewordedLongName } from './reworded-long-name';
import { sameLabel } from './same-label';
import { typo } from './typo';

/** The rules for `likely`, in the order in which they are tried: the strongest evidence first. */
export const LIKELY_RULES: readonly LikelyRule[] = [
  rewordedLongName,
  sameLabel,
  punctuation,
  otherName,
  plural,
  longName,
  brackets,
  lastPart,
  typo,
  qualifier,
  repeatedWords,
  renamedLevel,
  regrouped,
  brokenSeparator,
];

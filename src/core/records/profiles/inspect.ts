import { unique } from '../../collections';
import { keyOf, pathKey } from '../../text/normalise';
import { labelsOf } from '../../validation/labels';
import { quote } from '../../validation/verdict';
import { isPlaceholder } from '../checking/placeholders';
import { FORMATS, RECORD_FORMATS } from '../formats';
import { LEVEL_SIGN } from '../readers/stated';
import type { MetadataRecord } from '../record';
import type { CheckedKeyword, RecordFinding } from '../report';
import { fieldViolations } from './field-violations';
import type { Violation, KeywordRule, Profile, ProfileRule } from './profile';

/** What `checkRecord` takes as `inspect`: the findings of a profile, by line. */
export function inspector(profile: Profile) {
  return ({ root, format }: MetadataRecord, keywords: readonly CheckedKeyword[]): RecordFinding[] => {
    const { schemes = ['sciencekeywords'] } = FORMATS.find(({ name }) => name === format)!;
    const hasField = ({ scheme }: KeywordRule) =>
      schemes === 'any' || schemes.includes(scheme) || keywords.some((it) => it.scheme === scheme && !it.stray);
    const findings = [
      ...profile.fieldRules.flatMap((rule) =>
        rule.format === format ? findingsOf(rule, fieldViolations(root, rule)) : [],
      ),
      ...profile.keywordRules
        .filter(hasField)
        .flatMap((rule) => findingsOf(rule, keywordViolations(keywords, rule, root.line))),
    ];
    const waived = profile.keywordRules.filter((rule) => (rule.required || rule.includes) && !hasField(rule));
    const limits = limitsOf(profile, format, unique(waived.map(({ schemeTitle }) => schemeTitle)));
    if (limits.length > 0) {
      const message = limits.join(' ');
      findings.unshift({ rule: `${profile.name}-format`, severity: 'warning', message, line: root.line });
    }
    return findings.sort((a, b) => a.line! - b.line!);
  };
}

/** What the profile could not check in this format. */
function limitsOf({ name, formats, fieldRules }: Profile, format: string, waived: string[]): string[] {
  const [title, known] = [RECORD_FORMATS[format], formats.map((it) => RECORD_FORMATS[it]).join(', ')];
  return [
    fieldRules.length > 0 &&
      !formats.includes(format) &&
      `The profile ${name} knows the fields of ${known}; of this ${title} record it checked only the keywords.`,
    waived.length > 0 && `${title} has no field for ${waived.join(' or ')}, so no such keyword is demanded.`,
  ].filter((sentence) => sentence !== false);
}

function findingsOf({ rule, severity, advice }: ProfileRule, faults: Violation[]): RecordFinding[] {
  return faults.map((fault) => ({ rule, severity, ...fault, message: [fault.message, advice ?? []].flat().join(' ') }));
}

function keywordViolations(all: readonly CheckedKeyword[], rule: KeywordRule, rootLine: number): Violation[] {
  const { scheme, schemeTitle, required, minDepth = 0, includes } = rule;
  // A profile asks for keywords in their own field and under their thesaurus.
  const stated = all.filter((keyword) => keyword.scheme === scheme && !keyword.stray);
  const keywords = stated.filter(({ value }) => labelsOf(value).some((label) => !isPlaceholder(label)));
  const line = stated[0]?.line ?? rootLine;

  const faults = keywords.flatMap((keyword) => {
    const depth = pathOf(keyword).filter((label) => !isPlaceholder(label)).length;
    if (depth >= minDepth) return [];
    return { message: `${quote(keyword.value)} has ${depth} of the ${minDepth} levels needed.`, line: keyword.line };
  });
  if (includes && !keywords.some((keyword) => includes.some((wanted) => isWithin(keyword, wanted)))) {
    faults.push({
      message: `The record lacks the keyword ${includes.map(quote).join(' or ')} of ${schemeTitle}.`,
      line,
    });
  } else if (required && keywords.length === 0) {
    faults.push({ message: `The record has no keyword of ${schemeTitle}.`, line });
  }
  return faults;
}

const SEPARATOR = new RegExp(`${LEVEL_SIGN.source}| - `, 'gi');

/** A format may write only part of the path, so the concept's own path is used where there is one. */
const pathOf = ({ fix, concept, value }: CheckedKeyword) =>
  (fix ?? concept)?.path ?? labelsOf(value.replace(SEPARATOR, '>'));

function isWithin(keyword: CheckedKeyword, wanted: string): boolean {
  const spellings = [
    pathKey(pathOf(keyword)),
    keyOf(keyword.value),
    keyOf((keyword.fix ?? keyword.concept)?.value ?? ''),
  ];
  return spellings.some((spelling) => `${spelling}>`.startsWith(`${keyOf(wanted)}>`));
}

import { unique } from '../../collections';
import { fileError, messageOf } from '../../errors';
import { decodeText, encodingWarnings } from '../../text/decode';
import { SEVERITIES } from '../../severity';
import type { SourceFile } from '../../text/source-file';
import { findScheme, type SchemeDefinition } from '../../vocabulary/scheme';
import { RECORD_FORMATS } from '../formats';
import type { RecordFormat } from '../record';
import { parseJsonTree } from '../syntax/json';
import { type FieldPath, parseFieldPath } from './field-path';
import { type FormName, VALUE_FORMS } from './forms';
import { ProfileObject } from './profile-object';
import type { FieldRule, KeywordRule, Profile, ProfileRule } from './profile';

export interface ProfileContext {
  /** The profiles that it may extend. */
  bases: readonly Profile[];
  schemes: readonly SchemeDefinition[];
}

const FORMATS = Object.keys(RECORD_FORMATS);
const COMMON = ['rule', 'severity', 'advice'];
const KEYWORD_DEMANDS = ['required', 'minDepth', 'includes'];
const FIELD_DEMANDS = [
  'required',
  'once',
  'maxLength',
  'maxLineLength',
  'pattern',
  'form',
  'values',
  'sameAs',
  'atMost',
];

/** Reads a profile file. Whatever is not understood is refused, since a rule that is skipped lets records pass. */
export function parseProfile(file: SourceFile, { bases, schemes }: ProfileContext): Profile {
  const decoded = decodeText(file);
  const { text } = decoded;
  if (!/^\s*\{/.test(text)) throw fileError(file.name, 1, 'A profile is a JSON object with a name and rules.');
  const top = new ProfileObject(parseJsonTree(text, file.name), { name: file.name, text });
  top.allowOnly(['name', 'title', 'source', 'extends', 'formats', 'rules'], 'A profile');
  const name = top.text('name');
  if (!name) throw top.refuse('The profile needs a name.');
  const extended = top.choices(
    'extends',
    bases.map((base) => base.name),
  );
  const parents = bases.filter((base) => extended.includes(base.name));
  const rules = top.objects('rules');
  if (rules.length + parents.length === 0) throw top.refuse('The profile has no rules.');

  const stated = top.choices('formats', FORMATS);
  const formats = stated.length > 0 ? stated : unique(parents.flatMap((parent) => parent.formats));
  const fieldRules = parents.flatMap((parent) => parent.fieldRules);
  const keywordRules = parents.flatMap((parent) => parent.keywordRules);
  for (const rule of rules) {
    if (rule.has('scheme')) keywordRules.push(keywordRule(rule, name, schemes));
    else if (rule.has('field')) fieldRules.push(...fieldRulesOf(rule, name, formats));
    else throw rule.refuse('A rule needs a field or a scheme.');
  }
  const covered = unique(fieldRules.map(({ format }) => format));
  const warnings = encodingWarnings(decoded).map((warning) => `${file.name}: ${warning}`);
  return { name, title: top.text('title') ?? name, formats: covered, fieldRules, keywordRules, warnings };
}

function common(rule: ProfileObject, profile: string, subjects: string[], demands: string[]): ProfileRule {
  rule.allowOnly([...subjects, ...demands, ...COMMON], `A rule with a ${subjects[0]}`);
  if (!demands.some((it) => rule.has(it))) throw rule.refuse(`The rule demands nothing; add: ${demands.join(', ')}.`);
  const [severity = 'error'] = rule.choices('severity', SEVERITIES);
  return { rule: rule.text('rule') ?? profile, severity, advice: rule.text('advice'), required: rule.flag('required') };
}

function keywordRule(rule: ProfileObject, profile: string, schemes: ProfileContext['schemes']): KeywordRule {
  const scheme = findScheme(schemes, rule.text('scheme')!);
  if (!scheme) {
    const names = schemes.map(({ name }) => name).join(', ');
    throw rule.refuse(`There is no scheme "${rule.text('scheme')}". The schemes are: ${names}.`, 'scheme');
  }
  const includes = rule.has('includes') ? rule.texts('includes') : undefined;
  return {
    ...common(rule, profile, ['scheme'], KEYWORD_DEMANDS),
    scheme: scheme.name,
    schemeTitle: scheme.title,
    minDepth: rule.count('minDepth'),
    includes,
  };
}

/** One rule for each format and field that it names. */
function fieldRulesOf(rule: ProfileObject, profile: string, formats: RecordFormat[]): FieldRule[] {
  const demands = {
    ...common(rule, profile, ['field', 'in', 'unless'], FIELD_DEMANDS),
    once: rule.flag('once'),
    maxLength: rule.count('maxLength'),
    maxLineLength: rule.count('maxLineLength'),
    pattern: patternOf(rule),
    form: rule.choices('form', Object.keys(VALUE_FORMS) as FormName[])[0],
    values: rule.has('values') ? rule.texts('values') : undefined,
  };
  const byFormat = ['field', 'in'].filter((name) => rule.isObject(name)).map((name) => rule.objects(name)[0]!);
  if (byFormat.length + formats.length === 0) {
    throw rule.refuse(`Say in the profile's "formats" which formats have this field: ${FORMATS.join(', ')}.`, 'field');
  }
  const rules = (byFormat.length > 0 ? FORMATS : formats).flatMap((format) => {
    const [fields, scopes, [unless], [sameAs], [atMost]] = [
      pathsOf(rule, 'field', format),
      rule.has('in') ? pathsOf(rule, 'in', format) : [undefined],
      pathsOf(rule, 'unless', format),
      pathsOf(rule, 'sameAs', format),
      pathsOf(rule, 'atMost', format),
    ];
    return scopes.flatMap((scope) =>
      fields.map((field) => ({ ...demands, format, field, in: scope, unless, sameAs, atMost })),
    );
  });
  if (rules.length === 0) throw rule.refuse('The rule applies to no format.', 'field');
  return rules;
}

/** A member holds paths, or an object of paths by format. */
function pathsOf(rule: ProfileObject, name: string, format: RecordFormat): FieldPath[] {
  const [holder, member] = rule.isObject(name) ? [rule.objects(name)[0]!, format] : [rule, name];
  if (holder !== rule) holder.allowOnly(FORMATS, `The ${name} by format`);
  return holder.texts(member).map((text) => {
    const path = parseFieldPath(text);
    if (path) return path;
    throw holder.refuse(`"${text}" is not a path such as Personnel[Role=INVESTIGATOR]/Email.`, member);
  });
}

function patternOf(rule: ProfileObject): RegExp | undefined {
  const source = rule.text('pattern');
  try {
    return source === undefined ? undefined : new RegExp(source, 'u');
  } catch (error) {
    throw rule.refuse(`${messageOf(error)}.`, 'pattern');
  }
}

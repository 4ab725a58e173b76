import { ValidsError } from '../../errors';
import { checkTextLength } from '../../limits';

/** A keyword as a validator states it: by `value`, `levels` or `id`. An `id` beside text must agree with it. */
export interface Keyword {
  scheme: string;
  value?: string;
  levels?: Record<string, string | null>;
  id?: string;
  longName?: string;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function text(value: unknown, field: string): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value !== 'string') throw new ValidsError('malformed', `${field} must be text.`, { field });
  checkTextLength(value.length, field);
  return value;
}

/** Checks the shape of untrusted input. It is written out because a batch must pass through it in a few milliseconds. */
export function parseKeyword(input: unknown, where = ''): Keyword {
  const at = where && `${where}.`;
  const malformed = (field: string, cause: string) => new ValidsError('malformed', `${field} ${cause}.`, { field });
  if (!isObject(input)) throw malformed(where, 'must be an object such as {"scheme": "platforms", "value": "Terra"}');
  const scheme = text(input.scheme, `${at}scheme`);
  if (!scheme) throw malformed(`${at}scheme`, 'is required');
  const keyword: Keyword = {
    scheme,
    value: text(input.value, `${at}value`),
    id: text(input.id, `${at}id`),
    longName: text(input.longName, `${at}longName`),
  };
  if (input.levels !== undefined && input.levels !== null) {
    if (!isObject(input.levels)) throw malformed(`${at}levels`, 'must be an object of level names and labels');
    if (keyword.value !== undefined) throw malformed(`${at}levels`, 'cannot be given together with value');
    const labels = Object.entries(input.levels).map(([name, label]) => text(label, `${at}levels.${name}`));
    checkTextLength(labels.join('').length, `${at}levels`);
    keyword.levels = input.levels as Keyword['levels'];
  } else if (keyword.value === undefined && keyword.id === undefined) {
    throw malformed(`${at}value`, 'is required, unless levels or id is given');
  }
  return keyword;
}

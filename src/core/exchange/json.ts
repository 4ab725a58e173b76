import { messageOf, ValidsError } from '../errors';
import { LIMITS } from '../limits';

interface JsonLimits {
  jsonValues: number;
  jsonKeys: number;
}

/** Parses untrusted JSON. The limits are checked first, before a deep or crowded document can take any memory. */
export function parseJson(text: string, limits: JsonLimits = LIMITS): unknown {
  checkShape(text, limits);
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new ValidsError('malformed', `This is not valid JSON: ${messageOf(error)}.`);
  }
}

function checkShape(text: string, { jsonValues, jsonKeys }: JsonLimits): void {
  let values = 0;
  // The keys so far of the innermost object or list, and of those around it.
  let keys = 0;
  const around: number[] = [];
  for (let i = 0; i < text.length; i++) {
    const char = text[i];
    if (char === '"') i = endOfString(text, i);
    else if (char === ']' || char === '}') keys = around.pop() ?? 0;
    else if (char === ':' && ++keys > jsonKeys) {
      throw new ValidsError('too-large', `An object in the JSON has more than the limit of ${jsonKeys} keys.`);
    } else if ((char === ',' || char === '[' || char === '{') && ++values > jsonValues) {
      throw new ValidsError('too-large', `The JSON holds more than the limit of ${jsonValues} values.`);
    } else if (char === '[' || char === '{') {
      if (around.push(keys) > LIMITS.nesting) {
        throw new ValidsError('unprocessable', `The JSON is nested deeper than the limit of ${LIMITS.nesting} levels.`);
      }
      keys = 0;
    }
  }
}

function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let backslashes = 0;
    while (text[quote - 1 - backslashes] === '\\') backslashes++;
    if (backslashes % 2 === 0) return quote;
  }
  return text.length;
}

/** The JSON of a request's body; undefined if the body is empty. */
export function parseBody({ buffer, byteOffset, length }: Uint8Array): unknown {
  return length === 0 ? undefined : parseJson(Buffer.from(buffer, byteOffset, length).toString());
}

import { messageOf, ValidsError } from '../errors';
import { LIMITS } from '../limits';

/** Parses untrusted JSON. The limits are checked first, before a deep or crowded document can take any memory. */
export function parseJson(text: string, maxValues: number = LIMITS.jsonValues): unknown {
  checkShape(text, maxValues);
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new ValidsError('malformed', `This is not valid JSON: ${messageOf(error)}.`);
  }
}

function checkShape(text: string, maxValues: number): void {
  let depth = 0;
  let values = 0;
  let inString = false;
  for (let i = 0; i < text.length; i++) {
    const char = text[i];
    if (inString) {
      if (char === '\\') i++;
      else if (char === '"') inString = false;
    } else if (char === '"') inString = true;
    else if (char === ']' || char === '}') depth--;
    else if ((char === ',' || char === '[' || char === '{') && ++values > maxValues) {
      throw new ValidsError('too-large', `The JSON holds more than the limit of ${maxValues} values.`);
    } else if ((char === '[' || char === '{') && ++depth > LIMITS.nesting) {
      throw new ValidsError('unprocessable', `The JSON is nested deeper than the limit of ${LIMITS.nesting} levels.`);
    }
  }
}

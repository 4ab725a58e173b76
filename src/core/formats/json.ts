import { messageOf, ValidsError } from '../errors';
import { LIMITS } from '../limits';

/** Parses untrusted JSON. The nesting limit is checked first, before a deep document can take any memory. */
export function parseJson(text: string): unknown {
  checkNesting(text);
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new ValidsError('malformed', `This is not valid JSON: ${messageOf(error)}.`);
  }
}

function checkNesting(text: string): void {
  let depth = 0;
  let inString = false;
  for (let i = 0; i < text.length; i++) {
    const char = text[i];
    if (inString) {
      if (char === '\\') i++;
      else if (char === '"') inString = false;
    } else if (char === '"') inString = true;
    else if (char === ']' || char === '}') depth--;
    else if ((char === '[' || char === '{') && ++depth > LIMITS.nesting) {
      throw new ValidsError('unprocessable', `The JSON is nested deeper than the limit of ${LIMITS.nesting} levels.`);
    }
  }
}

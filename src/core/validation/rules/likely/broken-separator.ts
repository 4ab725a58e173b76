import { nameKey } from '../../../text/normalise';
import { nameRule } from './evidence/name-rule';
import { conceptsNamed } from './evidence/names';
import { digitsAndSigns } from './evidence/wording';

/** A comma, a slash or a bare hyphen may join two keywords or the words of a new one, so none of them counts. */
const DASH = /\s[-–—]|[-–—]\s/g;

export const brokenSeparator = nameRule({
  name: 'broken-separator',
  finds: 'A label and that of its parent with a dash between them that was not read as a separator.',
  candidates({ above, name, namesakes }, { tree }) {
    if (above.length === 0 || namesakes.length > 0) return [];
    return [...name.matchAll(DASH)].flatMap(({ index }) => {
      const [head, tail] = [name.slice(0, index), name.slice(index + 2)];
      // A dash before a number may be its sign or part of a range.
      if (!/^\s*\p{L}/u.test(tail)) return [];
      const isHead = (label = '') => nameKey(label) === nameKey(head) && digitsAndSigns(label) === digitsAndSigns(head);
      return conceptsNamed(tree, tail, 'label').filter(({ path }) => path.length > 1 && isHead(path.at(-2)));
    });
  },
  because: () => 'the words before the dash are the level above it',
});

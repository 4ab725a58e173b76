import { nameKey, wordsOf } from '../../../text/normalise';
import { nameRule } from './evidence/name-rule';
import { conceptsNamed } from './evidence/names';
import { digitsAndSigns } from './evidence/wording';

export const repeatedWords = nameRule({
  name: 'repeated-words',
  finds: 'A label that begins or ends with words of the level above, which the keyword does not repeat.',
  candidates({ above, name }, { tree }) {
    if (above.length < 2) return [];
    const words = wordsOf(name);
    const said = wordsOf(above.at(-1)!);
    const isNew = (word: string) => !said.includes(word);
    const first = words.findIndex(isNew);
    if (first < 0) return [];
    const rests = [words.slice(first), words.slice(0, words.findLastIndex(isNew) + 1)];
    return rests
      .filter((rest) => rest.length < words.length)
      .flatMap((rest) => conceptsNamed(tree, rest.join(' '), 'label'))
      .filter(({ concept }) => digitsAndSigns(concept.label) === digitsAndSigns(name))
      .filter(({ concept }) => !above.some((level) => nameKey(level) === nameKey(concept.label)));
  },
  because: () => 'the other words repeat the level above it',
});

import fc from 'fast-check';
import { keyOf, pathKey } from '../../../src/core/text/normalise';
import { atOnce } from '../../../src/core/turns';
import { Spellings } from '../../../src/core/vocabulary/spellings';

const spellingsOf = (entries) => atOnce(Spellings.build(entries));

const entryOf = (path, isShortName) => ({
  path,
  concept: { label: path.at(-1) },
  value: isShortName ? path.at(-1) : path.join(' > '),
});

test('a key finds exactly the entries that spell it, in their order, the first time and later', () => {
  const paths = fc.array(fc.constantFrom('a', 'A ', 'b', 'É', 'a > b'), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(fc.array(fc.tuple(paths, fc.boolean())), fc.array(paths), (given, asked) => {
      const entries = given.map(([path, isShortName]) => entryOf(path, isShortName));
      const spellings = spellingsOf(entries);
      for (const key of [...asked, ...asked].map(pathKey)) {
        const spells = ({ path, value }) => pathKey(path) === key || keyOf(value) === key;
        const positions = (found) => found.map((it) => entries.indexOf(it));
        expect(positions(spellings.get(key))).toEqual(positions(entries.filter(spells)));
      }
    }),
    { seed: 1 },
  );
});

test('keys with the same hash are told apart', () => {
  const [first, second] = [entryOf(['costarring']), entryOf(['liquid'])];
  expect(spellingsOf([first]).get('liquid')).toEqual([]);
  expect(spellingsOf([first, second]).get('costarring')).toEqual([first]);
});

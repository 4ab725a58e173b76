import fc from 'fast-check';
import { parseJson } from '../../../src/core/exchange/json';

test('brackets and quotes inside strings do not count towards the nesting limit, and those outside do', () => {
  const text = fc.string({ unit: fc.constantFrom('\\', '"', '[', ']', 'a') });
  const nested = (depth, label) => `${`[${JSON.stringify(label)},`.repeat(depth)}0${']'.repeat(depth)}`;
  fc.assert(
    fc.property(text, (label) => {
      expect(parseJson(nested(200, label))[0]).toBe(label);
      expect(() => parseJson(nested(201, label))).toThrow(/limit of 200/);
    }),
    { seed: 1 },
  );
});

test('the limit on keys holds for each object alone, and colons inside strings do not count', () => {
  const keys = (n, value) => Object.fromEntries(Array.from({ length: n }, (_, i) => [`k:${i}`, value]));
  const full = keys(10_000, { a: [':'] });
  expect(parseJson(JSON.stringify([full, { full }]))).toEqual([full, { full }]);
  expect(() => parseJson(JSON.stringify([keys(10_001, { a: [] })]))).toThrow(/limit of 10000 keys/);
});

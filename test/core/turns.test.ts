import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { ListMap } from '../../src/core/list-map';
import { atOnce, inTurns, memoizeInterruptible, readInTurns } from '../../src/core/turns';

/** Work that ends only once something else has had a turn. */
function* until(happened) {
  while (!happened()) yield;
  return 'ended';
}

test('other events are handled while long work goes on', async () => {
  let fired = false;
  setTimeout(() => (fired = true), 10);
  expect(await inTurns(until(() => fired))).toBe('ended');
});

test('short work does not wait for the end of long work that came first', async () => {
  const results = [];
  const long = inTurns(until(() => results.length > 0));
  results.push(await inTurns(() => 'short'));
  expect([...results, await long]).toEqual(['short', 'ended']);
});

test('work that fails stops no other work', async () => {
  const failing = inTurns(() => JSON.parse('{'));
  const other = inTurns(() => 1);
  await expect(failing).rejects.toThrow(/JSON/);
  expect(await other).toBe(1);
});

test('work that is started from within other work runs once', async () => {
  const inner = jest.fn(() => 2);
  expect(await inTurns(() => inTurns(inner))).toBe(2);
  expect(inner).toHaveBeenCalledTimes(1);
});

test('a value that is asked for while it is being built is the one that is kept', () => {
  const indexOf = memoizeInterruptible(function* () {
    yield;
    return {};
  });
  const key = {};
  const building = indexOf.build(key);
  building.next();
  const asked = indexOf(key);
  expect(atOnce(building)).toBe(asked);
  expect(indexOf(key)).toBe(asked);
});

test('a stream that has much to give is read whole, over several turns', async () => {
  const stream = new PassThrough({ highWaterMark: 2 ** 24 });
  for (let i = 0; i < 32; i++) stream.write(Buffer.alloc(2 ** 16));
  let read = 0;
  readInTurns(stream.end());
  stream.on('data', ({ length }) => (read += length));
  await new Promise(setImmediate);
  expect(read).toBeLessThan(2 ** 18);
  await new Promise((resolve) => stream.on('end', resolve));
  expect(read).toBe(2 ** 21);
});

test('an interruptible sort orders by rank and then by key', () => {
  const item = fc.record({ key: fc.string({ minLength: 1, unit: 'grapheme' }), rank: fc.nat(12) });
  fc.assert(
    fc.property(fc.uniqueArray(item, { selector: ({ key }) => key }), (items) => {
      const lists = new ListMap();
      for (const it of items) lists.add(it.key, it);
      expect(atOnce(lists.sortedValues(({ rank }) => rank))).toEqual(
        items.toSorted((a, b) => a.rank - b.rank || (a.key < b.key ? -1 : 1)),
      );
    }),
    { seed: 1 },
  );
});

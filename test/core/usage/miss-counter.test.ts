import { MissCounter } from '../../../src/core/usage/miss-counter';

const same = (name) => name;
const counts = (counter, now = undefined) =>
  Object.fromEntries(counter.take(same, now).map(({ text, count }) => [text, count]));
const type = (counter, text, at = 0) =>
  [...text].forEach((_, i) => counter.note('search', '', text.slice(0, i + 1), at));

test('a search that is typed letter by letter counts once, as its whole text', () => {
  const counter = new MissCounter();
  for (const text of ['sea smoke', 'sea smoke', 'sea smog', 'sea smoke density']) type(counter, text);
  expect(counts(counter)).toEqual({ 'sea smoke': 2, 'sea smog': 1, 'sea smoke density': 1 });
  expect(counts(counter)).toEqual({});
});

test('a write in the middle of typing leaves no half-typed text behind', () => {
  const counter = new MissCounter();
  type(counter, 'old search', 0);
  type(counter, 'sea sm', 59_000);
  expect(counts(counter, 60_000)).toEqual({ 'old search': 1 });
  counter.note('search', '', 'sea smoke', 61_000);
  expect(counts(counter, 90_000)).toEqual({ 'sea smoke': 1 });
});

test('validated keywords are never taken for prefixes, and spellings of one keyword add up', () => {
  const counter = new MissCounter();
  for (const text of ['SAT', 'SAT-1', 'sat', ' Sat ', '', ' ']) counter.note('validate', 'platforms', text);
  expect(counts(counter)).toEqual({ SAT: 3, 'SAT-1': 1 });
});

test('a full counter keeps counting what it has, and one kind cannot crowd out the other', () => {
  const counter = new MissCounter(2);
  for (const text of ['a', 'b', 'c', 'a', 'x'.repeat(2000)]) counter.note('validate', 'platforms', text);
  counter.note('search', '', 'found room');
  expect(counts(counter)).toEqual({ a: 2, b: 1, 'found room': 1 });
});

test('text comes out fit for PostgreSQL', () => {
  const counter = new MissCounter();
  counter.note('validate', 'platforms', 'a\0b\ud800\nc');
  expect(counts(counter)).toEqual({ 'a b\ufffd c': 1 });
});

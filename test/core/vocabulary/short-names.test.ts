import { pinShortNames } from '../../../src/core/vocabulary/short-names';

const concepts = [
  { id: 'a', label: 'Satellites', parent: null },
  { id: 'b', label: 'SOLO', parent: 'a' },
  { id: 'c', label: 'Loose', parent: null },
];

test('every leaf is a short name, however shallow', () => {
  const pinned = pinShortNames({ levels: ['Category', 'Series', 'Short_Name'] }, concepts);
  expect(pinned.map(({ level }) => level)).toEqual([undefined, 'Short_Name', 'Short_Name']);
});

test('a scheme without short names is left as it is', () => {
  expect(pinShortNames({ levels: ['Category', 'Topic'] }, concepts)).toEqual(concepts);
});

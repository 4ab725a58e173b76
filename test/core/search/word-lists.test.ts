import { nameIndexOf } from '../../../src/core/search/name-index';
import { wordsOf } from '../../../src/core/text/normalise';
import { stemsOf } from '../../../src/core/search/words/word-list-index';
import { conceptsOfMeaning } from '../../../src/core/search/words/meanings';
import { namesWithStems } from '../../../src/core/search/words/stems';
import { parseList, schemesOfList } from '../../../src/core/search/words/word-list';
import { definitions, realArchive } from '../../support/archives';
import { describeWithData } from '../../support/shared-data';

const lists = [...new Set(definitions.flatMap(({ wordLists = [] }) => wordLists))];

describe('the word lists', () => {
  it('say that they are model-labelled, and name only schemes that exist', () => {
    const names = definitions.map(({ name }) => name);
    expect(lists.length).toBeGreaterThan(2);
    for (const list of lists) {
      expect(list).toMatch(/^# Model-labelled\./);
      expect(names).toEqual(expect.arrayContaining(schemesOfList(list)));
    }
  });

  it('give every phrase a meaning', () => {
    const lines = lists.flatMap(parseList).filter(({ kind }) => kind !== 'qualifiers');
    expect(lines.filter(({ phrases, meanings }) => phrases.length === 0 || meanings.length === 0)).toEqual([]);
  });

  it('refuse a kind that does not exist', () => {
    expect(() => parseList('kind: spelings')).toThrow('not "spelings"');
  });
});

describeWithData('the word lists on release 23.6', () => {
  let snapshot;
  beforeAll(() => (snapshot = realArchive('23.6').snapshot()));

  it('have no meaning that leads to nothing', () => {
    const dead = lists.flatMap((list) => {
      const indexes = schemesOfList(list).map((name) => nameIndexOf(snapshot.tree(name)));
      const leads = (kind, meaning) => (index) =>
        kind === 'keywords'
          ? conceptsOfMeaning(index, meaning).length > 0
          : namesWithStems(index, stemsOf(wordsOf(meaning))).length > 0;
      return parseList(list).flatMap(({ kind, meanings }) => meanings.filter((it) => !indexes.some(leads(kind, it))));
    });
    expect([...new Set(dead)].join('; ')).toBe('');
  });
});

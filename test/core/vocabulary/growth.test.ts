import fc from 'fast-check';
import { OLDER_SNAPSHOTS_KEPT, OLDER_TREES_KEPT } from '../../../src/core/vocabulary/archive';
import { applyDelta, conceptsOf, deltaOfEditions, makeEdition } from '../../../src/core/vocabulary/release';
import { archiveOf, uuid } from '../../support/archives';

describe('an archive of many releases', () => {
  const steady = Array.from({ length: 20 }, (_, i) => `A|KEPT ${i}||${100 + i}`);
  const releases = Array.from({ length: 30 }, (_, i) => ['A|1', ...steady, `A|NAME ${i}||2`]);
  const archive = archiveOf('projects', ...releases);
  const names = archive.releases.map(({ name }) => name);
  const older = names.slice(0, -1);

  /** Reads every older release, and then counts those that come back as the same object, latest first. */
  const keptOf = (read) => {
    const first = older.map(read);
    return older.length - 1 - older.findLastIndex((name, i) => read(name) !== first[i]);
  };

  it('holds only what each one changed', () => {
    const changed = archive.releases.slice(1).map(({ editions }) => [...editions.get('projects').changes.keys()]);
    expect(changed).toEqual(Array(29).fill([uuid(2)]));
  });

  it('keeps few older trees and snapshots however many are read, and always the current ones', () => {
    const [snapshot, tree] = [archive.snapshot(), archive.snapshot().tree('projects')];
    expect(keptOf((name) => archive.snapshot(name).tree('projects'))).toBe(OLDER_TREES_KEPT);
    expect(keptOf((name) => archive.snapshot(name))).toBe(OLDER_SNAPSHOTS_KEPT);
    expect(archive.snapshot(names.at(-1)) === snapshot).toBe(true);
    expect(snapshot.tree('projects') === tree).toBe(true);
  });

  it('answers alike from a release that it had let go', () => {
    for (const name of [...names, ...names]) {
      const children = archive.snapshot(name).tree('projects').children(uuid(1));
      expect([children.length, children.at(-1).concept.label]).toEqual([21, `NAME ${Number(name) - 1}`]);
    }
  });
});

test('an id that takes a path is its successor, however many vanished before', () => {
  const tree = archiveOf('projects', ...[2, 3, 4, 5].map((id) => ['A|1', `A|X||${id}`]))
    .snapshot()
    .tree('projects');
  expect([2, 3, 4].map((id) => tree.lastKnown(uuid(id)).takenBy)).toEqual([[uuid(3)], [uuid(4)], [uuid(5)]]);
});

test('the delta of any two editions turns one into the other, and holds nothing needless', () => {
  const labels = fc.dictionary(fc.constantFrom(...'abcde'), fc.constantFrom('X', 'Y'));
  const property = fc.property(fc.array(fc.tuple(labels, fc.nat(8)), { maxLength: 8 }), (steps) => {
    const editions = [];
    for (const [byId, base] of steps) {
      const concepts = new Map(Object.entries(byId).map(([id, label]) => [id, { id, label, parent: null }]));
      editions.push(makeEdition('any', { name: 'things', levels: ['Thing'] }, concepts, editions[base]));
    }
    for (const from of editions) {
      for (const to of editions) {
        const concepts = conceptsOf(from);
        const delta = deltaOfEditions(from, concepts, to);
        expect([...delta].filter(([id, concept]) => concept?.label === concepts.get(id)?.label)).toEqual([]);
        applyDelta(concepts, delta);
        expect(concepts).toEqual(conceptsOf(to));
      }
    }
  });
  fc.assert(property, { seed: 4, numRuns: 100 });
});

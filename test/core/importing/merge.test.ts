import fc from 'fast-check';
import { mergeConcepts } from '../../../src/core/importing/merge';
import { randomTrees } from '../../support/random-trees';

function isSound(concepts) {
  return [...concepts.values()].every((concept) => {
    let step = concept;
    for (let depth = 0; !concept.retired && step.parent !== null; depth++) {
      step = concepts.get(step.parent);
      if (!step || step.retired || depth > concepts.size) return false;
    }
    return true;
  });
}

test('a merge always gives a sound tree, and without conflicts the preferred side does not matter', () => {
  fc.assert(
    fc.property(randomTrees.forks, (forks) => {
      const sides = { ...forks, levels: 3 };
      const [local, upstream] = ['local', 'upstream'].map((prefer) => mergeConcepts(sides, prefer));
      expect([isSound(local.concepts), isSound(upstream.concepts)]).toEqual([true, true]);
      if (local.conflicts.length === 0) expect(upstream).toEqual(local);
      for (const id of sides.local.keys()) if (!sides.base.has(id)) expect(upstream.concepts.has(id)).toBe(true);
    }),
    { seed: 7, numRuns: 3000 },
  );
});

test('a side that changed nothing leaves the other as it is', () => {
  fc.assert(
    fc.property(randomTrees.forks, ({ base, local }) => {
      expect(mergeConcepts({ base, local, upstream: base }, 'upstream')).toEqual({ concepts: local, conflicts: [] });
      expect(mergeConcepts({ base, local: base, upstream: local }, 'local')).toEqual({
        concepts: local,
        conflicts: [],
      });
    }),
    { seed: 7, numRuns: 500 },
  );
});

test.each([
  ['longName', 'Ours', undefined, 'has the long name "Ours" locally and (none) upstream'],
  [
    'altLabels',
    [{ text: 'A' }, { text: 'B' }],
    [{ text: 'C' }],
    'has the alternative labels "A", "B" locally and "C" upstream',
  ],
  [
    'relations',
    [{ type: 'has_instrument', id: 'b' }],
    undefined,
    'has the relations "has instrument Radar" locally and (none) upstream',
  ],
])('a conflict over %s is told in plain words', (field, ours, theirs, cause) => {
  const side = (value) =>
    new Map([
      ['a', { id: 'a', label: 'Raft', parent: null, ...(value && { [field]: value }) }],
      ['b', { id: 'b', label: 'Radar', parent: null }],
    ]);
  const base = side(field === 'longName' ? 'Old' : [{ text: 'Old', type: 'related', id: 'b' }]);
  const { conflicts } = mergeConcepts({ base, local: side(ours), upstream: side(theirs), levels: 3 }, 'local');
  expect(conflicts.map(({ message }) => message)).toEqual([`"Raft" ${cause}.`]);
});

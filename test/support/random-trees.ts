import fc from 'fast-check';
import { uuid } from './archives';

const edits = fc.array(fc.tuple(fc.constantFrom('add', 'add', 'rename', 'move', 'move', 'drop'), fc.nat(), fc.nat()), {
  maxLength: 10,
  size: 'max',
});

/** Few labels, so that names collide and come back. New ids count up from `firstId`. */
function edited(before, steps, firstId) {
  const concepts = new Map(before);
  const isWithin = (id, ancestor) => id !== null && (id === ancestor || isWithin(concepts.get(id).parent, ancestor));
  steps.forEach(([op, a, b], i) => {
    const all = [...concepts.values()];
    const [subject, target] = [all[a % all.length], all[b % (all.length + 1)]?.id ?? null];
    const label = 'ABCDE'[b % 5];
    if (op === 'add' || !subject)
      concepts.set(uuid(firstId + i), { id: uuid(firstId + i), label: 'ABCDE'[a % 5], parent: target });
    else if (op === 'rename') concepts.set(subject.id, { ...subject, label });
    else if (op === 'move' && !isWithin(target, subject.id)) concepts.set(subject.id, { ...subject, parent: target });
    else if (op === 'drop') all.filter(({ id }) => isWithin(id, subject.id)).forEach(({ id }) => concepts.delete(id));
  });
  return concepts;
}

const seed = (adds) =>
  edited(
    new Map(),
    adds.map(([a, b]) => ['add', a, b]),
    0,
  );
const start = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 3, maxLength: 8 }).map(seed);

export const randomTrees = {
  /** A tree and two independent edits of it. */
  forks: fc
    .tuple(start, edits, edits)
    .map(([base, ours, theirs]) => ({ base, local: edited(base, ours, 100), upstream: edited(base, theirs, 200) })),
  /** A tree and its successive edits. */
  successions: fc
    .tuple(start, fc.array(edits, { minLength: 1, maxLength: 5 }))
    .map(([first, rounds]) =>
      rounds.reduce((trees, steps, i) => [...trees, edited(trees.at(-1), steps, 100 * (i + 1))], [first]),
    ),
};

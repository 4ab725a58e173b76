import { uuid } from '../../support/archives';
import { eventually, serve } from '../../support/processes';
import { add, bodyOf, deskAt, move, openDesk, rename } from '../../support/proposals';

let first, second;
beforeAll(async () => {
  first = await openDesk();
  second = deskAt(await serve(first.env), first.users);
});

/** Twenty proposals in ten pairs. Of each pair, only one can be approved. */
async function rivals(round) {
  const id = (n) => uuid(round * 100 + n);
  await first.approved(...Array.from({ length: 12 }, (_, n) => add(uuid(2), `R${round} T${n}`, { id: id(n) })));
  bodyOf(await first.publish(`base-${round}`), 201);
  const pairs = [0, 6].flatMap((n) => [
    [move(id(n), id(n + 1)), move(id(n + 1), id(n))],
    [{ op: 'retire', id: id(n + 2) }, add(id(n + 2), 'CHILD')],
    [rename(id(n + 3), `R${round} ONE ${n}`), rename(id(n + 3), `R${round} OTHER ${n}`)],
    [add(uuid(2), `R${round} TWIN ${n}`), add(uuid(2), `r${round} twin ${n}`)],
    [
      { op: 'merge', id: id(n + 4), into: id(n + 5) },
      { op: 'merge', id: id(n + 5), into: id(n + 4) },
    ],
  ]);
  return Promise.all(pairs.flat().map((change) => first.submitted(change)));
}

async function race(round, desks) {
  const proposals = await rivals(round);
  const outcomes = await Promise.all(
    proposals.map(async (proposal, i) => {
      const desk = desks[i % desks.length];
      const early = i % 3 === 0 && desk.publish(`early-${round}-${i}`);
      return {
        approval: await desk.approve(proposal),
        publishes: [await desk.publish(`race-${round}-${i}`), await early],
      };
    }),
  );
  const publishes = outcomes.flatMap((it) => it.publishes).filter(Boolean);
  expect([...new Set(publishes.map(({ status }) => status))].sort()).toEqual([201, 409]);

  const winners = proposals.filter((_, i) => outcomes[i].approval.status === 200);
  outcomes.forEach(({ approval }, i) => {
    if (approval.status === 200) expect(outcomes[i ^ 1].approval.status).toBe(409);
    else expect(bodyOf(approval, 409).proposals).toEqual([proposals[i ^ 1].id]);
  });
  expect(winners).toHaveLength(10);
  expect(publishes.flatMap(({ status, body }) => (status === 201 ? body.proposals : [])).sort()).toEqual(
    winners.map(({ id }) => id).sort(),
  );

  const { release } = bodyOf(await first.server.get('draft'));
  for (const { server } of desks) {
    await eventually(async () => (await server.get('releases')).body.release === release);
    const { results } = bodyOf(await server.get('schemes/science/concepts'));
    const byId = new Map(results.map((concept) => [concept.id, concept]));
    expect(new Set(results.map(({ value }) => value.toLowerCase())).size).toBe(results.length);
    // Only what hangs from the root is listed, so a cycle or an orphan would be missing here.
    const gone = winners.map(({ changes }) => changes[0]).filter(({ op }) => op === 'retire' || op === 'merge');
    const ids = Array.from({ length: 12 }, (_, n) => uuid(round * 100 + n));
    expect(ids.filter((id) => !byId.has(id))).toEqual(gone.map(({ id }) => id).sort());
    for (const { op, id, label, parent } of winners.map(({ changes }) => changes[0])) {
      if (op !== 'retire' && op !== 'merge')
        expect(byId.get(id)).toMatchObject({ ...(label && { label }), ...(parent && { parent }) });
    }
  }
}

test('Approvals and publishes that race never give a cycle, an orphan, a duplicate or a lost change', () =>
  race(1, [first]));

test('the same holds across two replicas', () => race(2, [first, second]));

test('one proposal approved twenty times at once is approved once', async () => {
  const proposal = await first.submitted(add(uuid(2), 'FOAM'));
  const replies = await Promise.all(Array.from({ length: 20 }, (_, i) => [first, second][i % 2].approve(proposal)));
  expect(replies.map(({ status }) => status).sort()).toEqual([200, ...Array(19).fill(409)]);
});

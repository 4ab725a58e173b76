import { createHash } from 'node:crypto';
import { uuid } from '../../support/archives';
import { add, bodyOf, content, openDesk, scienceFile } from '../../support/proposals';

/** Text that does not compress, with characters of one to four bytes, so that pieces end inside characters. */
const definition = (seed) =>
  createHash('shake256', { outputLength: 9000 }).update(seed).digest('base64').replaceAll('/', 'é海🌊"\\');
const changes = (edition) =>
  Array.from({ length: 150 }, (_, i) => add(uuid(2), `TERM ${i}`, { definition: definition(`${edition} ${i}`) }));
const definitions = (it) => it.changes.map(({ definition }) => definition);

test('a proposal of several megabytes stays whole in its replies, the audit log and the release', async () => {
  const desk = await openDesk([scienceFile()]);
  const [first, second] = [content(changes(1)), content(changes(2))];
  const proposal = bodyOf(await desk.create(first), 201);
  expect(definitions(proposal)).toEqual(definitions(first));
  expect(definitions(bodyOf(await desk.edit(proposal, second)))).toEqual(definitions(second));
  bodyOf(await desk.submit(proposal));
  const approved = bodyOf(await desk.review(proposal, 'approve'));
  expect(approved).toMatchObject({ state: 'approved', held: false, changeCount: 150 });
  bodyOf(await desk.publish(), 201);

  const last = approved.changes.at(-1);
  expect(bodyOf(await desk.server.get(`concepts/${last.id}`)).definition).toBe(definitions(second).at(-1));
  const audit = bodyOf(await desk.server.request(`audit?subject=${proposal.id}`, { headers: desk.admin.headers }));
  expect(audit.results.map(({ action }) => action)).toEqual(
    ['publish', 'approve', 'submit', 'edit', 'create'].map((it) => `proposal.${it}`),
  );
  expect(audit.results.slice(3).map(({ details }) => definitions(details))).toEqual([second, first].map(definitions));
});

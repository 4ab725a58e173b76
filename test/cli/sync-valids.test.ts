import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, serve, tempFolder, valids } from '../support/processes';
import { describeWithData, gcmd } from '../support/shared-data';

describeWithData('a sync from another Valids', () => {
  const [theirs, ours] = [{ VALIDS_DATA: tempFolder() }, { VALIDS_DATA: tempFolder() }];
  let source, copy;
  const sync = () => valids(['sync', '--from', `${source.url}/kms/`, '--json'], { env: ours });

  /** All that a server says of its current release, by scheme. */
  async function contents(server) {
    const texts = new Map();
    for (const { name } of (await server.get('schemes')).body.results) {
      const { release, date, scheme, results } = (await server.get(`schemes/${name}/export?format=json`)).body;
      const csv = await server.get(`/kms/concepts/concept_scheme/${name}?format=csv`);
      const head = { release, date, ...scheme, suppliedBy: undefined };
      texts.set(name, [JSON.stringify(head), ...results.map((it) => JSON.stringify(it)), ...csv.text.split('\n')]);
    }
    return texts;
  }

  async function expectIdentical(release) {
    const isCurrent = async (server) => (await server.get('releases')).body.release === release;
    await eventually(async () => (await isCurrent(source)) && isCurrent((copy ??= await serve(ours))));
    const [expected, found] = [await contents(source), await contents(copy)];
    expect([...found.keys()]).toEqual([...expected.keys()]);
    for (const [name, lines] of expected) {
      const faults = lines.flatMap((line, at) => (line === found.get(name)[at] ? [] : [[line, found.get(name)[at]]]));
      expect([name, found.get(name).length, faults.slice(0, 2)]).toEqual([name, lines.length, []]);
    }
  }

  it('is refused while that one has only the starter release', async () => {
    source = await serve(theirs);
    expect(await sync()).toMatchObject({ code: 2, json: { error: expect.stringContaining('only the starter') } });
  });

  it('gives an identical release, in which retired concepts still lead on', async () => {
    expect((await valids(['import', gcmd('23.6')], { env: theirs })).code).toBe(0);
    await eventually(async () => (await source.get('releases')).body.release === '23.6');
    expect((await sync()).json).toMatchObject({ release: '23.6', kind: 'upstream', outcome: 'imported' });
    await expectIdentical('23.6');
    const { results } = (await source.get('releases/23.6/changes', { kind: 'removed', scheme: 'platforms' })).body;
    expect(results.length).toBeGreaterThan(0);
    for (const { id, replacedBy } of results) {
      expect((await copy.get(`concepts/${id}`)).body).toMatchObject({ retired: true, replacedBy });
    }
  });

  it('takes a release that was made there, with its own scheme, as upstream', async () => {
    const sheet = join(tempFolder(), 'gear.csv');
    writeFileSync(sheet, 'Kind,Item,Definition\nNets,"Bongo <&> ""net""","Two\nlines"\nNets,Épuisette,\n');
    const made = await valids(['import', sheet, '--scheme', 'gear', '--name', 'Spring (1)'], { env: theirs });
    expect(made).toMatchObject({ code: 0 });
    await eventually(async () => (await source.get('releases')).body.release === 'Spring (1)');
    expect((await sync()).json).toMatchObject({ release: 'Spring (1)', kind: 'upstream', outcome: 'imported' });
    await expectIdentical('Spring (1)');
    expect((await sync()).json).toMatchObject({ outcome: 'unchanged' });
  });
});

import { add, bodyOf, content, move, openDesk, rename } from '../../support/proposals';
import { describeWithData, gcmd } from '../../support/shared-data';

describeWithData('governance on 23.6', () => {
  const BRANCH = 'EARTH SCIENCE > OCEANS > OCEAN WAVES';
  let desk;
  const idOf = async (value, scheme = 'science') => (await desk.verdict(value, { scheme })).concept.id;
  beforeAll(async () => (desk = await openDesk([gcmd('23.6')])));

  test('propose, submit, approve, publish', async () => {
    const [waves, terra] = [await idOf(BRANCH), (await desk.verdict('Terra', { scheme: 'platforms' })).concept];
    const [added, old, renamed] = [`${BRANCH} > WAVE STEEPNESS RATIO`, `${BRANCH} > SWELLS`, `${BRANCH} > OCEAN SWELL`];
    const pinned = async () => [
      await desk.verdict(added, { release: '23.6' }),
      await desk.verdict(old, { release: '23.6' }),
      (await desk.server.get('schemes/science/export', { format: 'csv', release: '23.6' })).text,
    ];
    const asBefore = JSON.stringify(await pinned());
    const changes = [
      add(waves, 'WAVE STEEPNESS RATIO'),
      rename(await idOf(old), 'OCEAN SWELL'),
      { op: 'add', scheme: 'platform', parent: terra.parent, label: 'WaveSat-1', longName: 'Wave Satellite 1' },
    ];

    const proposal = bodyOf(await desk.create(content(changes, 'Wave terms')), 201);
    expect(proposal).toMatchObject({ state: 'draft', track: 'full', schemes: ['platforms', 'sciencekeywords'] });
    expect(proposal.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(proposal.impact.verdicts).toMatchObject([
      { value: old, from: 'valid', to: 'outdated', fix: { value: renamed } },
      ...['DIRECTION', 'HEIGHT', 'PERIOD'].map((it) => ({ fix: { value: `${renamed} > SWELL ${it}` } })),
      { value: renamed, to: 'valid' },
      { value: added, to: 'valid' },
      { value: 'WaveSat-1', from: 'unknown', to: 'valid' },
    ]);
    expect(bodyOf(await desk.submit(proposal)).state).toBe('submitted');
    expect(bodyOf(await desk.approve(proposal)).state).toBe('approved');
    expect((await desk.verdict(added)).valid).toBe(false);
    expect(await desk.verdict(added, { release: 'draft' })).toMatchObject({ valid: true, release: 'draft' });

    const release = bodyOf(await desk.publish('23.6-a', { notes: 'For the wave buoys.' }), 201);
    expect(release).toMatchObject({ name: '23.6-a', current: true, kind: 'local', proposals: [proposal.id] });
    expect(await desk.verdict(added)).toMatchObject({ valid: true, release: '23.6-a' });
    expect(await desk.verdict(old)).toMatchObject({ status: 'outdated', since: '23.6-a', fix: { value: renamed } });
    expect(await desk.verdict('wavesat-1', { scheme: 'platforms', longName: 'Wave Satellite 1' })).toMatchObject({
      valid: true,
      concept: { value: 'WaveSat-1', selectable: true },
    });
    expect(JSON.stringify(await pinned()) === asBefore).toBe(true);
    expect(await desk.read(proposal)).toMatchObject({ state: 'published', release: '23.6-a', impact: proposal.impact });
    const { counts } = bodyOf(await desk.server.get('releases/23.6-a/changes'));
    expect(counts).toEqual({ added: 2, renamed: 1, moved: 0, removed: 0, edited: 0 });
  });

  test('the impact of renaming the whole tree is counted whole and listed in part', async () => {
    const root = await idOf('EARTH SCIENCE');
    const all = bodyOf(await desk.server.get('schemes/science/concepts', { limit: 10_000 })).results;
    const below = all.filter(({ path }) => path.length > 1 && path[0] === 'EARTH SCIENCE');
    const { impact } = await desk.check(rename(root, 'EARTH SCIENCES'));
    expect(impact.descendantCount).toBe(below.length);
    expect(impact.invalidated).toBe(below.filter(({ selectable }) => selectable).length);
    expect([impact.descendants.length, impact.verdicts.length]).toEqual([200, 200]);
  });

  test('a real pair of twins can be edited and merged, and gets no third', async () => {
    const { concept, alsoMatches } = await desk.verdict('C3VP', { scheme: 'projects' });
    const errors = async (change) => (await desk.check(change)).findings.filter((it) => it.severity === 'error');
    expect(await errors({ op: 'edit', id: concept.id, definition: 'A campaign.' })).toEqual([]);
    expect(await errors({ op: 'merge', id: concept.id, into: alsoMatches[0].id })).toEqual([]);
    expect(await errors(add(concept.parent, 'c3vp', { scheme: 'projects' }))).toMatchObject([{ rule: 'duplicate' }]);
    expect(await errors(move(concept.id, await idOf(BRANCH)))).toMatchObject([{ rule: 'orphan' }]);
  });
});

import fc from 'fast-check';
import { checkRecord, fixRecord, readRecord } from '../../../src/core/records';
import { validateKeyword } from '../../../src/core/validation/validate';
import { realArchive } from '../../support/archives';
import { added, faultyScience, realRecords, respelled, score } from '../../support/mending.cjs';
import { describeWithData, RELEASES } from '../../support/shared-data';
import { mistype, seeded } from '../search/typos';

describeWithData('mending real keywords', () => {
  const snapshots = {};
  beforeAll(() => {
    for (const release of RELEASES) snapshots[release] = realArchive(release).snapshot();
    snapshots.history = realArchive(...RELEASES).snapshot();
  });
  const scoreIn = (release, cases) => score(cases, (keyword) => validateKeyword(snapshots[release], keyword));

  test.each(RELEASES)('%s alone infers what the spellings of earlier releases became', (release) => {
    const figures = scoreIn(release, respelled(release));
    expect(figures.faults).toBeGreaterThan(250);
    expect(figures.wrongFixes).toEqual([]);
    expect(figures.right).toBeGreaterThanOrEqual(65);
    expect(figures.wrong).toBeLessThanOrEqual(2);
    expect(figures.topThree).toBeGreaterThanOrEqual(93);
  });

  test.each([
    ['14.3', '23.6'],
    ['10.7', '14.3'],
    ['10.7', '23.6'],
  ])('%s alone does not mend what %s added into older keywords', (earlier, later) => {
    const figures = scoreIn(earlier, added(earlier, later));
    expect(figures.faults).toBeGreaterThan(300);
    expect(figures.fix).toBeLessThanOrEqual(0.3);
    expect(figures.likely).toBeLessThanOrEqual(3);
  });

  test.each(['23.6', 'history'])(
    'likely answers clear most faulty science keywords of real records (%s)',
    async (name) => {
      const snapshot = snapshots[name];
      let [before, after] = [0, 0];
      for (const file of realRecords(readRecord)) {
        const { bytes } = await fixRecord(snapshot, file, { likely: true });
        const mended = { name: file.name, bytes };
        before += faultyScience(checkRecord(snapshot, file));
        after += faultyScience(checkRecord(snapshot, mended));
        const again = await fixRecord(snapshot, mended, { likely: true });
        expect([file.name, again.changes, Buffer.compare(again.bytes, bytes)]).toEqual([file.name, [], 0]);
      }
      expect(before).toBeGreaterThan(250);
      expect(1 - after / before).toBeGreaterThanOrEqual(0.75);
    },
  );

  test.each(['23.6', 'history'])('every fix and likely validates as valid (%s)', (name) => {
    const snapshot = snapshots[name];
    const rows = ['10.7', '23.6'].flatMap((release) =>
      snapshots[release].trees
        .filter(({ scheme }) => snapshot.findTree(scheme.name))
        .flatMap(({ scheme, entries }) => entries.map((entry) => ({ scheme: scheme.name, entry }))),
    );
    const damages = [
      ({ value }) => ({ value }),
      ({ value }, random) => ({ value: mistype(value, random) }),
      ({ value }) => ({ value: value.replace(/[- ]/, '_') }),
      ({ value, id }, random) => ({ value: mistype(value, random), id }),
      ({ path }) => ({ value: path.at(-1) }),
      ({ path }) => ({ value: path.toSpliced(-2, 1).join(' > ') }),
      ({ path }) => ({ value: path.toSpliced(-1, 0, 'FORMER LEVEL').join(' > ') }),
      ({ value, concept }) => ({ value: `${concept.longName} (${value})` }),
      ({ value, concept }) => ({ value, longName: `New ${concept.longName}` }),
      ({ value, concept }) => ({ value: value.split('/').at(-1), longName: concept.longName }),
    ];
    const answered = { fix: 0, likely: 0 };
    const property = fc.property(
      fc.nat(rows.length - 1),
      fc.constantFrom(...damages),
      fc.nat(),
      (row, damage, seed) => {
        const { scheme, entry } = rows[row];
        const { fix, likely, because, suggestions } = validateKeyword(snapshot, {
          scheme,
          ...damage(entry, seeded(seed)),
        });
        if (!fix && !likely) return;
        answered[fix ? 'fix' : 'likely']++;
        const { id, value, longName } = fix ?? likely;
        expect(validateKeyword(snapshot, { scheme, value }).status).toBe('valid');
        expect(validateKeyword(snapshot, { scheme, value, longName: longName ?? undefined, id }).status).toBe('valid');
        expect(because).toMatch(/\w/);
        if (likely) expect([fix, suggestions[0].id]).toEqual([undefined, id]);
      },
    );
    fc.assert(property, { seed: 10, numRuns: 4000, unbiased: true });
    expect(answered.fix).toBeGreaterThan(100);
    expect(answered.likely).toBeGreaterThan(1000);
  });
});

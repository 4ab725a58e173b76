import { Draft } from '../../../src/core/governance/draft';
import { Reader } from '../../../src/core/reading/reader';
import { archiveOf, uuid } from '../../support/archives';
import { add, move, rename, SCIENCE } from '../../support/proposals';
import { approvedOn, assessed, published, rulesBroken, sample, verdictOn, withRelease } from './support';

const [EARTH, OCEANS, WAVES, SWELL, TIDES, RANGE, ICE] = [1, 2, 3, 4, 5, 6, 7].map(uuid);
const [SPACE, SATELLITES, TERRA, AIR] = [21, 22, 23, 24].map(uuid);
const NEW = uuid(99);
const under = (path) => `EARTH SCIENCE > OCEANS > ${path}`;
const platform = (parent, label, more = {}) => ({ op: 'add', scheme: 'platforms', parent, label, ...more });
const retire = (id, ...replacedBy) => ({ op: 'retire', id, replacedBy });
const merge = (id, into) => ({ op: 'merge', id, into });
const archive = sample();
const concept = (archive, id) => new Reader({ archive }).concept(id);

describe('changes', () => {
  test('A proposal can hold several changes, across schemes, and hang one new keyword under another', () => {
    const next = published(archive, add(OCEANS, 'CURRENTS', { id: NEW }), add(NEW, 'GYRES'), platform(AIR, 'Kite'));
    expect(verdictOn(next, under('CURRENTS > GYRES')).valid).toBe(true);
    expect(verdictOn(next, 'Kite', 'platforms').valid).toBe(true);
  });

  test('In a scheme with short names, a new keyword is a short name unless it is a group', () => {
    const next = published(
      archive,
      platform(SPACE, 'Stations', { group: true }),
      platform(SPACE, 'Probes', { id: NEW }),
      platform(NEW, 'Voyager', { id: uuid(98) }),
    );
    expect(concept(next, uuid(98)).levels).toEqual({ Basis: 'Space', Category: 'Probes', Short_Name: 'Voyager' });
    const statuses = ['Space > Stations', 'Space > Probes', 'Voyager'].map(
      (it) => verdictOn(next, it, 'platforms').status,
    );
    expect(statuses).toEqual(['incomplete', 'incomplete', 'valid']);
  });

  test('A short name stays a short name wherever it moves', () => {
    expect(concept(published(archive, move(TERRA, AIR)), TERRA)).toMatchObject({
      value: 'Terra',
      path: ['Air', 'Terra'],
    });
  });

  test('After a rename or a move, the old values of the keyword and its descendants get a fix', () => {
    const next = published(archive, rename(WAVES, 'SURF'), move(TIDES, ICE));
    expect(verdictOn(next, under('WAVES > SWELL')).fix.value).toBe(under('SURF > SWELL'));
    expect(verdictOn(next, under('TIDES > TIDAL RANGE')).fix.value).toBe(under('SEA ICE > TIDES > TIDAL RANGE'));
  });

  test('An edit replaces the fields that it gives, and an empty value clears one', () => {
    const details = {
      altLabels: [{ text: 'EOS AM-1', language: 'en' }],
      links: [{ url: 'https://example.org/terra' }],
      mappings: [{ type: 'exactMatch', uri: 'https://example.org/id/1' }],
    };
    const next = published(archive, { op: 'edit', id: TERRA, ...details, relations: [{ type: 'related', id: ICE }] });
    expect(concept(next, TERRA)).toMatchObject({ ...details, relations: [{ concept: { label: 'SEA ICE' } }] });
    const cleared = published(next, { op: 'edit', id: TERRA, longName: null, links: [] });
    expect(concept(cleared, TERRA)).toMatchObject({ longName: null, links: [], altLabels: details.altLabels });
  });

  test('A keyword retired with one successor gets a fix; one that is split gets suggestions', () => {
    const split = { op: 'split', id: ICE, replacedBy: [NEW, WAVES] };
    const next = published(archive, retire(SWELL, RANGE), split, add(OCEANS, 'PACK ICE', { id: NEW }));
    expect(verdictOn(next, under('WAVES > SWELL')).fix.id).toBe(RANGE);
    const { status, fix, suggestions } = verdictOn(next, under('SEA ICE'));
    expect([status, fix, suggestions.map(({ id }) => id)]).toEqual(['outdated', undefined, [NEW, WAVES]]);
  });

  test('A merge moves the children over, and the old label still finds the survivor', () => {
    const next = published(archive, merge(TIDES, WAVES));
    expect(verdictOn(next, under('TIDES')).fix.id).toBe(WAVES);
    expect(verdictOn(next, under('TIDES > TIDAL RANGE')).fix.value).toBe(under('WAVES > TIDAL RANGE'));
    expect(new Reader({ archive: next }).search({ q: 'tides' }).results[0].id).toBe(WAVES);
  });

  test('The survivor of a merge gains the synonyms, links, relations and mappings that it lacks', () => {
    const link = (page) => ({ url: `https://example.org/${page}` });
    const mapping = { type: 'closeMatch', uri: 'https://example.org/tides' };
    const related = (id) => ({ type: 'related', id });
    const detailed = published(
      archive,
      { op: 'edit', id: WAVES, altLabels: ['Surf'], links: [link('waves')] },
      { op: 'edit', id: ICE, altLabels: ['Floes'] },
      { op: 'edit', id: TIDES, altLabels: ['SURF', 'Ebb', 'Waves'], links: [link('tides')], mappings: [mapping] },
      { op: 'edit', id: TIDES, relations: [related(WAVES), related(TERRA)] },
    );
    // Two merges into one keyword do not clash.
    const first = approvedOn(new Draft(detailed.snapshot(), []), [merge(TIDES, WAVES)]);
    const second = approvedOn(new Draft(detailed.snapshot(), [first]), [merge(ICE, WAVES)], 2);
    const next = withRelease(detailed, new Draft(detailed.snapshot(), [first, second]));
    expect(next.snapshot().find(WAVES).entry.concept).toMatchObject({
      altLabels: [{ text: 'Surf' }, { text: 'Ebb' }, { text: 'Floes' }],
      links: [link('waves'), link('tides')],
      relations: [related(TERRA)],
      mappings: [mapping],
    });
  });

  test('A successor that only groups other keywords gets a warning', () => {
    expect(assessed(archive, [merge(TERRA, SATELLITES)]).findings).toMatchObject([{ rule: 'successor', id: TERRA }]);
    expect(assessed(archive, [merge(AIR, SPACE), merge(ICE, WAVES)]).findings).toEqual([]);
  });

  test('a verdict tells the release that renamed a keyword from the one that retired it', () => {
    const renamed = published(archive, rename(ICE, 'PACK ICE'));
    for (const [change, how] of [
      [retire(ICE), 'retired'],
      [retire(ICE, WAVES, TIDES), 'retired'],
      [merge(ICE, WAVES), 'replaced'],
    ]) {
      expect(verdictOn(published(renamed, change), under('SEA ICE'))).toMatchObject({
        since: 'r2',
        message: expect.stringContaining(`changed in release r2 and was ${how} in release r3`),
      });
    }
  });

  test('a label that would not read back as itself is refused', () => {
    expect(rulesBroken(archive, add(WAVES, 'None'), platform(AIR, 'GCMD: Kite'))).toEqual(['separator', 'separator']);
  });

  test('look-alikes are those of the tree as the proposal leaves it', () => {
    const alike = (...changes) =>
      assessed(archive, [add(EARTH, 'SEA ICES', { id: NEW }), ...changes]).subjects[0].lookAlikes.map(
        ({ concept, field }) => [concept.value, field, concept.retired],
      );
    expect(alike()).toEqual([[under('SEA ICE'), 'label', undefined]]);
    expect(alike(rename(OCEANS, 'SEAS'))).toEqual([['EARTH SCIENCE > SEAS > SEA ICE', 'label', undefined]]);
    expect(alike(rename(ICE, 'FLOES'))).toEqual([[under('FLOES'), 'formerLabel', undefined]]);
    expect(alike(merge(ICE, WAVES))).toEqual([[under('WAVES'), 'formerLabel', undefined]]);
    expect(alike(retire(ICE))).toEqual([[under('SEA ICE'), 'label', true]]);
    expect(alike(add(TIDES, 'ICE SEA'))).toContainEqual([under('TIDES > ICE SEA'), 'label', undefined]);
  });

  const dropped = archiveOf('sciencekeywords', SCIENCE, SCIENCE.slice(0, -1));

  test('A restore brings back a keyword under its old id, even one that an import dropped', () => {
    for (const without of [published(archive, retire(ICE, WAVES)), dropped]) {
      expect(verdictOn(without, under('SEA ICE')).status).toBe('outdated');
      const next = published(without, { op: 'restore', id: ICE });
      expect(verdictOn(next, under('SEA ICE'))).toMatchObject({ valid: true, concept: { id: ICE } });
    }
  });

  test('A keyword that is already retired can be given a successor', () => {
    expect(verdictOn(published(dropped, retire(ICE, WAVES)), under('SEA ICE'))).toMatchObject({
      since: '2',
      fix: { id: WAVES },
    });
  });

  test('a new keyword can skip levels', () => {
    const next = published(archive, add(WAVES, 'RIPPLES', { id: NEW, level: 'variable level 2' }));
    expect(Object.keys(concept(next, NEW).levels)).toEqual(['Category', 'Topic', 'Term', 'Variable_Level_2']);
  });
});

describe('errors', () => {
  const chain = (parent, length) =>
    Array.from({ length }, (_, i) => add(i ? uuid(99 + i) : parent, `L${i}`, { id: uuid(100 + i) }));

  test.each([
    ['duplicate', 'a sibling in other case and spacing', [add(OCEANS, ' sea  ice')]],
    ['duplicate', 'a rename onto a sibling', [rename(WAVES, 'Tides')]],
    ['duplicate', 'children that meet in a merge', [add(WAVES, 'TIDAL RANGE'), merge(TIDES, WAVES)]],
    ['duplicate', 'an id of another scheme', [add(OCEANS, 'FOAM', { id: TERRA })]],
    ['cycle', 'a move below itself', [move(OCEANS, SWELL)]],
    ['cycle', 'two moves', [move(WAVES, TIDES), move(TIDES, WAVES)]],
    ['cycle', 'a merge into itself', [merge(WAVES, WAVES)]],
    ['cycle', 'a merge into its child', [merge(WAVES, SWELL)]],
    ['cycle', 'successors of each other', [retire(SWELL, ICE), retire(ICE, SWELL)]],
    ['depth', 'an eighth level', chain(SWELL, 4)],
    ['depth', 'a move that sinks a descendant', [...chain(SWELL, 2), move(TIDES, uuid(101))]],
    ['depth', 'a keyword under a short name', [platform(TERRA, 'Terra-2')]],
    [
      'depth',
      'a group among short names',
      [platform(SATELLITES, 'A', { id: NEW }), platform(NEW, 'B', { group: true })],
    ],
    ['depth', 'a level above its parent', [add(SWELL, 'FOAM', { level: 'Term' })]],
    ['length', 'a label of 81', [add(OCEANS, 'X'.repeat(81))]],
    ['length', 'a long name of 161', [{ op: 'edit', id: TERRA, longName: 'x'.repeat(161) }]],
    ['separator', 'a path as a label', [add(OCEANS, 'FOAM > SPRAY')]],
    ['orphan', 'an unknown parent', [add(NEW, 'FOAM')]],
    ['orphan', 'a parent of another scheme', [move(WAVES, SPACE)]],
    ['orphan', 'a retired parent', [retire(ICE), add(ICE, 'FLOES')]],
    ['orphan', 'children left behind', [retire(WAVES)]],
    ['orphan', 'a successor of another scheme', [retire(ICE, TERRA)]],
    ['orphan', 'a relation to nothing', [{ op: 'edit', id: ICE, relations: [{ type: 'related', id: NEW }] }]],
    ['missing', 'an unknown id', [rename(NEW, 'FOAM')]],
    ['retired', 'a rename after retirement', [retire(ICE), rename(ICE, 'ICE')]],
    ['retired', 'a restore of what is current', [{ op: 'restore', id: ICE }]],
    ['link', 'a script as a link', [{ op: 'edit', id: ICE, links: [{ url: 'javascript:alert(1)' }] }]],
    ['unchanged', 'the same label', [rename(ICE, 'SEA ICE')]],
  ])('%s: %s', (rule, _, changes) => {
    expect([...new Set(rulesBroken(archive, ...changes))]).toEqual([rule]);
    expect(assessed(archive, changes).findings[0]).toMatchObject({ rule, severity: 'error' });
  });

  test('what is just within the limits passes', () => {
    expect(rulesBroken(archive, ...chain(SWELL, 3), add(OCEANS, '𝒳'.repeat(80)), add(null, 'SPACE SCIENCE'))).toEqual(
      [],
    );
    const ranges = archiveOf('verticalresolutionrange', ['Point Resolution|1']);
    expect(rulesBroken(ranges, { op: 'add', scheme: 'vertical', label: '> 1 km' })).toEqual([]);
  });

  test('a chain of a thousand is refused without being built', () => {
    expect(assessed(archive, chain(EARTH, 1000)).impact.changes).toEqual([]);
  });

  test('Only the outcome is judged, so two labels can be swapped or a branch retired from the top', () => {
    expect(rulesBroken(archive, rename(WAVES, 'TIDES'), rename(TIDES, 'WAVES'))).toEqual([]);
    expect(rulesBroken(archive, retire(WAVES), retire(SWELL))).toEqual([]);
    expect(rulesBroken(archive, merge(WAVES, TIDES), merge(TIDES, ICE))).toEqual([]);
  });

  test('A proposal is blamed only for what it causes', () => {
    const odd = sample([
      ...SCIENCE,
      'EARTH SCIENCE|OCEANS|WAVES|Swell|8',
      `EARTH SCIENCE|OCEANS|A > ${'B'.repeat(90)}|9`,
    ]);
    const edit = { op: 'edit', id: SWELL, definition: 'Long waves.' };
    expect(rulesBroken(odd, edit, merge(WAVES, TIDES), move(uuid(9), ICE))).toEqual([]);
    expect(assessed(odd, [edit, move(uuid(9), ICE)]).findings).toEqual([]);
  });
});

describe('what a reviewer sees', () => {
  test('The impact lists the descendants whose path changes, the verdicts that turn and the records that use them', () => {
    const { impact } = assessed(
      archive,
      [rename(WAVES, 'SURF')],
      new Map([
        [SWELL, 400],
        [WAVES, 12],
        [ICE, 5],
      ]),
    );
    expect(impact.descendants.map(({ after }) => after.value)).toEqual([under('SURF > SWELL')]);
    expect(impact.verdicts).toMatchObject([
      { value: under('WAVES > SWELL'), from: 'valid', to: 'outdated', records: 400 },
      { value: under('WAVES'), from: 'valid', to: 'outdated', records: 12 },
      { value: under('SURF'), from: 'unknown', to: 'valid' },
    ]);
    expect(impact).toMatchObject({ invalidated: 2, records: 412 });
    expect(assessed(archive, [retire(ICE)], new Map([[ICE, 412]])).impact.summary).toContain('412 records use this.');
  });

  test('moving a short name turns no verdict, and a new long name turns only the pair', () => {
    expect(assessed(archive, [move(TERRA, AIR)]).impact.verdicts).toEqual([]);
    expect(assessed(archive, [{ op: 'edit', id: TERRA, longName: 'EOS Terra' }]).impact.verdicts).toMatchObject([
      { value: 'Terra', longName: 'Earth Observing System', from: 'valid', to: 'outdated' },
    ]);
  });

  test('Each keyword is shown before and after among its siblings, with its look-alikes and the checklist', () => {
    const { subjects, checklist, findings } = assessed(archive, [
      { ...move(SWELL, TIDES), definition: 'Long waves.' },
      add(WAVES, 'SEA ICE'),
    ]);
    expect(subjects).toMatchObject([
      {
        before: { concept: { parent: WAVES }, siblings: [] },
        after: { concept: { parent: TIDES }, siblings: [{ id: RANGE }] },
        details: [{ field: 'definition', before: '', after: 'Long waves.' }],
      },
      { before: null, lookAlikes: [{ concept: { id: ICE } }] },
    ]);
    expect(findings).toContainEqual(expect.objectContaining({ rule: 'look-alike', severity: 'warning', change: 1 }));
    expect(checklist.map(({ rule }) => rule)).toContain('dif-1');
    expect(assessed(archive, [platform(AIR, 'Kite')]).checklist).toEqual([]);
  });
});

import { join } from 'node:path';
import { realArchive } from '../../../support/archives';
import { describeWithData, SHARED } from '../../../support/shared-data';
import { differences, exported, folder, imported, pagesOf, SYNTAXES } from './support';

const skos = (name) => folder(join(SHARED, 'skos', name));
const exportAll = (snapshot, format) =>
  Promise.all(snapshot.schemes.map(({ name }) => exported(snapshot, name, format)));

describeWithData("NASA's RDF of 9.1.5", () => {
  let rdf, csv;
  beforeAll(async () => {
    rdf = await imported(skos('9.1.5'));
    csv = await imported(skos('9.1.5-as-csv'));
  });

  test('is the release that the CSV is', () => {
    const identity = ({ report: { release, date, kind, warnings } }) => ({ release, date, kind, warnings });
    expect(identity(rdf)).toEqual(identity(csv));
    expect(rdf.snapshot.tree('platforms').scheme.levels).toEqual(csv.snapshot.tree('platforms').scheme.levels);
  });

  test('gives the paths, levels and long names of the CSV', () => {
    const differing = csv.snapshot.trees.flatMap((tree) => {
      const whole = rdf.snapshot.tree(tree.scheme.name);
      expect(whole.entries).toHaveLength(tree.entries.length);
      // The old CSV leaves out the long names of groups.
      const named = ({ selectable }) => selectable && tree.scheme.extraColumns;
      const row = (entry) => [entry.cells, entry.value, named(entry) && entry.concept.longName].join('|');
      return tree.entries.filter((entry) => row(whole.get(entry.id)) !== row(entry));
    });
    expect(differing.slice(0, 10)).toEqual([]);
    expect(rdf.snapshot.locate('7b93c892-2fc4-417b-a4da-5c8a2fca361b').entry.value).toMatch(
      /ADRIATIC SEA > GULF OF TRIESTE$/,
    );
  });

  test('has definitions, alternative labels and links', () => {
    const count = (field) => rdf.snapshot.tree('platforms').entries.filter(({ concept }) => concept[field]).length;
    expect(count('definition')).toBeGreaterThan(780);
    expect(count('altLabels')).toBeGreaterThan(80);
    expect(count('links')).toBeGreaterThan(300);
  });

  test.each(SYNTAXES)('comes back the same from %s', async (format) => {
    const copy = await imported(await exportAll(rdf.snapshot, format));
    expect(differences(rdf.snapshot, copy.snapshot)).toEqual([]);
  });

  test('a first page alone is refused', async () => {
    await expect(imported(skos('first-page-only'), { force: true })).rejects.toThrow(
      /sciencekeywords.rdf: This looks like one page of several/,
    );
  });
});

describeWithData.each([['starter'], ['starter 10.7 14.3 23.6']])('every scheme after %s', (releases) => {
  let archive;
  beforeAll(() => (archive = realArchive(...releases.split(' '))));

  test.each(SYNTAXES)('comes back the same from %s', async (format) => {
    const copy = await imported(await exportAll(archive.snapshot(), format));
    expect(differences(archive.snapshot(), copy.snapshot)).toEqual([]);
    expect(copy.said).toBe('');
  });

  test('comes back the same from pages in any order, which change nothing where they came from', async () => {
    const snapshot = archive.snapshot();
    const pages = snapshot.trees.flatMap((tree) => pagesOf(snapshot, tree, 2000)).reverse();
    expect(differences(snapshot, (await imported(pages)).snapshot)).toEqual([]);
    expect((await imported(pages, {}, archive)).report).toMatchObject({ outcome: 'unchanged', release: snapshot.name });
  });
});

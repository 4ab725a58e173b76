import { parse } from 'csv-parse/sync';
import { serve, storeWith } from '../support/processes';
import { describeWithData, gcmd, RELEASES } from '../support/shared-data';
import { becomes, downloadedBy, expectUsable, openPage } from './support';

describeWithData('comparing releases', () => {
  let api;
  beforeAll(async () => (api = await serve(await storeWith(...RELEASES.map((name) => gcmd(name))))), 240_000);

  const rows = (page) => page.getByRole('table', { name: 'Before and after' }).locator('tbody tr');

  test("the chart has the API's counts, and a bar filters the list", async () => {
    const page = await openPage(`${api.url}/releases`);
    const { counts } = (await api.get('releases/23.6/changes', { scheme: 'locations' })).body;
    const bar = page.getByRole('figure').getByRole('button', { name: /^Locations/ });
    expect(await bar.getByRole('img').getAttribute('aria-label')).toBe(
      `${counts.added} added, ${counts.renamed} renamed`,
    );
    await expectUsable(page);
    await bar.click();
    await page.getByRole('radio', { name: /^Renamed/ }).click();
    await page.reload();
    await becomes(() => rows(page).locator('mark').allTextContents(), ['GULF OF MEXICO', 'GULF OF AMERICA']);
    await page.getByRole('searchbox').fill('atlantis');
    await page.getByText('No change matches these filters.').waitFor();
  });

  test('any two are compared, and the download holds every change that the filters leave', async () => {
    const page = await openPage(`${api.url}/releases?scheme=providers&kind=removed`);
    await page.getByLabel('From', { exact: true }).selectOption('10.7');
    await page.getByRole('columnheader', { name: 'Before, in 10.7' }).waitFor();
    const { name, bytes } = await downloadedBy(page.getByRole('button', { name: 'Download CSV' }));
    const { results } = (await api.get('releases/23.6/changes', { from: '10.7', scheme: 'providers', kind: 'removed' }))
      .body;
    expect(name).toBe('changes-10.7-to-23.6.csv');
    expect(results.length).toBeGreaterThan(25);
    expect(parse(bytes, { bom: true, columns: true }).map((it) => [it.UUID, it.Before])).toEqual(
      results.map((it) => [it.id, it.before.path.join(' > ')]),
    );
  });

  test('the first release is all additions, however many pages of the API they fill', async () => {
    const page = await openPage(`${api.url}/releases?to=10.7`);
    const { total } = (await api.get('releases/10.7/changes', { limit: 0 })).body;
    await page.getByRole('radio', { name: `Added ${total.toLocaleString('en')}` }).waitFor();
  });

  test('an untouched draft has no changes, and an unknown release says which there are', async () => {
    const page = await openPage(`${api.url}/releases?to=draft`, { expected: /status of 404/ });
    await page.getByText('Nothing changed from 23.6 to draft.').waitFor();
    await page.goto(`${api.url}/releases?from=1.0`);
    expect(await page.getByRole('alert').textContent()).toMatch(/releases are/);
  });
});

import { serve, storeWith } from '../support/processes';
import { describeWithData, gcmd } from '../support/shared-data';
import { becomes, expectUsable, holdBack, openPage } from './support';

describeWithData('browsing 23.6', () => {
  let api, gulf;
  beforeAll(async () => {
    api = await serve(await storeWith(gcmd('14.3'), gcmd('23.6')));
    gulf = (await api.get('search', { q: 'gulf of america', scheme: 'locations' })).body.results[0];
  }, 240_000);

  const open = (path, options) => openPage(api.url + path, options);
  const heading = (page) => page.getByRole('heading', { level: 1 }).textContent();
  const searchBox = (page) => page.getByRole('combobox', { name: 'Search keywords' });
  const cursor = (page) =>
    page
      .getByRole('tree')
      .evaluate((tree) => document.getElementById(tree.getAttribute('aria-activedescendant')).textContent.trim());

  test.each([
    '/',
    '/schemes/providers',
    '/search?q=sea+surf',
    '/search',
    '/search?q=zzzqqq',
    '/schemes/planets',
    '/nowhere',
  ])('%s is usable', async (path) => expectUsable(await open(path)));

  test('a former label, typed, leads to the concept with its place and its history', async () => {
    const page = await open('/');
    await searchBox(page).waitFor();
    await page.keyboard.press('/');
    await page.keyboard.type('gulf of mexico');
    const hits = page.getByRole('listbox').getByRole('option');
    const hit = hits.filter({ hasText: 'Formerly "GULF OF MEXICO"' }).first();
    await becomes(() => hit.locator('mark').allTextContents(), ['GULF', 'OF', 'GULF', 'OF', 'MEXICO']);
    expect(await hit.textContent()).toContain('Locations › OCEAN › ATLANTIC OCEAN');
    await expectUsable(page);
    const place = (await hits.allTextContents()).indexOf(await hit.textContent());
    for (let i = 0; i <= place; i++) await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');

    await becomes(() => heading(page), 'GULF OF AMERICA');
    expect(page.url()).toBe(`${api.url}/concepts/${gulf.id}`);
    await page.reload();
    expect(await page.getByRole('treeitem', { selected: true }).textContent()).toContain('GULF OF AMERICA');
    const events = page.getByRole('region', { name: 'History' }).getByRole('listitem');
    expect(await events.first().textContent()).toMatch(/^Renamed in 23\.6.*was .*GULF OF MEXICO$/);
    expect(await page.getByRole('link', { name: 'Propose a change' }).getAttribute('href')).toBe(
      `/proposals/new?concept=${gulf.id}`,
    );
    await expectUsable(page);
  });

  test('Enter lists every result at an address that keeps the words as typed', async () => {
    const page = await open('/');
    await searchBox(page).fill('ocean %41 &');
    await page.keyboard.press('Enter');
    await page.waitForURL(/search/);
    await page.reload();
    expect(await page.getByLabel('Words', { exact: true }).inputValue()).toBe('ocean %41 &');
    await page.getByLabel('Words', { exact: true }).fill('');
    await page.keyboard.type('ocean');
    await page.getByRole('button', { name: 'Next' }).click();
    await page.reload();
    await page.getByText(/^26–50 of/).waitFor();
  });

  test('the tree works by keyboard alone', async () => {
    const page = await open('/schemes/sciencekeywords');
    const press = async (key, lands) => {
      await page.keyboard.press(key);
      await becomes(() => cursor(page), lands);
    };
    await page.getByRole('tree').waitFor();
    for (const key of ['Tab', 'Enter', 'Tab', 'Tab']) await page.keyboard.press(key);
    await press('End', 'EARTH SCIENCE SERVICES');
    await press('Home', 'EARTH SCIENCE');
    await page.keyboard.press('ArrowRight');
    await page.getByRole('treeitem', { name: 'AGRICULTURE' }).waitFor();
    await press('ArrowRight', 'AGRICULTURE');
    await press('ArrowDown', 'ATMOSPHERE');
    await press('o', 'OCEANS');
    await page.keyboard.press('Enter');
    await becomes(() => heading(page), 'OCEANS');
    await press('ArrowLeft', 'EARTH SCIENCE');
    await page.keyboard.press('ArrowLeft');
    await becomes(() => page.getByRole('treeitem').count(), 2);
  });

  test('the last keyword of the widest branch comes into view without the others being drawn', async () => {
    const { results } = (await api.get('schemes/providers/concepts', { limit: 10_000 })).body;
    const childrenOf = (id) => results.filter((it) => it.parent === id);
    const [widest] = results
      .filter((it) => !it.leaf)
      .map(({ id }) => childrenOf(id))
      .sort((a, b) => b.length - a.length);
    const page = await open(`/concepts/${widest.at(-1).id}`);
    const row = page.getByRole('treeitem', { selected: true });
    expect(await row.getAttribute('aria-posinset')).toBe(String(widest.length));
    await becomes(async () => (await row.boundingBox()).y < 800, true);
    expect(await page.getByRole('treeitem').count()).toBeLessThan(100);
  });

  test('the chosen release holds through links and a reload', async () => {
    const page = await open(`/concepts/${gulf.id}`);
    await page.getByRole('combobox', { name: 'Release' }).selectOption('14.3');
    await becomes(() => heading(page), 'GULF OF MEXICO');
    await page.getByRole('link', { name: 'NORTH ATLANTIC OCEAN' }).click();
    await page.reload();
    await page.getByRole('link', { name: 'GULF OF MEXICO' }).waitFor();
    await expectUsable(page);
    await page.getByRole('button', { name: 'Back to 23.6' }).click();
    await page.getByRole('link', { name: 'GULF OF AMERICA' }).waitFor();
  });

  test('a keyword is copied as DIF, ISO or UMM-C', async () => {
    const page = await open(`/concepts/${gulf.id}`, { permissions: ['clipboard-read', 'clipboard-write'] });
    const section = page.getByRole('region', { name: 'Copy as' });
    for (const [name, field] of [
      ['DIF 10', '<Location_Subregion2>GULF OF AMERICA<'],
      ['ISO 19115', 'gmd:keyword'],
      ['UMM-C', '"Subregion2": "GULF OF AMERICA"'],
    ]) {
      await section.getByRole('radio', { name }).click();
      await section.getByText(field).waitFor();
      await section.getByRole('button').click();
      await becomes(async () => (await page.evaluate(() => navigator.clipboard.readText())).includes(field), true);
    }
  });

  test('a retired keyword leads to its successor', async () => {
    const { results } = (await api.get('releases/23.6/changes', { kind: 'removed' })).body;
    const { id, replacedBy } = results.find((it) => it.replacedBy.length === 1);
    const page = await open(`/concepts/${id}`);
    const link = page.getByRole('status').filter({ hasText: 'Retired in release 23.6' }).getByRole('link');
    expect(await link.getAttribute('href')).toBe(`/concepts/${replacedBy[0].id}`);
    await expectUsable(page);
  });

  test('a slow reply never replaces a newer one', async () => {
    const page = await open('/');
    const slow = await holdBack(page, (url) => url.searchParams.get('q') === 'terra');
    const first = () => page.getByRole('listbox').locator('strong').first().textContent();
    await searchBox(page).fill('terra');
    await slow.asked;
    await searchBox(page).fill('modis');
    await becomes(first, 'MODIS');
    await slow.release();
    expect(await first()).toBe('MODIS');
  });

  test('a view says that it is loading, that the server is away, and recovers', async () => {
    let slow;
    const before = async (page) => (slow = await holdBack(page, /api\/v1\/schemes/));
    const page = await open('/', { before, expected: /ERR_CONNECTION_REFUSED/ });
    await page.getByText('Loading…').waitFor();
    await slow.release();
    await page.route(/concepts/, (route) => route.abort('connectionrefused'));
    await page.getByRole('link', { name: 'Platforms' }).click();
    expect(await page.getByRole('alert').textContent()).toContain('The server cannot be reached.');
    await expectUsable(page);
    await page.unroute(/concepts/);
    await page.getByRole('button', { name: 'Try again' }).click();
    await page.getByRole('treeitem', { name: 'Space-based Platforms' }).waitFor();
  });

  test.each([
    ['/concepts/nobody', /no concept/],
    ['/?release=99', /releases are/],
  ])("%s shows the server's reason", async (path, reason) => {
    const page = await open(path, { expected: /status of 404/ });
    expect(await page.getByRole('alert').textContent()).toMatch(reason);
  });
});

import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { storeWith } from '../support/processes';
import { describeWithData, gcmd } from '../support/shared-data';
import {
  confirm,
  field,
  fill,
  follow,
  headed,
  items,
  logIn,
  PASSWORD,
  pick,
  press,
  serveWithUsers,
  shows,
} from './curating';
import { becomes, expectUsable } from './support';

describeWithData('administering', () => {
  let api, users, openAs, idOf, propose, receiver;
  let answer = 500;
  beforeAll(async () => {
    const env = await storeWith(gcmd('14.3', 'locations.csv'));
    ({ api, users, openAs, idOf, propose } = await serveWithUsers({
      ...env,
      VALIDS_WEBHOOKS_ALLOW_PRIVATE: 'true',
      VALIDS_DELIVERY_ATTEMPTS: '1',
    }));
    receiver = createServer((_request, response) => response.writeHead(answer).end());
    await new Promise((resolve) => receiver.listen(0, '127.0.0.1', resolve));
  }, 240_000);
  afterAll(() => receiver.close().closeAllConnections());

  const current = async () => (await api.get('releases')).body.release;
  const secret = (page) => page.getByRole('status').locator('code').textContent();

  test('an admin adds a user, and changes their role, password, token and standing', async () => {
    const page = await openAs('admin', '/admin', { expected: /status of 409/ });
    await fill(page, { Name: 'harvester' });
    await press(page, 'Add the user');
    const headers = { authorization: `Bearer ${await secret(page)}` };
    const me = async () => (await api.request('me', { headers })).body;
    await field(page, 'Role of harvester').selectOption('curator');
    await becomes(async () => (await me()).role, 'curator');
    await press(page, 'Set password: harvester');
    await fill(page, { 'New password': PASSWORD });
    await press(page, 'Set the password');
    await shows(page, 'The password of harvester is set.');
    await confirm(page, 'New token', 'harvester');
    await becomes(async () => (await me()).status, 401);
    await confirm(page, 'Disable', 'harvester');
    await shows(page, 'Disabled');
    await field(page, 'Role of admin').selectOption('curator');
    await shows(page.getByRole('alert'), /admin/);
    await expectUsable(page);
  });

  test('an import is tried first, and a conflict with a local change is settled', async () => {
    const id = await idOf('locations', 'OCEAN > ATLANTIC OCEAN > NORTH ATLANTIC OCEAN > GULF OF MEXICO');
    await propose({ title: 'Rename the gulf', changes: [{ op: 'rename', id, label: 'THE GULF' }] }, 'approved');
    await api.post('releases', { name: 'ours' }, users.curator.headers);
    const page = await openAs('admin', '/admin/imports', { expected: /status of 409/ });
    await field(page, 'Keyword files').setInputFiles(gcmd('23.6', 'locations.csv'));
    await press(page, 'Dry run');
    await shows(items(page, 'Conflicts'), 'THE GULF');
    await field(page, 'Conflicts with local changes').selectOption('local');
    await press(page, 'Dry run');
    await shows(page, '1 conflict settled');
    await expectUsable(page);
    expect(await current()).toBe('ours');
    await press(page, 'Import as 23.6');
    await shows(page, 'Release 23.6 is imported, and 23.6-local is current.');
    expect((await api.get(`concepts/${id}`)).body.label).toBe('THE GULF');

    const cut = readFileSync(gcmd('23.6', 'locations.csv'), 'utf8').split('\n').slice(0, 20).join('\n');
    await field(page, 'Keyword files').setInputFiles({
      name: 'cut.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from(cut),
    });
    await fill(page, { 'Name of the release': '23.7' });
    await press(page, 'Dry run');
    await shows(page.getByRole('alert'), 'tick "Go ahead"');
    await page.getByRole('checkbox', { name: 'Go ahead' }).check();
    await field(page, 'Conflicts with local changes').selectOption('upstream');
    await press(page, 'Dry run');
    const importing = page.getByRole('button', { name: 'Import as 23.7' });
    await importing.waitFor();
    await fill(page, { 'Name of the release': '23.8' });
    await becomes(() => importing.count(), 0);
  });

  test("a scheme of one's own is defined and ready for a proposal", async () => {
    const page = await openAs('admin', '/admin/schemes');
    await fill(page, { Name: 'sites', Title: 'Field sites', Levels: 'Region\nShort_Name' });
    await press(page, 'Define the scheme');
    await shows(items(page, 'Schemes'), 'Region › Short Name');
    await expectUsable(page);
    await follow(page, 'Propose a keyword');
    await press(page, 'Top of the scheme');
    await fill(page, {
      Label: 'ANS',
      'Long name': 'Abisko Research Station',
      Title: 'A first site',
      Rationale: 'Ours.',
    });
    await press(page, 'Submit for review');
    await shows(page, 'waits for 1 approval');
  });

  test('a curator defines, edits and removes a subset', async () => {
    const page = await openAs('curator', '/admin');
    await shows(page, 'There is no subset yet.');
    await fill(page, { Name: 'polar', Title: 'Polar places' });
    await pick(page, 'Add a branch', 'ANTARCTICA');
    await press(page, 'Save the subset');
    await follow(page, 'Edit: polar');
    await page.reload();
    await page.getByRole('heading', { name: 'Edit polar' }).waitFor();
    await pick(page, 'Add a branch', 'ARCTIC OCEAN');
    await expectUsable(page);
    await press(page, 'Save the subset');
    await shows(items(page, 'Subsets'), 'ANTARCTICA, ARCTIC OCEAN');
    expect((await api.get('subsets/polar')).body.tops).toHaveLength(2);
    await confirm(page, 'Remove', 'polar');
    await shows(page, 'There is no subset yet.');
  });

  test('a webhook is subscribed, tested, retried and ended', async () => {
    const url = `http://127.0.0.1:${receiver.address().port}/hook`;
    const page = await openAs('contributor', '/account/subscriptions');
    await fill(page, { 'Webhook address': url });
    await pick(page, 'Only this branch (optional)', 'ANTARCTICA');
    await press(page, 'Subscribe');
    expect(await secret(page)).toMatch(/^whsec_/);
    await press(page, 'Send a test');
    await shows(items(page, 'Deliveries'), /^Failed$/);
    await expectUsable(page);
    answer = 204;
    await page.reload();
    await press(page, 'Retry now');
    await shows(items(page, 'Deliveries'), /^Delivered$/);

    const admin = await openAs('admin', '/admin/subscriptions');
    await shows(items(admin, 'Subscriptions'), 'by contributor');
    await confirm(admin, 'End', url);
    await shows(admin, 'There is no subscription yet.');
  });

  test('the audit log is filtered by its address, and returns after an expired login', async () => {
    const page = await openAs('admin', '/admin/audit?action=user.add', { expected: /status of 401/ });
    await shows(items(page, 'Entries'), /^contributor$/);
    await expectUsable(page);
    await page.request.delete(`${api.url}/api/v1/session`);
    await fill(page, { Subject: 'curator' });
    await press(page.getByRole('main'), 'Log in again');
    await logIn(page.getByRole('dialog'), 'admin');
    await becomes(() => items(page, 'Entries').locator('span').allTextContents(), ['curator']);
    await fill(page, { 'To (UTC)': '2001-01-01' });
    await shows(page, 'No entry matches.');
  });

  test('what was not found is listed, and can be cleared', async () => {
    for (let i = 0; i < 3; i++) await api.get('validate', { scheme: 'locations', value: 'LEMURIA' });
    const page = await openAs('admin', '/admin/misses?kind=validate');
    await headed(page, 'Not found');
    await shows(items(page, 'Not found').filter({ hasText: 'LEMURIA' }), 'Validated 3 times');
    await expectUsable(page);
    await confirm(page, 'Start afresh');
    await shows(page, 'Nothing was asked for in vain.');
  });
});

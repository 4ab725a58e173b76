import { storeWith } from '../support/processes';
import { platformFile, SCIENCE, scienceFile } from '../support/proposals';
import { fill, items, press, serveWithUsers, shows } from './curating';
import { expectUsable } from './support';

let api, openAs;
beforeAll(async () => {
  const env = await storeWith(scienceFile(), scienceFile('2', SCIENCE.slice(0, -1)), platformFile());
  ({ api, openAs } = await serveWithUsers(env));
}, 240_000);

const current = async () => (await api.get('releases')).body.release;

test('an admin retires a scheme after a preview', async () => {
  const page = await openAs('admin', '/admin/schemes');
  await press(page, 'Retire Platforms');
  await shows(items(page, 'What changes'), '4 retired or merged');
  await expectUsable(page);
  expect(await current()).toBe('2');
  await fill(page, { 'Name of the new release': 'tidy' });
  await press(page.getByRole('dialog'), 'Retire Platforms');
  await shows(page, 'Release tidy is current.');
});

test('an admin reverts to a release after a preview', async () => {
  const page = await openAs('admin', '/releases');
  await press(page, 'Revert to 1');
  await shows(items(page, 'What changes'), '1 restored');
  await press(page.getByRole('dialog'), 'Revert to 1');
  await shows(page, 'Release 1-restored is current.');
  await expectUsable(page);
  expect(await current()).toBe('1-restored');
});

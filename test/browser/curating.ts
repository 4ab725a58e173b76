import { addUser, addUserBy } from '../support/accounts';
import { serve } from '../support/processes';
import { becomes, openPage } from './support';

export const PASSWORD = 'a long enough password';

/** A server on the store that `env` names, with a user named for each role. */
export async function serveWithUsers(env) {
  const api = await serve(env);
  const admin = await addUser(env, 'admin', 'admin', PASSWORD);
  const users = { admin };
  for (const role of ['contributor', 'curator']) users[role] = await addUserBy(api, admin, role, role, PASSWORD);

  /** A page that is logged in already. */
  const openAs = (name, path, options = {}) => {
    const before = (page) => page.request.post(`${api.url}/api/v1/session`, { data: { name, password: PASSWORD } });
    return openPage(api.url + path, { ...options, before });
  };
  const idOf = async (scheme, value) => (await api.get('validate', { scheme, value })).body.concept.id;
  /** Proposes as the contributor, and takes it as far as `state`. */
  const propose = async (content, state = 'submitted') => {
    const { body } = await api.post('proposals', { rationale: 'For a test.', ...content }, users.contributor.headers);
    await api.post(`proposals/${body.id}/submit`, {}, users.contributor.headers);
    if (state === 'approved')
      await api.post(`proposals/${body.id}/reviews`, { decision: 'approve' }, users.curator.headers);
    const stored = (await api.get(`proposals/${body.id}`)).body;
    expect(stored.state).toBe(state);
    return stored;
  };
  return { api, users, openAs, idOf, propose };
}

export const field = (scope, label) =>
  scope.getByLabel(label, { exact: true }).and(scope.locator('input, textarea, select'));
export const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();
export const follow = (scope, name) => scope.getByRole('link', { name, exact: true }).click();
export const region = (page, name) => page.getByRole('region', { name, exact: true });
export const items = (scope, name) => scope.getByRole('list', { name, exact: true }).getByRole('listitem');
export const shows = (scope, text) => scope.getByText(text).first().waitFor();
export const headed = (page, text) => becomes(() => page.getByRole('heading', { level: 1 }).allTextContents(), [text]);

export async function fill(scope, values) {
  for (const [label, value] of Object.entries(values)) await field(scope, label).fill(value);
}

export async function logIn(scope, name, password = PASSWORD) {
  await fill(scope, { Name: name, Password: password });
  await press(scope, 'Log in');
}

/** Presses a button that asks first, and says yes. */
export async function confirm(page, action, of = undefined) {
  await press(page, of ? `${action}: ${of}` : action);
  await press(page.getByRole('dialog'), action);
}

/** Chooses the concept with this label in a search field. */
export async function pick(scope, name, label) {
  await scope.getByRole('combobox', { name, exact: true }).fill(label);
  await scope
    .getByRole('option')
    .locator('strong')
    .filter({ hasText: new RegExp(`^${label}$`) })
    .first()
    .click();
}

import { valids } from './processes';

export const ROLES = ['contributor', 'curator', 'admin'];

const withHeaders = (user) => ({ ...user, headers: { authorization: `Bearer ${user.token}` } });

/** Adds a user to the store that `env` names: `{id, name, role, token, headers}`. The server may be running. */
export async function addUser(env, name, role, password = undefined) {
  const args = ['user', 'add', name, '--role', role, '--json', ...(password ? ['--password'] : [])];
  const { code, stderr, json } = await valids(args, { env, input: password });
  if (code !== 0) throw new Error(stderr);
  return withHeaders(json);
}

/** Adds a user over HTTP, which is quicker than a command. */
export async function addUserBy(server, admin, name, role, password = undefined) {
  const { status, text, body } = await server.post('users', { name, role, password }, admin.headers);
  if (status !== 201) throw new Error(text);
  return withHeaders(body);
}

/** `{contributor, curator, admin}`, each named by its role. It is quicker when given the store's running server. */
export async function usersOf(env, server = undefined) {
  const admin = await addUser(env, 'admin', 'admin');
  const add = (role) => (server ? addUserBy(server, admin, role, role) : addUser(env, role, role));
  return { contributor: await add('contributor'), curator: await add('curator'), admin };
}

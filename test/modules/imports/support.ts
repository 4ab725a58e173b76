import { addUser } from '../../support/accounts';
import { serve, tempFolder } from '../../support/processes';

/** A new server with an admin. `upload` takes files as `{name: content}`. */
export async function importer() {
  const env = { VALIDS_DATA: tempFolder() };
  const server = await serve(env);
  const { headers } = await addUser(env, 'admin', 'admin');
  const send = (body, query = {}, more = {}) =>
    server.request(`imports?${new URLSearchParams(query)}`, { method: 'POST', body, headers: { ...headers, ...more } });
  const upload = (files, fields = {}, query = {}) => {
    const form = new FormData();
    for (const [name, content] of Object.entries(files)) form.append('files', new Blob([content]), name);
    for (const [name, value] of Object.entries(fields)) form.append(name, value);
    return send(form, query);
  };
  return {
    env,
    server,
    headers,
    send,
    upload,
    releases: async () => (await server.get('releases')).body.results.map(({ name }) => name),
    audit: async (action) => (await server.request(`audit?action=${action}`, { headers })).body.results,
    verdict: async (scheme, value, more = {}) => (await server.get('validate', { scheme, value, ...more })).body,
  };
}

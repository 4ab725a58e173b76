import fc from 'fast-check';
import { addUser, addUserBy } from '../support/accounts';
import { serve, tempFolder } from '../support/processes';

const RUNS = Number(process.env.FUZZ_RUNS ?? 30);
const TERRA = '80eca755-c564-4616-b910-a4c4387b7c54';
const AWKWARD = [
  '',
  ' ',
  '\0',
  '\ud800',
  '__proto__',
  'constructor',
  "'; --",
  '%',
  '>',
  '-1',
  '1e400',
  '2147483648',
  '<a b="',
  'é'.repeat(2001),
  '0000-00-00',
  '+275761-01-01',
];

const text = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary', maxLength: 8 }));
const junk = fc.oneof(text, fc.jsonValue({ maxDepth: 2 }));
/** Mostly sound values, so that a request gets past the first check. */
const mostly = (sound, rare) => fc.oneof({ arbitrary: sound, weight: 5 }, { arbitrary: rare, weight: 1 });
const encode = (value) => encodeURIComponent(String(value).toWellFormed());

let api, admin, document, likely;

beforeAll(async () => {
  const env = { VALIDS_DATA: tempFolder(), VALIDS_SELF_APPROVAL: 'true', VALIDS_LOG_LEVEL: 'error' };
  admin = await addUser(env, 'admin', 'admin');
  api = await serve(env);
  document = (await api.get('/api/openapi.json')).body;
  await addUserBy(api, admin, 'polar', 'curator');
  const changes = [{ op: 'rename', id: TERRA, label: 'Terra-1' }];
  const proposal = (await api.post('proposals', { title: 'A', rationale: 'B', changes }, admin.headers)).body.id;
  await api.post('subsets', { name: 'polar', branches: [TERRA] }, admin.headers);
  const ids = [TERRA, (await api.get(`concepts/${TERRA}`)).body.parent];
  likely = {
    ...Object.fromEntries(
      ['id', 'ids', 'parent', 'under', 'into', 'replacedBy', 'branches'].map((name) => [name, ids]),
    ),
    proposals: [proposal],
    proposal: [proposal],
    scheme: ['platforms', 'progress'],
    release: ['starter', 'draft'],
    releases: ['starter'],
    from: ['starter'],
    name: ['polar', 'other'],
    subset: ['polar'],
    format: ['csv', 'ttl'],
  };
});

function valuesOf(schema, name, depth = 0) {
  if (depth > 5) return junk;
  const inner = (it, key = name) => valuesOf(it, key, depth + 1);
  if (schema.$ref) return inner(document.components.schemas[schema.$ref.split('/').at(-1)]);
  const choices = schema.oneOf ?? schema.allOf ?? schema.anyOf;
  if (choices) return fc.oneof(...choices.map((it) => inner(it)));
  if (schema.enum) return mostly(fc.constantFrom(...schema.enum), junk);
  if (schema.type === 'array') return mostly(fc.array(inner(schema.items), { minLength: 1, maxLength: 2 }), junk);
  if (schema.properties) {
    const fields = Object.entries(schema.properties).map(([key, it]) => [key, inner(it, key)]);
    const optional = fields.filter(([key]) => !schema.required?.includes(key));
    const required = fc.record(Object.fromEntries(fields.filter(([key]) => schema.required?.includes(key))));
    const some = fc.subarray(optional, { maxLength: Math.min(3, optional.length) });
    const object = some.chain((extra) => fc.tuple(required, fc.record(Object.fromEntries(extra))));
    return mostly(
      object.map(([a, b]) => ({ ...a, ...b })),
      junk,
    );
  }
  if (schema.type === 'boolean') return mostly(fc.boolean(), junk);
  if (/integer|number/.test(schema.type)) return mostly(fc.nat(5), junk);
  // No word here is an address, so a fuzzed subscription has nowhere to deliver.
  return mostly(mostly(fc.constantFrom(...(likely[name] ?? ['Terra', '10 km', 'A > B'])), text), junk);
}

function requestsOf(path, { parameters = [], requestBody }) {
  const nameOf = (it) => (it.in === 'path' && /\/(proposals|releases)\//.exec(path)?.[1]) || it.name;
  const fields = Object.fromEntries(parameters.map((it) => [it.name, valuesOf(it.schema ?? {}, nameOf(it))]));
  const requiredKeys = parameters.filter((it) => it.required).map(({ name }) => name);
  const bodies = Object.entries(requestBody?.content ?? {}).map(([type, { schema }]) =>
    valuesOf(schema ?? {}).map((value) => ({
      type,
      body: type.includes('json') || typeof value !== 'string' ? JSON.stringify(value) : value,
    })),
  );
  return fc
    .tuple(fc.record(fields, { requiredKeys }), bodies.length > 0 ? fc.oneof(...bodies) : fc.constant({}))
    .map(([values, content]) => {
      const plain = (value) => encode(typeof value === 'object' ? JSON.stringify(value) : value);
      const query = Object.entries(values)
        .filter(([name]) => !path.includes(`{${name}}`))
        .flatMap(([name, value]) => [value].flat().map((it) => `${name}=${plain(it)}`));
      return { url: `${path.replace(/{(\w+)}/g, (_, name) => plain(values[name]))}?${query.join('&')}`, ...content };
    });
}

test('no request to any documented route gives a 500 or hangs', async () => {
  const faults = [];
  const statuses = [];
  for (const [path, operations] of Object.entries(document.paths)) {
    for (const [method, operation] of Object.entries(operations)) {
      for (const { url, type, body } of fc.sample(requestsOf(path, operation), { seed: 11, numRuns: RUNS })) {
        const headers = { ...admin.headers, ...(type && { 'content-type': type }) };
        const init = { method: method.toUpperCase(), headers, body, redirect: 'manual' };
        const reply = await api.request(url, { ...init, signal: AbortSignal.timeout(30_000) });
        if (reply.status >= 500) faults.push(`${method} ${url} ${body}`.slice(0, 400));
        if (path.endsWith('/me/token') && reply.body.token) admin.headers.authorization = `Bearer ${reply.body.token}`;
        statuses.push(reply.status);
      }
    }
  }
  const causes = new Set(api.output.stderr.match(/"stack":".{0,300}/g));
  expect({ faults: faults.slice(0, 12), causes: [...causes] }).toEqual({ faults: [], causes: [] });
  expect((await api.request('me', admin)).status).toBe(200);
  expect(statuses.filter((status) => status < 300).length).toBeGreaterThan(statuses.length / 5);
}, 900_000);

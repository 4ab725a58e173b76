import { gzipSync } from 'node:zlib';
import { NASA_KMS } from '../../src/client/kms/source';
import { uuid } from '../support/archives';
import { releaseFolder } from '../support/kms-fixtures';
import { mockKms } from '../support/mock-kms';
import { eventually, launch, serve, storeWith, tempFolder, valids } from '../support/processes';

const isPage2 = (url) => url.endsWith('page_num=2');

async function sync(env, fault, ...flags) {
  const kms = await mockKms(fault);
  try {
    return { ...(await valids(['sync', '--from', kms.url, '--json', ...flags], { env })), requests: kms.requests };
  } finally {
    kms.close();
  }
}

it('has NASA’s address as its default', () => {
  expect(NASA_KMS).toBe('https://cmr.earthdata.nasa.gov/kms');
});

describe('a sync', () => {
  const env = { VALIDS_DATA: tempFolder() };
  const counts = ({ schemes }) => Object.fromEntries(schemes.map(({ name, count }) => [name, count]));
  const whole = { projects: 2101, phonetype: 1, empty: 0 };

  it('stores nothing in a dry run', async () => {
    expect((await sync(env, undefined, '--dry-run')).json).toMatchObject({ outcome: 'imported', dryRun: true });
  });

  it('makes one upstream release of all pages', async () => {
    const { code, json } = await sync(env);
    const date = '2026-03-19T10:41:57.720Z';
    expect([code, json]).toMatchObject([0, { release: '24.0', date, kind: 'upstream', outcome: 'imported' }]);
    expect([counts(json), json.warnings]).toEqual([whole, [expect.stringContaining('empty has no keywords')]]);
    const last = await valids(['show', uuid(3100), '--json'], { env });
    expect(last.json).toMatchObject({ path: ['A - C', 'P2100'], definition: 'About P2100.' });
  });

  it('outlasts 429, 5xx and a broken connection, and takes redirects and gzip', async () => {
    const times = [];
    const { json } = await sync(env, ({ url, body, response, tries }) => {
      if (url.includes('PhoneType')) return response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(body));
      if (url.endsWith('schemes?version=published')) return response.writeHead(301, { location: `${url}&a` }).end();
      if (url.includes('Empty') && tries === 1) return response.writeHead(503).end();
      if (!isPage2(url)) return undefined;
      times.push(Date.now());
      if (tries === 1) return response.writeHead(429, { 'retry-after': '2' }).end();
      return tries === 2 && (response.write(body.slice(0, 900), () => response.destroy()), true);
    });
    expect([json.outcome, counts(json), times.length]).toEqual(['unchanged', whole, 3]);
    expect(times[1] - times[0]).toBeGreaterThan(1900);
  });

  it('leaves out a scheme of zero hits only by force', async () => {
    const noHits = ({ url, body }) => url.includes('Empty') && body.replace('>1<', '>0<').replace(/<skos:.*\n/, '');
    expect((await sync(env, noHits)).json.error).toContain('Empty came without even a root');
    expect(counts((await sync(env, noHits, '--force')).json)).toEqual({ projects: 2101, phonetype: 1 });
  });

  it('starts a scheme again with smaller pages after a time-out', async () => {
    const { json, requests } = await sync(env, ({ url }) => url.endsWith('2000&page_num=2'), '--timeout', '3');
    expect([counts(json), requests.filter((url) => url.includes('page_size=500')).length]).toEqual([whole, 5]);
  });
});

describe('a sync that fails', () => {
  let env, server;
  const releases = async () => (await server.get('releases')).body.results.map(({ name }) => name);
  const onPage2 = (change) => (it) => isPage2(it.url) && change(it);

  beforeAll(async () => {
    env = await storeWith(releaseFolder('1.0', { mimetype: ['a/b|31'] }));
    server = await serve(env);
  });

  it.each([
    ['is from release 24.1, but the sync began with 24.0', onPage2(({ body }) => body.replace('24.0', '24.1'))],
    [
      'now publishes release 24.1',
      ({ url, body, tries }) => /versions/.test(url) && tries > 1 && body.replace('24.0', '24.1'),
    ],
    ['with 2101 concepts, not the 2102', onPage2(({ body }) => body.replace(uuid(3100), uuid(1001)))],
    ['with 2000 concepts, not the 2102', onPage2(({ body }) => body.replace(/<skos:Concept.*\n/g, ''))],
    ['counts 2103 concepts where page 1 counted 2102', onPage2(({ body }) => body.replace('>2102<', '>2103<'))],
    ['does not state its version and count', ({ body }) => body?.replace(/<gcmd:hits>.*?hits>/, '')],
    ['is not well-formed', onPage2(({ body }) => body.slice(0, 2000))],
    ['did not answer as a KMS does', onPage2(() => '<!DOCTYPE html><p>Please log in')],
    ['does not answer as a KMS does', () => '{}'],
    ['after 2 tries: it answered HTTP 500', onPage2(({ response }) => response.writeHead(500).end())],
    ['a wait of 9999 s', ({ response }) => response.writeHead(429, { 'retry-after': '9999' }).end()],
    ['after 2 tries: no whole reply came within 2 s', ({ response }) => (response.write('<versions>'), true)],
  ])('says "%s" and changes nothing', async (message, fault) => {
    const { code, stderr } = await sync(
      env,
      fault,
      '--retries',
      '1',
      '--timeout',
      message.includes('2 s') ? '2' : '60',
    );
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(await releases()).toEqual(['1.0']);
  });

  it('does not repeat a request that was refused', async () => {
    const { stderr, requests } = await sync(
      env,
      onPage2(({ response }) => response.writeHead(400).end()),
    );
    expect([stderr, requests.filter(isPage2).length]).toEqual([expect.stringContaining('answered HTTP 400'), 1]);
  });

  it('changes nothing when it is killed', async () => {
    const kms = await mockKms(({ url }) => url.includes('PhoneType'));
    const running = launch(['sync', '--from', kms.url], { env });
    await eventually(() => kms.requests.some((url) => url.includes('PhoneType')));
    await running.stop('SIGKILL');
    kms.close();
    expect((await valids(['releases', '--json'], { env })).json.results).toMatchObject([{ name: '1.0' }]);
  });

  it('names a bad option before it asks anything', async () => {
    const { stderr, requests } = await sync(env, undefined, '--timeout', 'soon');
    expect([stderr, requests]).toEqual([expect.stringContaining('--timeout must be a whole number'), []]);
    const noScheme = await valids(['sync', '--from', server.url.replace('http://', '')], { env });
    expect(noScheme).toMatchObject({ code: 2, stderr: expect.stringContaining('--from must be an address') });
  });
});

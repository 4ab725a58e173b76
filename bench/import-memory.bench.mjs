// What a large import over HTTP adds to the memory of the server and its workers. An argument picks cases by name.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { enlarged } from './generate.mjs';
import { built, memoryOf, peakMemory, RELEASES, report, serve, storeWith, valids } from './support.mjs';

const { loadArchive, Reader } = built('index.js');
const MB = 2 ** 20;

const filesIn = (folder) => readdirSync(folder).map((name) => new File([readFileSync(join(folder, name))], name));

async function exported(times, format) {
  const reader = new Reader({ archive: await loadArchive([enlarged(times)]) });
  const files = [];
  for (const { name } of reader.schemes().results) {
    files.push(new File([(await reader.export(name, { format })).body], `${name}.${format}`));
  }
  return files;
}

const CASES = {
  CSV: () => filesIn(enlarged(20)),
  'CSV of providers alone': () => filesIn(enlarged(60, ['providers'])),
  'CSV of science keywords alone': () => filesIn(enlarged(85, ['sciencekeywords'])),
  'RDF/XML': () => exported(5, 'rdf'),
  Turtle: () => exported(8, 'ttl'),
  'JSON-LD': () => exported(5, 'jsonld'),
};

async function measure({ name, files, env, token }, dryRun) {
  const server = await serve(env);
  const body = new FormData();
  for (const file of files) body.append('files', file);
  const idle = memoryOf(server.pid);
  const peak = await peakMemory(server.pid, async () => {
    const options = { method: 'POST', headers: { authorization: `Bearer ${token}` }, body };
    const reply = await fetch(`${server.url}/api/v1/imports?force=true&dryRun=${dryRun}`, options);
    const text = await reply.text();
    if (!reply.ok) throw new Error(text);
  });
  const searched = dryRun ? 0 : await peakMemory(server.pid, () => fetch(`${server.url}/api/v1/search?q=sea`));
  await server.stop();
  const size = files.reduce((sum, file) => sum + file.size, 0) / MB;
  const title = `${name}, ${Math.round(size)} MB, ${dryRun ? 'dry run' : 'stored'}`;
  report(`${title}: from ${Math.round(idle)} to ${Math.round(peak)} MB`, (peak - idle) / size, '× its size', {
    atMost: 8,
  });
  // A worker builds the search index of a large scheme on first use, so it is not part of the import.
  if (!dryRun)
    report(`  in the first search after it: ${Math.round(searched)} MB`, (searched - idle) / size, '× its size');
}

for (const [name, make] of Object.entries(CASES).filter(([name]) => new RegExp(process.argv[2] ?? '').test(name))) {
  const files = await make();
  const env = storeWith(RELEASES[1]);
  const { token } = JSON.parse(valids(['user', 'add', 'admin', '--role', 'admin', '--json'], env));
  for (const dryRun of [true, false]) await measure({ name, files, env, token }, dryRun);
}

import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT, serve, tempFolder, valids } from '../support/processes';

jest.setTimeout(900_000);

// npm passes its settings for this project down to scripts, and they must not steer the installs here.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_ENV$)/.test(name)));
// A dependency of Swagger UI would report each installation to its maker, should the opt-out in package.json fail.
env.SCARF_ANALYTICS = 'false';
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

const RECORD = JSON.stringify({
  ShortName: 'A',
  Version: '1',
  Platforms: [{ ShortName: 'Terra' }, { ShortName: 'Terrra' }],
});

/** What a fresh clone holds. */
function clone() {
  const folder = tempFolder();
  run(folder, 'git', 'clone', '--quiet', ROOT, '.');
  return folder;
}

async function expectWorking(main, settings = {}) {
  const options = { main, cwd: tempFolder(), env: { ...settings, VALIDS_DATA: tempFolder() } };
  const server = await serve(options.env, options);
  const script = /src="(.*?\.js)"/.exec((await server.get('/')).text)[1];
  for (const path of [script, '/picker.js', '/api/docs', '/health']) expect((await server.get(path)).status).toBe(200);
  const { code, json } = await valids(['check', '-', '--json'], { ...options, input: RECORD });
  expect([code, json[0].keywords.map(({ status }) => status)]).toEqual([1, ['valid', 'unknown']]);
  await server.stop();
}

function install(source) {
  const project = tempFolder();
  writeFileSync(join(project, 'package.json'), '{"private": true}');
  run(project, 'npm', 'install', '--no-audit', source);
  expect(run(project, 'node_modules/.bin/valids', '--version')).toMatch(/^\d+\.\d+/);
  return project;
}

test('installed from npm pack, the command works and the library is typed', async () => {
  const folder = tempFolder();
  const [{ filename }] = JSON.parse(run(ROOT, 'npm', 'pack', '--json', '--pack-destination', folder));
  const project = install(join(folder, filename));
  await expectWorking(join(project, 'node_modules/.bin/valids'));

  writeFileSync(join(project, 'stations.csv'), 'Location_Category,Location_Type\nCONTINENT,AFRICA\n');
  writeFileSync(
    join(project, 'use.mts'),
    `import { loadArchive, Reader, type Status } from 'valids';
     const reader = new Reader({ archive: await loadArchive(['stations.csv']) });
     const status: Status = reader.validate({ scheme: 'locations', value: 'continent > africa' }).status;
     // @ts-expect-error A verdict has no such field.
     console.log(status, reader.validate({ scheme: 'locations', value: 'x' }).colour);`,
  );
  run(project, join(ROOT, 'node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', 'use.mts');
  expect(run(project, 'node', 'use.mjs')).toBe('valid undefined\n');
});

test('installed from a git URL, the command works', async () => {
  await expectWorking(join(install(`git+file://${clone()}`), 'node_modules/.bin/valids'));
});

test("the Dockerfile's steps, run without Docker, give a working server", async () => {
  const context = clone();
  const ignored = ['.git', ...readFileSync(join(context, '.dockerignore'), 'utf8').split('\n')];
  const filter = (path) => !ignored.some((name) => name && path === join(context, name));
  const [stages, image] = [[], {}];
  for (const line of readFileSync(join(context, 'Dockerfile'), 'utf8').split('\n')) {
    const [step, ...words] = line.split(' ');
    if (step === 'FROM') mkdirSync(stages[stages.push(join(tempFolder(), 'app')) - 1]);
    else if (step === 'RUN') run(stages.at(-1), 'sh', '-c', words.join(' '));
    else if (step === 'COPY') {
      const target = join(stages.at(-1), words.pop());
      const from = words[0] === '--from=build' ? words.shift() && join(stages[0], '..') : context;
      for (const source of words.map((word) => join(from, word))) {
        const copy = statSync(source).isFile() ? join(target, basename(source)) : target;
        cpSync(source, copy, { recursive: true, verbatimSymlinks: true, filter });
      }
    } else image[step] = words.join(' ');
  }
  const settings = Object.fromEntries(image.ENV.split(' ').map((pair) => pair.split('=')));
  await expectWorking(join(stages.at(-1), JSON.parse(image.ENTRYPOINT)[1]), { ...settings, HOST: '127.0.0.1' });
});

import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { cleanUp, describeOnLinux, open, processesIn, tempFolder, untilGone } from './embedded-support';

const printed = (program, ...args) => spawnSync(program, args, { encoding: 'utf8' }).stdout ?? '';
// Another version may come first on the PATH.
const onPath = printed('which', '-a', 'postgres')
  .split('\n')
  .find((path) => path && printed(path, '--version').includes(') 18.'));
const usesPackage = !fs.existsSync('/usr/lib/postgresql/18');
const WITHOUT = { env: { PATH: '/usr/bin:/bin' } };

const serverOf = (dataDir) =>
  fs.readlinkSync(`/proc/${processesIn(dataDir).find(({ role }) => role === 'postgres').pid}/exe`);

afterEach(cleanUp);

describeOnLinux('the PostgreSQL that runs the embedded database', () => {
  (onPath && usesPackage ? it : it.skip)("is the system's, which opens a store that the npm build made", async () => {
    const dataDir = tempFolder();
    const system = fs.realpathSync(onPath);
    const first = await open(dataDir, WITHOUT);
    expect(serverOf(dataDir)).not.toBe(system);
    await first.query(`create table kept as select 'é' as name`);
    await first.end();
    await untilGone(dataDir);

    const second = await open(dataDir);
    expect(serverOf(dataDir)).toBe(system);
    expect(await second.query('select upper(name) from kept')).toEqual([{ upper: 'É' }]);
  });

  it('is never one of another major version', async () => {
    const [dataDir, bin] = [tempFolder(), tempFolder(0o755)];
    for (const name of ['postgres', 'initdb', 'pg_ctl'])
      fs.writeFileSync(join(bin, name), '#!/bin/sh\necho "postgres (PostgreSQL) 17.2"\n', { mode: 0o755 });
    const user = await open(dataDir, { env: { PATH: `${bin}:/usr/bin:/bin` } });
    expect(await user.query('show server_version')).toEqual([{ server_version: expect.stringMatching(/^18\./) }]);
  });
});

import * as fs from 'node:fs';
import { join } from 'node:path';
import { openEmbedded } from '../../src/store/embedded';
import { cleanUp, describeOnLinux, launch, open, processesIn, query, tempFolder } from './embedded-support';

afterEach(cleanUp);

describeOnLinux('the embedded database', () => {
  it('is created in UTF-8 whatever the environment says, durable and off the network', async () => {
    const env = { ...process.env, LANG: 'xx_XX.ISO-8859-1', LC_ALL: 'POSIX', PGDATA: '/none', PGPORT: 'none' };
    const user = await open(join(tempFolder(), 'not', 'there'), { env });
    const [row] = await user.query(
      `select upper('curaçao') as upper, current_setting('server_encoding') as encoding,
        current_setting('fsync') as fsync, current_setting('listen_addresses') as addresses`,
    );
    expect(row).toEqual({ upper: 'CURAÇAO', encoding: 'UTF8', fsync: 'on', addresses: '' });
    await expect(query({ ...user.connection, password: 'guess' }, 'select 1')).rejects.toThrow(/password/);
  });

  it('stays up until its last user is out, whoever started it', async () => {
    const dataDir = tempFolder();
    const command = await open(dataDir);
    const server = await openEmbedded(dataDir);
    const started = await command.query('select pg_postmaster_start_time()');
    expect(await command.end()).toBe(0);
    expect(await query(server.connection, 'select pg_postmaster_start_time()')).toEqual(started);
    await server.release();
    expect(processesIn(dataDir)).toEqual([]);
    expect(fs.existsSync(join(dataDir, 'valids-db/cluster/postmaster.pid'))).toBe(false);
  });

  it('serves processes that start at the same moment, and that come while others go', async () => {
    const dataDir = tempFolder();
    const users = await Promise.all([1, 2, 3, 4, 5].map(() => open(dataDir)));
    await users[0].query('create table visits ()');
    await Promise.all(
      users.map(async (user) => {
        for (let visit = 0; visit < 3; visit++) {
          await user.query('insert into visits default values');
          await user.end();
          user = await open(dataDir);
        }
        await user.end();
      }),
    );
    expect(processesIn(dataDir)).toEqual([]);
    expect(await (await open(dataDir)).query('select count(*)::int from visits')).toEqual([{ count: 15 }]);
  });

  it('moves with a copy of its folder to a long, odd path, and runs beside the original', async () => {
    const [original, copy] = [tempFolder(), join(tempFolder(), `a "long", $odd' päth `.repeat(8))];
    const first = await open(original);
    await first.query('create table kept as select 1 as n');
    await first.end();
    fs.cpSync(original, copy, { recursive: true });
    fs.chmodSync(join(copy, 'valids-db/cluster'), 0o755);
    const [a, b, joiner] = await Promise.all([open(original), open(copy), open(copy)]);
    await a.query('update kept set n = 2');
    await b.end();
    expect(await joiner.query('select n from kept')).toEqual([{ n: 1 }]);
  });

  it('leaves the rest of its folder alone', async () => {
    const dataDir = tempFolder(0o750);
    fs.writeFileSync(join(dataDir, 'notes.txt'), 'mine');
    const before = fs.statSync(dataDir);
    await (await open(dataDir)).end();
    expect(fs.readdirSync(dataDir)).toEqual(['notes.txt', 'valids-db']);
    expect(fs.readFileSync(join(dataDir, 'notes.txt'), 'utf8')).toBe('mine');
    expect(fs.statSync(dataDir)).toMatchObject({ mode: before.mode, uid: before.uid });
  });

  it.each([
    ['PG_VERSION', /^unavailable: .*made by PostgreSQL 16, and this Valids has PostgreSQL \d+/],
    ['other', /^unavailable: .*is not a Valids database/],
  ])('refuses, untouched, a cluster that it cannot run (%s)', async (file, message) => {
    const dataDir = tempFolder();
    const cluster = join(dataDir, 'valids-db/cluster');
    fs.mkdirSync(cluster, { recursive: true });
    fs.writeFileSync(join(cluster, file), '16\n');
    const { ctimeMs } = fs.statSync(cluster);
    expect((await launch(dataDir).outcome).error).toMatch(message);
    expect(fs.statSync(cluster).ctimeMs).toBe(ctimeMs);
    expect(fs.readFileSync(join(cluster, file), 'utf8')).toBe('16\n');
  });

  it('quotes the log when PostgreSQL cannot start', async () => {
    const dataDir = tempFolder();
    await (await open(dataDir)).end();
    fs.appendFileSync(join(dataDir, 'valids-db/cluster/postgresql.conf'), 'no_such_setting = 1\n');
    expect((await launch(dataDir).outcome).error).toMatch(/^unavailable: .*postgres\.log:\n.*no_such_setting/);
    expect(processesIn(dataDir)).toEqual([]);
  });

  it('names the settings to change when the folder cannot be made', async () => {
    const file = join(tempFolder(), 'file');
    fs.writeFileSync(file, '');
    expect((await launch(file).outcome).error).toMatch(/^unavailable: .*not a directory.*VALIDS_DATA.*DATABASE_URL/s);
  });
});

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { cleanUp, describeOnLinux, kill, launch, open, processesIn, tempFolder } from './embedded-support';
import { until, untilGone } from './embedded-support';

const EVERYTHING = ['keeper', 'initdb', 'postgres', 'backend'];

describeOnLinux('the embedded database, however its users end', () => {
  let dataDir;
  let pidFile;
  afterAll(cleanUp);
  beforeAll(async () => {
    dataDir = tempFolder();
    pidFile = join(dataDir, 'valids-db/cluster/postmaster.pid');
    const user = await open(dataDir);
    await user.query('create table kept (what text)');
    await user.end();
  });

  async function expectCleanRun(what) {
    const user = await open(dataDir);
    expect(await user.query('select what from kept')).toContainEqual({ what });
    await user.end();
    expect(processesIn(dataDir)).toEqual([]);
  }

  it.each(['exit', 'throw', 'forget', 'SIGKILL'])('stops cleanly after its last user: %s', async (how) => {
    const user = await open(dataDir);
    if (how === 'SIGKILL') process.kill(-user.pid, how);
    else await user.end(how);
    await untilGone(dataDir);
    expect(fs.existsSync(pidFile)).toBe(false);
  });

  it('outlives Ctrl-C until it is released', async () => {
    const user = await open(dataDir);
    const started = await user.query('select pg_postmaster_start_time()');
    process.kill(-user.pid, 'SIGINT');
    await sleep(200);
    expect(await user.query('select pg_postmaster_start_time()')).toEqual(started);
    await user.end();
    expect(processesIn(dataDir)).toEqual([]);
  });

  it.each(['keeper', 'initdb'])('leaves nothing after Ctrl-C while %s starts', async (role) => {
    const folder = tempFolder();
    const user = launch(folder);
    await until(() => kill(folder, [role], 0));
    process.kill(-user.pid, 'SIGINT');
    expect(await user.exited).toEqual([null, 'SIGINT']);
    await untilGone(folder);
    expect(fs.readdirSync(join(folder, 'valids-db')).filter((name) => name !== 'keeper')).toEqual([]);
  });

  it.each([[['keeper', 'initdb']], [EVERYTHING]])('starts afresh after kill -9 of %j in creation', async (roles) => {
    const folder = tempFolder();
    const user = launch(folder);
    await until(() => kill(folder, ['initdb'], 0) && kill(folder, ['postgres'], 0));
    process.kill(user.pid, 'SIGSTOP');
    kill(folder, roles);
    process.kill(user.pid, 'SIGKILL');
    await (await open(folder)).end();
    expect(fs.readdirSync(join(folder, 'valids-db')).sort()).toEqual(['cluster', 'keeper', 'postgres.log']);
    expect(processesIn(folder)).toEqual([]);
  });

  it.each([[['keeper']], [['postgres']], [['keeper', 'postgres']], [EVERYTHING]])(
    'keeps its data after kill -9 of the user and %j, with a backend still busy',
    async (roles) => {
      const user = await open(dataDir);
      await user.query(`insert into kept values ('${roles}')`);
      const busy = user.query('do $$ begin loop end loop; end $$').catch(() => 'ended');
      await until(async () => (await user.query(`select from pg_stat_activity where query like 'do %'`)).length);
      process.kill(user.pid, 'SIGSTOP');
      kill(dataDir, roles);
      process.kill(user.pid, 'SIGKILL');
      await expectCleanRun(String(roles));
      expect(await busy).toBe('ended');
    },
  );

  it.each([
    ['reused', 'echo $$'],
    ['zombie', 'sleep 0.05 & echo $!'],
  ])('neither trusts nor harms a %s pid', async (what, printPid) => {
    const user = await open(dataDir);
    await user.query(`insert into kept values ('${what}')`);
    process.kill(user.pid, 'SIGSTOP');
    kill(dataDir, EVERYTHING);
    process.kill(user.pid, 'SIGKILL');
    const bystander = spawn('sh', ['-c', `${printPid}; exec sleep 60`], { uid: fs.statSync(pidFile).uid, cwd: '/' });
    try {
      const pid = String(await once(bystander.stdout, 'data')).trim();
      fs.writeFileSync(pidFile, fs.readFileSync(pidFile, 'utf8').replace(/^\d+/, pid));
      await expectCleanRun(what);
      expect(bystander).toMatchObject({ exitCode: null, signalCode: null });
    } finally {
      bystander.kill();
    }
  });

  it.each(['keeper', 'postgres'])(
    'comes back at the same address for a live user after kill -9 of %s',
    async (role) => {
      const user = await open(dataDir);
      const startTime = async () => (await user.query('select pg_postmaster_start_time() as time'))[0].time;
      const before = await startTime();
      expect(kill(dataDir, [role])).toBe(1);
      await until(async () => (await startTime().catch(() => before)) > before);
      await user.end();
      expect(processesIn(dataDir)).toEqual([]);
    },
  );
});

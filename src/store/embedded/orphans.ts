import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

/**
 * Kills the PostgreSQL processes whose command line carries `tag`; the write-ahead log keeps what they committed.
 * Unlike a pid file, the tag also finds backends, and never matches a zombie or a reused pid.
 */
export async function killOrphans(tag: string): Promise<void> {
  const ours = new RegExp(`^postgres: ${tag}:|postgres.* --cluster_name=${tag}( |$)`);
  const deadline = Date.now() + 10_000;
  while (Date.now() < deadline) {
    const killed = processes().filter(({ pid, command }) => ours.test(command) && kill(pid));
    if (killed.length === 0) return;
    await sleep(20);
  }
}

function kill(pid: number): boolean {
  try {
    return process.kill(pid, 'SIGKILL');
  } catch {
    return false;
  }
}

function processes(): { pid: number; command: string }[] {
  if (process.platform !== 'linux') {
    const table = execFileSync('ps', ['-axww', '-o', 'pid=,command='], { encoding: 'utf8', maxBuffer: Infinity });
    return [...table.matchAll(/^ *(\d+) +(.*)$/gm)].map(([, pid, command]) => ({
      pid: Number(pid),
      command: command!,
    }));
  }
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap((pid) => {
      try {
        return { pid: Number(pid), command: readFileSync(`/proc/${pid}/cmdline`, 'utf8').replaceAll('\0', ' ') };
      } catch {
        return [];
      }
    });
}

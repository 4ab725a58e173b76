// Asks for one verdict after another, in a process of its own so that the benchmark's work does not delay it.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

/** `longest()` gives the longest wait in milliseconds since it was last called, or Infinity if a request failed. */
export function watchWaits(url) {
  const child = fork(import.meta.filename, [url], { serialization: 'advanced' });
  const longest = async () => (child.send('longest'), (await once(child, 'message'))[0]);
  return { longest, stop: () => child.kill() };
}

if (process.argv[1] === import.meta.filename) {
  let [longest, asked] = [0, false];
  process.on('message', () => (asked = true)).on('disconnect', () => process.exit());
  for (;;) {
    const start = performance.now();
    const verdict = await fetch(`${process.argv[2]}/api/v1/validate?scheme=platforms&value=Terra`)
      .then((reply) => reply.json())
      .catch(() => undefined);
    longest = Math.max(longest, verdict?.status ? performance.now() - start : Infinity);
    if (asked) {
      process.send(longest);
      [longest, asked] = [0, false];
    }
    await sleep(5);
  }
}

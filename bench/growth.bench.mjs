// Ten times the input may cost at most twelve times the time and memory. An argument picks cases by name.
//
// Every shape is measured in the same way, so that the ratio shows the work and not a threshold of the machine:
// - One large input is set against ten separate small ones, so both sides read as many bytes and keep as many results.
//   Costs are divided by the exact size, since ten times the items have longer numbers in their names.
// - Time is processor time, with V8's helper threads off. A sample repeats its work until it lasts 40 ms, and the least
//   of three samples counts, since noise only adds time.
// - The young generation is made so large that a sample seldom fills it. Otherwise only the large input would pay for
//   moving its objects to the old one. The time thus leaves out most garbage collection, and memory is all the bytes
//   allocated on the heap, which bound both the peak and what the collector has to free.
// - Costs are summed over four sizes that span a doubling. Hash tables and lists grow in steps, so for one pair of sizes
//   a linear table can be 8 or 16 times as large.
import { spawnSync } from 'node:child_process';
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { built, report } from './support.mjs';

const FLAGS = ['--expose-gc', '--single-threaded', '--min-semi-space-size=512', '--max-semi-space-size=512'];
if (!FLAGS.every((flag) => process.execArgv.includes(flag))) {
  process.exit(spawnSync(process.execPath, [...FLAGS, ...process.argv.slice(1)], { stdio: 'inherit' }).status ?? 1);
}

const { CASES } = await import('./growth-cases.mjs');
const { ValidsError } = built('core/errors');
const ITEMS = Number(process.env.ITEMS ?? 20_000);
const GROWTH = { atMost: 12 };
const SIZES = [1, 0.85, 0.7, 0.6].map((share) => Math.round(ITEMS * share));
const SAMPLES = 3;
const SHORTEST_MS = 40;

/** The processor time in ms and the bytes allocated on the heap for one pass over `inputs`. A refusal is a result too. */
async function cost(inputs, passes) {
  const [profiler, results] = [new GCProfiler(), []];
  globalThis.gc({ type: 'minor' });
  profiler.start();
  const [heap, start] = [getHeapStatistics().used_heap_size, process.cpuUsage()];
  for (const { work } of Array(passes).fill(inputs).flat()) {
    try {
      results.push(await work());
    } catch (error) {
      if (!(error instanceof ValidsError)) throw error;
      results.push(error);
    }
  }
  const { user, system } = process.cpuUsage(start);
  const used = ({ heapStatistics }) => heapStatistics.usedHeapSize;
  const grown = getHeapStatistics().used_heap_size - heap;
  const freed = profiler.stop().statistics.reduce((sum, gc) => sum + used(gc.beforeGC) - used(gc.afterGC), 0);
  const size = inputs.reduce((sum, it) => sum + it.size, 0);
  return {
    size,
    ms: (user + system) / 1000 / passes,
    bytes: (grown + freed) / passes,
    refused: results[0] instanceof Error,
  };
}

/** The costs of ten small inputs and of one large one, taken in turn. */
async function compare(prepare, items) {
  const [small, large] = [Array.from({ length: 10 }, () => prepare(items / 10)), [prepare(items)]];
  globalThis.gc();
  const passes = Math.ceil(SHORTEST_MS / (await cost(small, 1)).ms);
  const [tens, ones] = [[], []];
  while (ones.length < SAMPLES) {
    tens.push(await cost(small, passes));
    ones.push(await cost(large, passes));
  }
  return { tens, ones };
}

const least = (costs, unit) => Math.min(...costs.map((it) => it[unit]));

for (const { name, prepare } of CASES.filter((it) => new RegExp(process.argv[2] ?? '').test(it.name))) {
  const sizes = [];
  for (const items of SIZES) sizes.push(await compare(prepare, items));
  const total = (side, unit) => sizes.reduce((sum, it) => sum + least(it[side], unit), 0);
  const rate = (side, unit) => total(side, unit) / total(side, 'size');
  const growth = (unit) => (10 * rate('ones', unit)) / rate('tens', unit);
  const [{ ones }] = sizes;
  const title = `${name} (${ones[0].refused ? 'refused in ' : ''}${Math.round(least(ones, 'ms'))} ms)`;
  report(title, growth('ms'), '× time', GROWTH);
  report('', growth('bytes'), '× memory', GROWTH);
}

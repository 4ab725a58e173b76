// The web app in Chromium on 23.6. Each time runs from a key going down to the frame that shows its result, and stands
// beside a bare fetch of the same reply from the same page.
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { percentile, RELEASES, report, serve, storeWith } from './support.mjs';

const server = await serve(storeWith(RELEASES.at(-1)));
const get = async (path) => (await fetch(`${server.url}/api/v1/${path}`)).json();
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM || '/usr/bin/chromium' });
const page = await browser.newPage();

/** Presses a key and times it until an element that matches `selector` has `text`. */
async function timedKey(key, selector, text = '') {
  await page.evaluate(
    ([selector, text]) => {
      window.took = new Promise((resolve, reject) => {
        const watch = (start) => {
          const frame = () => {
            // A task queued from a frame's callback runs once that frame is painted.
            if (document.querySelector(selector)?.textContent.startsWith(text))
              setTimeout(() => resolve(performance.now() - start));
            else if (performance.now() - start > 30_000) reject(new Error(`Never shown: ${selector} ${text}`));
            else requestAnimationFrame(frame);
          };
          requestAnimationFrame(frame);
        };
        addEventListener('keydown', (event) => watch(event.timeStamp), { once: true, capture: true });
      });
    },
    [selector, text],
  );
  await page.keyboard.press(key);
  return page.evaluate(() => window.took);
}

const timedFetch = (path) =>
  page.evaluate(async (path) => {
    const start = performance.now();
    await (await fetch(`/api/v1/${path}`, { cache: 'no-store' })).json();
    return performance.now() - start;
  }, path);

const bodies = [];
const weigh = (response) => bodies.push(response.body());
page.on('response', weigh);
await page.goto(server.url);
await page.getByText('See what changed').waitFor();
page.off('response', weigh);
const gzipped = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
report('first load with its data, gzipped', gzipped / 1000, 'kB', { atMost: 200 });
const picker = await (await fetch(`${server.url}/picker.js`)).text();
report('picker.js, gzipped', gzipSync(picker).length / 1000, 'kB', { atMost: 20 });

const keys = [];
const fetches = [];
const PHRASES = [
  'sea surface temp',
  'modis',
  'precipitation',
  'landsat',
  'gulf of',
  'noaa ncei',
  'ice core',
  'aerosol opt',
  'university',
  'wind speed',
  'radar',
  'carbon diox',
];
for (const phrase of PHRASES) {
  await page.getByRole('combobox', { name: 'Search keywords' }).fill('');
  let shown;
  for (let length = 1; length <= phrase.length; length++) {
    const path = `search?q=${encodeURIComponent(phrase.slice(0, length))}`;
    const { total } = await get(`${path}&limit=0`);
    const status = total > 0 ? `${total.toLocaleString('en')} keyword` : 'No keyword';
    const time = await timedKey(phrase[length - 1], '.popup [role=status]', status);
    // Only a new count proves that the results on screen are this keystroke's.
    if (total !== shown) keys.push(time);
    shown = total;
    fetches.push(await timedFetch(`${path}&limit=10`));
  }
}
report(`keystroke to results, median of ${keys.length}`, percentile(keys, 0.5), 'ms', { atMost: 100 });
report('keystroke to results, p95', percentile(keys, 0.95), 'ms', { atMost: 100 });
report('  baseline: the bare fetch, median', percentile(fetches, 0.5), 'ms');

const { results } = await get('schemes/providers/concepts?limit=10000');
const widthOf = ({ id }) => results.filter((it) => it.parent === id).length;
const [widest] = results.filter((it) => !it.leaf).sort((a, b) => widthOf(b) - widthOf(a));
const child = `[role=treeitem][aria-setsize="${widthOf(widest)}"]`;
const openings = [];
const lists = [];
for (let run = 0; run < 7; run++) {
  // From its parent's page, so that its children have not been fetched yet.
  await page.goto(server.url + (widest.parent ? `/concepts/${widest.parent}` : '/schemes/providers'));
  await page.getByRole('tree').focus();
  if (widest.parent) await timedKey('ArrowRight', `[role=treeitem][aria-level="${widest.path.length}"]`);
  await page.keyboard.type(widest.label);
  openings.push(await timedKey('ArrowRight', child));
  lists.push(await timedFetch(`schemes/providers/concepts?parent=${widest.id}&limit=10000`));
}
report(`open the widest providers branch (${widthOf(widest)} keywords), median`, percentile(openings, 0.5), 'ms', {
  atMost: 100,
});
report('  baseline: the bare fetch, median', percentile(lists, 0.5), 'ms');

await browser.close();
await server.stop();

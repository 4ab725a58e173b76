import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { eventually } from '../support/processes';

export const NARROW = { width: 375, height: 740 };
const WIDE = { width: 1280, height: 800 };

let browser;
const contexts = [];
const sites = [];
const complaints = [];

// A test fails if any of its pages logged an error or a warning, threw, or asked a host that is not ours.
afterEach(async () => {
  await Promise.all(contexts.splice(0).map((context) => context.close()));
  expect(complaints.splice(0)).toEqual([]);
});

afterAll(async () => {
  await (await browser)?.close();
  for (const site of sites) site.close().closeAllConnections();
});

/**
 * A page with cookies of its own, closed when the test ends. `expected` matches console lines that the test provokes,
 * such as /status of 404/; other options are Playwright's for a context. `before` gets the page before it loads.
 */
export async function openPage(url, { expected, before, ...options } = {}) {
  browser ??= chromium.launch({ executablePath: process.env.CHROMIUM || '/usr/bin/chromium' });
  const context = await (await browser).newContext({ viewport: WIDE, ...options });
  contexts.push(context);
  context.setDefaultTimeout(30_000);
  const complain = (text) => expected?.test(text) || complaints.push(text);
  context.on('console', (line) => ['error', 'warning'].includes(line.type()) && complain(line.text()));
  context.on('weberror', (event) => complain(String(event.error())));
  context.on('request', (request) => {
    if (/^https?:\/\/(?!127\.0\.0\.1[:/])/.test(request.url())) complain(`Asked another host: ${request.url()}`);
  });
  const page = await context.newPage();
  await before?.(page);
  await page.goto(url);
  return page;
}

/** Waits until the page has a heading and nothing on it is still loading. */
export function settled(page) {
  return page.waitForFunction(() => document.querySelector('h1') && !document.querySelector('.loading'));
}

/** Waits until `read()` gives `value`, and shows the difference if it never does. */
export async function becomes(read, value) {
  const same = async () => JSON.stringify(await read()) === JSON.stringify(value);
  await eventually(same, 30_000).catch(() => undefined);
  expect(await read()).toEqual(value);
}

/** What axe finds, of any impact, one line an element. */
export async function violations(page) {
  // Evaluated, because the content security policy would refuse a script element.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'], preload: false }));
  return violations.flatMap(({ id, nodes }) => nodes.slice(0, 3).map((node) => `${id}: ${node.html.slice(0, 200)}`));
}

/** The page as it stands passes axe in light and in dark, and at 375 px passes too and does not scroll sideways. */
export async function expectUsable(page) {
  await settled(page);
  const size = page.viewportSize();
  for (const [colorScheme, viewport] of [
    ['dark', WIDE],
    ['light', WIDE],
    ['light', NARROW],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(viewport);
    const overflow = await page.evaluate(() => Math.max(0, document.documentElement.scrollWidth - innerWidth));
    const look = `${colorScheme}, ${viewport.width} px`;
    expect({ look, overflow, violations: await violations(page) }).toEqual({ look, overflow: 0, violations: [] });
  }
  await page.setViewportSize(size);
}

/** Keeps back the requests whose address `matches`. `asked` settles at the first; `release()` lets them all through. */
export async function holdBack(page, matches) {
  let release, ask;
  const released = new Promise((resolve) => (release = resolve));
  const asked = new Promise((resolve) => (ask = resolve));
  const passed = [];
  await page.route(matches, (route) => {
    ask();
    // The page may have given up on the request by then.
    passed.push(
      released
        .then(() => route.continue())
        .then(() => route.request().response())
        .catch(() => undefined),
    );
  });
  return { asked, release: () => (release(), Promise.all(passed)) };
}

/** Serves a page with this body on another origin, and gives its address. A form's fields come back in the address. */
export async function otherSite(body) {
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
    <title>Another site</title><link rel="icon" href="data:,"><main><h1>Another site</h1>${body}</main></html>`;
  const site = createServer((_request, response) => response.setHeader('content-type', 'text/html').end(html));
  sites.push(site);
  await new Promise((resolve) => site.listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${site.address().port}/`;
}

/** The file that pressing this button saves: `{name, bytes}`. */
export async function downloadedBy(button) {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

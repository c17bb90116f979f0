// Opens whole pages in Chromium or Firefox, for what a component test cannot do: post, go Back, hydrate.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { findChromium, QUIET } from '../../scripts/chromium.mjs';
import { findFirefox } from '../../scripts/firefox.mjs';
import { startServer } from './server.js';

export const isFirefox = inject('browser') === 'firefox';

export const REQUIRED = 'This field is required.';

/** An `expect` that reads again until it holds. A read may throw, as it does while a page is replaced. */
export const eventually = (read) => expect.poll(read, { timeout: 10_000, interval: 15 });

function launch(downloadPath) {
  if (isFirefox) {
    const extraPrefsFirefox = {
      'browser.download.folderList': 2,
      'browser.download.dir': downloadPath,
      'browser.download.alwaysOpenPanel': false,
    };
    return puppeteer.launch({ browser: 'firefox', executablePath: findFirefox(), extraPrefsFirefox });
  }
  return puppeteer.launch({
    executablePath: findChromium(),
    // Chromium's sandbox does not start as root.
    args: process.getuid?.() === 0 ? [...QUIET, '--no-sandbox'] : QUIET,
    downloadBehavior: { policy: 'allow', downloadPath },
  });
}

/** Runs in the page. Finds a button by its text, or a control by its label. */
function findByName(name) {
  const roots = [document, ...[...document.querySelectorAll('div')].flatMap((one) => one.shadowRoot ?? [])];
  const nameOf = (element) =>
    element.getAttribute('aria-label') ?? (element.labels?.[0] ?? element).textContent;
  const found = roots
    .flatMap((root) => [...root.querySelectorAll('button, input, select, textarea, output')])
    .find((element) => nameOf(element) === name);
  if (!found) throw new Error(`Nothing on the page is named ${name}.`);
  return found;
}

/** What a person can do and see in a page or a frame. */
export function actionsIn(frame) {
  const { keyboard } = frame.page();
  const find = (name) => frame.evaluateHandle(findByName, name);
  const on = async (name, action, ...rest) => (await find(name)).evaluate(action, ...rest);
  return {
    find,
    on,
    press: async (name) => (await find(name)).click(),
    choose: async (name, ...options) => (await find(name)).select(...options),
    /** Replaces the text of a box, key by key. */
    async type(name, text) {
      await on(name, (box) => (box.focus(), box.select()));
      await (text ? keyboard.type(text) : keyboard.press('Backspace'));
    },
    /** What the controls of these names show, by name. */
    async shown(...names) {
      const read = (control) => {
        if (control.multiple) return [...control.selectedOptions].map(({ value }) => value);
        return /checkbox|radio/.test(control.type) ? control.checked : control.value;
      };
      return Object.fromEntries(await Promise.all(names.map(async (name) => [name, await on(name, read)])));
    },
    message: (name) =>
      on(name, (box) => box.getRootNode().getElementById(box.getAttribute('aria-describedby'))?.textContent),
    messages: () => frame.$$eval('form p', (all) => all.map((one) => one.textContent).filter(Boolean)),
    state: async () => JSON.parse(await on('State', (output) => output.value)),
    heading: () => frame.evaluate(() => document.querySelector('h1')?.textContent),
  };
}

/**
 * Starts a browser, and a server for the components that `fixtures/<file>` exports, for the tests of
 * one file. Returns the function that opens one of them.
 */
export function servePages(file) {
  let browser, page, server, downloads;
  let hasGoneBack = false;
  const logged = [];

  /** The tests share a tab, as a new one takes longer than most of them. */
  async function openTab() {
    await page?.close();
    hasGoneBack = false;
    page = await browser.newPage();
    page.on('console', (message) => /error|warn/.test(message.type()) && logged.push(message.text()));
    page.on('pageerror', (error) => logged.push(error.message));
  }

  beforeAll(async () => {
    downloads = await mkdtemp(join(tmpdir(), 'jane-downloads-'));
    server = await startServer(join(import.meta.dirname, 'fixtures', file));
    browser = await launch(downloads);
    await openTab();
  }, 120_000);

  afterEach(async ({ task }) => {
    server.release();
    // After a download or a cached page in Firefox, Puppeteer's next `goto` in that tab never ends.
    const hasDownloaded = server.posts.some(({ address }) => address === '/download');
    if (hasDownloaded || hasGoneBack || task.result?.state === 'fail') await openTab();
    expect(logged.splice(0), 'logged to the console').toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    server?.close();
    await rm(downloads, { recursive: true, force: true });
  }, 60_000);

  /**
   * `render` is 'client', 'server' for HTML that is hydrated at once, or 'html' for HTML that has
   * no script of ours until `hydrate` is called.
   */
  return async function open(name, props = {}, render = 'client') {
    server.posts.length = 0;
    const address = server.addressOf(name, props, render);
    const ready = () => eventually(() => page.evaluate(() => window.isReady)).toBe(true);
    const visit = {
      ...actionsIn(page.mainFrame()),
      page,
      downloads,
      /** Errors and warnings of the page. Any that a test leaves here fail it. */
      logged,
      /** Every request but those for the pages themselves. */
      posts: server.posts,
      /** Lets the server answer the posts to `/slow`. */
      answer: server.release,
      async hydrate() {
        await page.addScriptTag({ url: '/client.js' });
        await ready();
      },
      /** Presses a button, waits for the page that answers it, and gives what was posted. */
      async post(button) {
        await visit.press(button);
        return visit.arrive();
      },
      async arrive() {
        await eventually(visit.heading).toBe('Received');
        return server.posts.at(-1);
      },
      /** Puppeteer's own `goBack` waits for a load, which a page from the back/forward cache does not have. */
      async back() {
        hasGoneBack = true;
        await page.evaluate(() => void setTimeout(() => history.back()));
        await ready();
      },
      /** What the page's `record(name)` has been called with. */
      calls: (callee) =>
        page.evaluate((key) => JSON.parse(sessionStorage.getItem(key) ?? '[]'), `${address} ${callee}`),
      /** Settles the page's `held(name)`. */
      release: (what) => page.evaluate((key) => window.release(key), what),
      /** Waits for what the page has already set going: a render, a timer of no length, a request. */
      settle: () =>
        page.evaluate(async () => {
          await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
          await fetch('/ping');
        }),
    };
    await page.goto(address);
    if (render !== 'html') await ready();
    return visit;
  };
}

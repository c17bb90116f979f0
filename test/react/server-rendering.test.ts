import { build } from 'esbuild';
import { toReply } from 'jane-forms';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { chromium } from 'playwright';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { findChromium, QUIET } from '../../scripts/chromium.mjs';
import { Booking, booking } from './fixtures/booking.js';

let browser, client;
let posts = [];

function pageFor(lastResult) {
  const form = renderToString(createElement(Booking, { lastResult }));
  const result = JSON.stringify(lastResult).replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><div id="root" data-result="${result}">${form}</div>`;
}

const server = createServer(async (request, response) => {
  response.setHeader('content-type', 'text/html');
  if (request.method === 'GET') return response.end(pageFor(null));
  const headers = { 'content-type': request.headers['content-type'] };
  const data = await new Response(await buffer(request), { headers }).formData();
  const result = await booking.run(data);
  posts.push({ url: request.url, data, result });
  const isTaken = result.ok && result.value.name === 'Taken';
  response.end(
    result.ok && !isTaken
      ? '<h1>Booked</h1>'
      : pageFor(toReply(result, isTaken ? { name: 'Already booked.' } : undefined)),
  );
});

beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'fixtures/booking-client.tsx')],
    tsconfig: join(import.meta.dirname, '../../tsconfig.json'),
    define: { 'process.env.NODE_ENV': '"development"' },
    jsx: 'automatic',
    bundle: true,
    write: false,
  });
  client = outputFiles[0].text;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });
}, 120_000);

afterAll(async () => {
  await browser?.close();
  server.close();
});

async function open(options = {}) {
  posts = [];
  const page = await browser.newPage(options);
  const logged = [];
  page.on('console', (message) => /error|warning/.test(message.type()) && logged.push(message.text()));
  page.on('pageerror', (error) => logged.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(logged, 'logged to the console').toEqual([]);
  });
  await page.goto(`http://127.0.0.1:${server.address().port}/`);

  const box = (label) => page.getByLabel(label, { exact: true });
  return {
    page,
    box,
    async type(label, text) {
      await box(label).press('ControlOrMeta+a');
      await box(label).pressSequentially(text);
    },
    async hydrate() {
      await page.addScriptTag({ content: client });
      await page.locator('[data-hydrated]').waitFor();
    },
    post: (name) => Promise.all([page.waitForEvent('load'), page.getByRole('button', { name }).click()]),
    message: async (label) =>
      page.locator(`[id="${await box(label).getAttribute('aria-describedby')}"]`).textContent(),
  };
}

async function fillIn({ box, type }, name) {
  await type('Name', name);
  await type('Password', ' pass word ');
  await type('Note', '<b>Window</b>');
  await type('Seats', '1,200');
  await type('Guest', 'Cy');
  for (const label of ['News', 'M', 'tea', 'cake']) await box(label).click();
  await box('Country').selectOption('FR');
}

async function expectFilledIn({ box }, name) {
  const texts = { Name: name, Note: '<b>Window</b>', Seats: '1,200', Guest: 'Cy', Country: 'FR' };
  for (const [label, text] of Object.entries(texts)) expect(await box(label).inputValue(), label).toBe(text);
  const ticks = { News: true, S: false, M: true, tea: false, cake: true };
  for (const [label, isTicked] of Object.entries(ticks))
    expect(await box(label).isChecked(), label).toBe(isTicked);
}

const VALUE = {
  name: 'Ada',
  password: ' pass word ',
  note: '<b>Window</b>',
  seats: 1200,
  day: new Date('2024-05-03'),
  news: true,
  size: 'M',
  extras: ['cake'],
  country: 'FR',
  guests: ['Cy'],
};

describe('hydration', { timeout: 60_000 }, () => {
  it('keeps, checks and sends what was entered before it', async () => {
    const visit = await open();
    await fillIn(visit, 'A');
    await visit
      .box('Upload')
      .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('hi') });
    await visit.hydrate();
    await expectFilledIn(visit, 'A');
    await visit.page.getByRole('button', { name: 'Book' }).click();
    expect(await visit.message('Name')).toBe('Use at least 2 characters.');
    expect(posts).toEqual([]);

    await visit.type('Name', 'Ada');
    await visit.post('Book');
    expect(posts).toHaveLength(1);
    const [{ url, data, result }] = posts;
    const { upload, ...value } = result.value;
    expect(value).toEqual(VALUE);
    expect(await upload.text()).toBe('hi');
    expect([url, data.get('token'), data.get('intent')]).toEqual(['/book', 't', 'book']);
  });

  it("leaves untouched defaults as they are, and posts to a button's own address", async () => {
    const visit = await open();
    await visit.hydrate();
    expect(await visit.page.locator('[aria-invalid]').count()).toBe(0);
    await visit.type('Name', 'Ada');
    await visit.post('Hold');
    expect(posts[0].url).toBe('/hold');
    expect(posts[0].result.value).toEqual({
      name: 'Ada',
      note: 'None',
      seats: 1,
      day: VALUE.day,
      news: false,
      size: 'S',
      extras: ['tea'],
      guests: ['Bo'],
    });
  });

  it("keeps a server's message until its field is edited", async () => {
    const visit = await open();
    await fillIn(visit, 'Taken');
    await visit.post('Book');
    await visit.hydrate();
    await expectFilledIn(visit, 'Taken');
    expect(await visit.message('Name')).toBe('Already booked.');
    await visit.type('Name', 'Ada');
    expect(await visit.page.locator('[aria-invalid]').count()).toBe(0);
  });
});

describe('with JavaScript off', { timeout: 60_000 }, () => {
  it('a rejected post comes back with what was typed, secrets aside, and the messages', async () => {
    const visit = await open({ javaScriptEnabled: false });
    await fillIn(visit, ' A ');
    await visit.post('Book');
    await expectFilledIn(visit, ' A ');
    expect(await visit.message('Name')).toBe('Use at least 2 characters.');
    expect(await visit.page.locator('[aria-invalid]').count()).toBe(1);
    expect(await visit.page.content()).not.toContain('pass word');

    await visit.type('Name', 'Ada');
    await visit.type('Password', ' pass word ');
    await visit.post('Book');
    expect(posts[1].result).toMatchObject({ ok: true, value: VALUE });
  });
});

// Serves a fixture's components as pages, and keeps what is posted to it.
import { build } from 'esbuild';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

const HEAD = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">';

async function bundle(fixture) {
  const { outputFiles } = await build({
    stdin: {
      contents: `import * as pages from ${JSON.stringify(fixture)}; import { start } from './start.js'; start(pages);`,
      resolveDir: join(import.meta.dirname, 'fixtures'),
    },
    tsconfig: join(import.meta.dirname, '../../tsconfig.json'),
    define: { 'process.env.NODE_ENV': '"development"' },
    jsx: 'automatic',
    bundle: true,
    write: false,
  });
  return outputFiles[0].text;
}

/** A request as a test compares it. A file is its name, type and text. */
async function readPost(request, url) {
  const { method, headers } = request;
  const body = await buffer(request);
  const type = headers['content-type']?.split(';')[0];
  const post = { method, address: request.url, type };
  if (type === 'text/plain') return { ...post, text: String(body) };
  const data = type
    ? await new Response(body, { headers: { 'content-type': headers['content-type'] } }).formData()
    : url.searchParams;
  const describe = async (value) =>
    typeof value === 'string' ? value : { name: value.name, type: value.type, text: await value.text() };
  const entries = await Promise.all([...data].map(async ([name, value]) => [name, await describe(value)]));
  return { ...post, entries, data: Object.fromEntries(entries) };
}

export async function startServer(fixture) {
  const [pages, client] = await Promise.all([import(fixture), bundle(fixture)]);
  const posts = [];
  const waiting = [];
  const visits = [];

  function pageFor({ name, props, render }) {
    const html = render === 'client' ? '' : renderToString(createElement(pages[name], props));
    const json = JSON.stringify({ name, props, render }).replaceAll('&', '&amp;').replaceAll('"', '&quot;');
    const script = render === 'html' ? '' : '<script src="/client.js"></script>';
    return `${HEAD}<div id="root" data-page="${json}">${html}</div>${script}`;
  }

  const server = createServer(async (request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    const [, route, index] = url.pathname.split('/');
    const send = (body, type = 'text/html', headers = {}) =>
      response.writeHead(200, { 'content-type': `${type}; charset=utf-8`, ...headers }).end(body);

    if (route === 'client.js') return send(client, 'text/javascript', { 'cache-control': 'max-age=3600' });
    if (route === 'ping' || route === 'favicon.ico') return send('');
    if (route === 'away') return send(`${HEAD}<h1>Away</h1>`);
    if (route === 'pages' && request.method === 'GET' && !url.search) return send(pageFor(visits[index]));

    posts.push(await readPost(request, url));
    if (route === 'no-content') return response.writeHead(204).end();
    if (route === 'download')
      return send('a,b', 'text/csv', { 'content-disposition': 'attachment; filename="export.csv"' });
    if (route === 'slow') await new Promise((resolve) => waiting.push(resolve));
    send(`${HEAD}<h1>Received</h1>`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    posts,
    addressOf: (name, props, render) =>
      `http://127.0.0.1:${server.address().port}/pages/${visits.push({ name, props, render }) - 1}`,
    release: () => waiting.splice(0).forEach((resolve) => resolve()),
    close: () => server.close().closeAllConnections(),
  };
}

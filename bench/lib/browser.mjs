import { once } from 'node:events';
import { createServer } from 'node:http';
import { chromium } from 'playwright-core';
import { findChromium, QUIET } from '../../scripts/chromium.mjs';

/** Calls `use(open, version)`; `open(js)` runs a bundle in a page with its own browser context. */
export async function withBrowser(use) {
  const files = new Map();
  const server = createServer((req, res) => {
    res.writeHead(files.has(req.url) ? 200 : 404, {
      'Content-Type': `text/${req.url.endsWith('.js') ? 'javascript' : 'html'}; charset=utf-8`,
      // Cross-origin isolation gives performance.now() 5 µs steps instead of 100 µs.
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    });
    res.end(files.get(req.url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  let browser;
  async function open(js) {
    const path = `/${files.size}`;
    files.set(`${path}.js`, js);
    files.set(path, `<!doctype html><div id="root"></div><script type="module" src="${path}.js"></script>`);
    const page = await browser.newPage({ viewport: { width: 400, height: 300 } });
    page.setDefaultTimeout(10_000);
    page.on('pageerror', (error) => {
      console.error('Page error:', error);
      process.exitCode = 1;
    });
    await page.goto(`http://127.0.0.1:${server.address().port}${path}`);
    return page;
  }

  try {
    browser = await chromium.launch({
      executablePath: findChromium(),
      args: QUIET,
    });
    return await use(open, browser.version());
  } finally {
    await browser?.close();
    server.close();
  }
}

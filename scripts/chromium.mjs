// Finds the Chromium for browser tests and benchmarks. Run as a script, it installs one if there is none.
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { ensureBrowser, findBrowser } from './browsers.mjs';

/** Flags that keep Chromium from calling home, which only costs time in a test. */
export const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

/** The one named in CHROMIUM, else one on PATH, else Playwright's own. */
export const findChromium = () =>
  findBrowser('CHROMIUM', ['chromium', 'chromium-browser'], [chromium.executablePath()]);

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const otherCommand = 'npx playwright install chromium';
  ensureBrowser({ name: 'Chromium', find: findChromium, aptPackage: 'chromium', otherCommand });
}

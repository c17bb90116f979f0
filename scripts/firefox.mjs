// Finds the Firefox for the page tests. Run as a script, it installs one if there is none.
import { fileURLToPath } from 'node:url';
import { ensureBrowser, findBrowser } from './browsers.mjs';

/** The one named in FIREFOX, else one on PATH. */
export const findFirefox = () => findBrowser('FIREFOX', ['firefox-esr', 'firefox']);

if (process.argv[1] === fileURLToPath(import.meta.url))
  ensureBrowser({ name: 'Firefox', find: findFirefox, aptPackage: 'firefox-esr' });

// Finds the Chromium for browser tests and benchmarks. Run as a script, it installs one if there is none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';

/** Flags that keep Chromium from calling home, which only costs time in a test. */
export const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

/** The one named in CHROMIUM, else one on PATH, else Playwright's own. */
export function findChromium() {
  const { CHROMIUM, PATH = '' } = process.env;
  if (CHROMIUM && !existsSync(CHROMIUM)) throw new Error(`CHROMIUM names ${CHROMIUM}, which does not exist.`);
  const onPath = ['chromium', 'chromium-browser'].flatMap((name) =>
    PATH.split(delimiter).map((dir) => join(dir, name)),
  );
  return CHROMIUM || [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

function install() {
  const run = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;
  const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  if (canUseApt && run('apt-get update && apt-get install -y chromium') && findChromium()) return;
  run('npx playwright install chromium');
}

if (process.argv[1] === fileURLToPath(import.meta.url) && !findChromium()) {
  install();
  if (!findChromium()) {
    console.error(
      'The browser tests need Chromium. Install it, and put it on PATH or set CHROMIUM to its path.',
    );
    process.exit(1);
  }
}

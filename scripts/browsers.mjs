// What finding and installing a browser have in common.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path in the environment variable, else one of `commands` on PATH, else one of `elsewhere`. */
export function findBrowser(variable, commands, elsewhere = []) {
  const { [variable]: named, PATH = '' } = process.env;
  if (named && !existsSync(named)) throw new Error(`${variable} names ${named}, which does not exist.`);
  const onPath = commands.flatMap((command) => PATH.split(delimiter).map((dir) => join(dir, command)));
  return named || [...onPath, ...elsewhere].find((path) => existsSync(path));
}

/** Installs a browser that `find` does not find: with apt as root on Debian, else with `otherCommand`. */
export function ensureBrowser({ name, find, aptPackage, otherCommand }) {
  const run = (command) => spawnSync(command, { shell: true, stdio: 'inherit' });
  const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  if (!find() && canUseApt) run(`apt-get update && apt-get install -y ${aptPackage}`);
  if (!find() && otherCommand) run(otherCommand);
  if (find()) return;
  console.error(
    `The browser tests need ${name}. Install it, and put it on PATH or set ${name.toUpperCase()} to its path.`,
  );
  process.exit(1);
}

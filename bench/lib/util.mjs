import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** `--name=value` options; every runner also takes --libs and --json. Other arguments go in `files`. */
export function options(defaults) {
  const entries = Object.entries({ libs: '', json: '', ...defaults });
  const spec = entries.map(([key, value]) => [key, { type: typeof value, default: value }]);
  const { values, positionals } = parseArgs({ options: Object.fromEntries(spec), allowPositionals: true });
  return { ...values, files: positionals };
}

/** Each file in <suite>/adapters is one library, named after the file. */
export function adapters(suite, only) {
  const dir = join(root, suite, 'adapters');
  const all = readdirSync(dir).map((file) => ({ name: parse(file).name, file: join(dir, file) }));
  if (!only) return all;
  return only.split(',').map((name) => {
    const found = all.find((lib) => lib.name === name);
    if (!found) throw new Error(`Unknown library "${name}". Choose from: ${all.map((lib) => lib.name)}`);
    return found;
  });
}

// jane-forms comes from the build next door, and has to share this folder's React with the peers.
const ALIASES = {
  'jane-forms': join(root, '../dist/index.js'),
  ...Object.fromEntries(
    ['react', 'mini', 'rules'].map((entry) => [
      `jane-forms/${entry}`,
      join(root, `../dist/${entry}/index.js`),
    ]),
  ),
  react: 'react',
};

/** Minified production ESM bundle of a snippet of source. */
export async function bundle(contents, extra) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root, loader: 'jsx' },
    absWorkingDir: root,
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    jsx: 'automatic',
    alias: ALIASES,
    legalComments: 'none',
    define: { 'process.env.NODE_ENV': '"production"' },
    ...extra,
  });
  return outputFiles[0].text;
}

export function quantile(values, q) {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * q;
  return sorted[Math.floor(at)] + (sorted[Math.ceil(at)] - sorted[Math.floor(at)]) * (at % 1);
}
export const median = (values) => quantile(values, 0.5);
export const rotate = (list, by) => list.map((_, i) => list[(i + by) % list.length]);
export const fmt = (n) => (Number.isNaN(n) ? '-' : n.toLocaleString('en', { maximumSignificantDigits: 3 }));

export function printTable(rows) {
  const head = Object.keys(rows[0]);
  for (const cells of [head, head.map(() => '---'), ...rows.map(Object.values)])
    console.log(`| ${cells.join(' | ')} |`);
}

export function saveJson(path, data) {
  if (!path) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, JSON.stringify(data));
}

export const loadSamples = (paths) => paths.flatMap((path) => JSON.parse(readFileSync(path, 'utf8')).samples);

/** Runs `pass(i)` once, then again while another pass fits in `seconds` since process start. */
export async function repeatWithin(seconds, pass) {
  let count = 0;
  let longest = 0;
  do {
    const start = performance.now();
    await pass(count++);
    longest = Math.max(longest, performance.now() - start);
  } while (performance.now() + longest < seconds * 1000);
  console.error(`${count} passes, ${fmt(performance.now() / 1000)} s`);
}

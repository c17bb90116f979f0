// node forms.mjs [--libs=rhf,floor] [--sizes=10,100] [--fill=valid|empty] [--keys=10] [--seconds=44] [--json=file]
// node forms.mjs a.json b.json    pools saved runs into one table and measures nothing
import { withBrowser } from './lib/browser.mjs';
import {
  adapters,
  bundle,
  fmt,
  loadSamples,
  median,
  options,
  printTable,
  quantile,
  repeatWithin,
  rotate,
  saveJson,
} from './lib/util.mjs';

const opts = options({ sizes: '100', fill: 'valid', keys: '10', seconds: '44' });
const libs = adapters('forms', opts.libs);
const sizes = opts.sizes.split(',').map(Number);
const initial = { valid: ' hello ', empty: '' }[opts.fill];
if (initial === undefined) throw new Error('--fill must be valid or empty');

/** One fresh form: mount, hot loop, prove the rules, real keystrokes, submit. */
async function round(page, n, keyCount) {
  const call = (method, ...args) => page.evaluate(([m, a]) => bench[m](...a), [method, args]);
  async function edit(action, state, text) {
    await call('expect', state);
    await action();
    return call('keyResult', state, text);
  }
  const { keyboard } = page;

  const mount = await call('mount', n, initial);
  const hot = await call('hotLoop');
  await call('show');
  await edit(() => keyboard.insertText(' '), 'empty', ' ');
  await edit(() => keyboard.insertText('ab'), 'short', ' ab');
  await edit(() => keyboard.press('c'), 'valid', ' abc');

  const keys = [];
  while (keys.length < keyCount) {
    keys.push(await edit(() => keyboard.press('Backspace'), 'short', ' ab'));
    keys.push(await edit(() => keyboard.press('c'), 'valid', ' abc'));
  }

  let submit;
  if (initial) {
    await call('expectSubmit');
    await keyboard.press('Enter');
    submit = await call('submitResult', 'abc', initial.trim());
  }
  await call('unmount');
  return { mount, hot, keys, submit };
}

const measure = () =>
  withBrowser(async (open, version) => {
    for (const lib of libs) {
      lib.page = await open(
        await bundle(
          `import { install } from './forms/page.jsx'; import form from ${JSON.stringify(lib.file)}; install(form)`,
        ),
      );
      await round(lib.page, 10, 2); // warm-up, discarded
    }
    const samples = [];
    await repeatWithin(opts.seconds, async (pass) => {
      for (const n of sizes) {
        for (const { name, page } of rotate(libs, pass)) {
          samples.push({ lib: name, n, fill: opts.fill, ...(await round(page, n, +opts.keys)) });
        }
      }
    });
    saveJson(opts.json, { opts, version, samples });
    return samples;
  });

const samples = opts.files.length ? loadSamples(opts.files) : await measure();
const groups = new Map();
for (const s of samples.toSorted((a, b) => a.n - b.n || a.lib.localeCompare(b.lib))) {
  const id = `${s.n} ${s.fill} ${s.lib}`;
  groups.set(id, [...(groups.get(id) ?? []), s]);
}
printTable(
  [...groups.values()].map((rounds) => {
    const all = (part, field) =>
      rounds.flatMap((r) => r[part] ?? []).map((item) => (field ? item[field] : item));
    const mid = (part, field) => fmt(median(all(part, field)));
    const spread = (part) =>
      `${mid(part, 'ms')} (${[0.25, 0.75].map((q) => fmt(quantile(all(part, 'ms'), q))).join('-')})`;
    return {
      N: rounds[0].n,
      fill: rounds[0].fill,
      library: rounds[0].lib,
      rounds: rounds.length,
      'mount ms (p25-p75)': spread('mount'),
      'key ms (p25-p75)': spread('keys'),
      'key total ms': mid('keys', 'totalMs'),
      'hot key ms': mid('hot'),
      'renders/key': median(all('keys', 'renders')),
      'submit ms': mid('submit', 'ms'),
      'submit total ms': mid('submit', 'totalMs'),
      'renders/submit': rounds[0].submit ? median(all('submit', 'renders')) : '-',
    };
  }),
);

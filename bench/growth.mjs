// Shows that time grows linearly with the input, and that a limit is refused quickly.
// node bench/growth.mjs [--dist=folder] [--only=pattern] [--all]. docs/limits.md gives the method.
import { spawnSync } from 'node:child_process';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';

const { values: options } = parseArgs({
  options: {
    dist: { type: 'string', default: fileURLToPath(new URL('../dist', import.meta.url)) },
    only: { type: 'string', default: '' },
    all: { type: 'boolean' },
    refusals: { type: 'boolean' },
  },
});
const load = (entry) => import(pathToFileURL(`${options.dist}/${entry}`));
const { jane, strictPolicy } = await load('index.js');
const rules = await load('rules/index.js');
const { phone } = await load('phone/index.js');
const text = await load('text/index.js');

const SIZES = [1000, 100_000, 1_000_000];
// Ten times the input takes 10 times as long if linear, and 100 times if quadratic.
const MAX_RATIO = 30;
// Twice the input: 2 if linear, 4 if quadratic.
const MAX_DOUBLING = 3;
// Under this, a ratio says more about caches and the timer than about the rule.
const NOISE_MS = 10;
const MAX_REFUSAL_MS = 50;

/** Text of about `size` code units. Joined, because `repeat` alone gives a rope that the first reader pays for. */
const near =
  (start, unit, end = '!') =>
  (size) =>
    [start, unit.repeat((size - start.length - end.length) / unit.length), end].join('');

/** An item counts as ten characters, so the largest of these is at the limit of 100,000 items. */
const items = (item) => (size) => Array.from({ length: size / 10 - 1 }, (_, index) => item(index));

const SHAPES = {
  letters: near('', 'a'),
  digits: near('', '1'),
  'only digits': near('', '1', ''),
  zeros: near('0.', '0', '1'),
  'digit groups': near('1', ',234', ',5'),
  'spaced digits': near('+', '1 '),
  'Arabic digits': near('', '٩'),
  'mathematical digits': near('', '𝟿'),
  'full-width digits': near('', '４'),
  'hex digits': near('0x', '1', 'g'),
  'octal digits': near('0o', '1', '9'),
  'binary digits': near('0b', '1', '2'),
  brackets: near('', '(', '1'),
  'inner spaces': near('a', ' ', 'b'),
  'double spaces': near('', 'a  '),
  'spaced words': near('example.com', ' aaaa'),
  'line breaks': near('', 'a\r\n'),
  'invisible marks': near('a', '\u200b', 'b'),
  dashes: near('', '- ', 'a'),
  'dotted name': near('', 'a.', '@'),
  'dotted host': near('a@', 'a-a.'),
  'long host': near('https://', 'a.', ' '),
  'long international host': near('https://', '字é', ' '),
  'long path': near('https://example.com', '/é/..', '\n!'),
  'many addresses': near('https://a.example/', '/http://a'),
  'named addresses': near('', 'a <a@'),
  'odd spaces': near('a', '\u00a0\t'),
  slashes: near('https:', '/\t', ' '),
  colons: near('', '1:'),
  'months and days': near('', '3 May '),
  'hours and minutes': near('', '1h30m'),
  'fraction of a second': near('2024-05-03T10:00:00.', '1'),
  accents: near('a', '\u0301\u0323'),
  flags: near('', '🇩🇪'),
  'joined emoji': near('', '👩\u200d'),
  'lone surrogates': near('', '\ud83d'),
  'open JSON arrays': near('', '['),
  'open JSON string': near('["', '\\n'),
  'padded JSON': near('[', '" aaaaa ",', '1]'),
  'padded items': items((index) => ` ${index} `),
  'blank items': items((index) => [null, '', undefined][index % 3]),
  'padded keys': (size) => Object.fromEntries(items((index) => [` k${index}`, index % 2 ? null : 1])(size)),
};

/** A factory throws for arguments that do not fit it, so it gets the first that it takes. */
function withArguments(factory, size) {
  for (const argument of [size / 2, 1, '.a', ['a'], /^[a-z]+$/, 1n, new Date(0)]) {
    try {
      return factory(argument);
    } catch {
      continue;
    }
  }
  throw new Error(`No arguments fit ${factory.name}.`);
}

const OWN_ARGUMENTS = {
  trimChars: ['-a1'],
  boundaryRule: [['a', 'b'], () => true, { message: 'Check these.' }],
  conditionallyRequired: ['a', true, 'b'],
};

function callerOf(name, exported, size) {
  const isRule = Object.keys(exported).some((key) => key.startsWith('~') && key !== '~factory');
  const own = OWN_ARGUMENTS[name];
  const rule = isRule ? exported : own ? exported(...own) : withArguments(exported, size);
  if (rule['~normalizer']) return (value) => rule(value, 'lax');
  if (!rule['~boundary']) return rule;
  const across = own ? rule : exported('a', 'b');
  const field = (final) => ({ final, decision: { code: 'accept' } });
  return (value) => across({ fields: { a: field(value), b: field(value) } });
}

const analysed = (definition) => (value) =>
  definition.deep({ keys: true }).withReplay().withExplain().run(value);

/** For each name, what to call for an input of a size. */
const SUBJECTS = {
  ...Object.fromEntries(
    Object.entries(rules).map(([name, exported]) => [name, (size) => callerOf(name, exported, size)]),
  ),
  'parseNumeric, de, EUR': () => (value) => rules.parseNumeric(value, '$', { locale: 'de', currency: 'EUR' }),
  'parseNumeric, kg': () => (value) => rules.parseNumeric(value, '$', { unit: 'kg' }),
  'parseTime, ja': () => (value) => rules.parseTime(value, '$', { locale: 'ja' }),
  'parseMonth, fr': () => (value) => rules.parseMonth(value, '$', { locale: 'fr' }),
  'parseDate, fr': () => (value) => rules.parseDate(value, '$', { locale: 'fr' }),
  'parseUrlString, ftp': () => (value) => rules.parseUrlString(value, '$', { protocols: ['ftp'] }),
  'phone, GB': () => (value) => phone(value, '$', { country: 'GB' }),
  'text: trimChars, tokens': () => (value) => text.trimChars(value, ['aa', '- '], { caseSensitive: false }),
  'text: fullTrim, separators': () => (value) => text.fullTrim(value, '-.'),
  'text: trimDeep': () => (value) => text.trimDeep(value, { keys: true }),
  'pipeline: lax, deep, analysis': () => analysed(jane.custom().lax()),
  'pipeline: strictPolicy, deep': () => analysed(jane.custom().withPolicy(strictPolicy)),
  'pipeline: JSON, deep, analysis': () => analysed(jane.field().parse('json')),
};

/**
 * The best of some runs, in ms. Other processes inflate the clock's time, and the garbage
 * collector's threads inflate CPU time, so the lesser of the two counts.
 */
async function fastest(work, runs) {
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    const cpuBefore = process.cpuUsage();
    const start = performance.now();
    const pending = work();
    if (pending instanceof Promise) await pending;
    const elapsed = performance.now() - start;
    const { user, system } = process.cpuUsage(cpuBefore);
    // Some systems count CPU time in ticks, and give 0 for a short run.
    best = Math.min(best, elapsed, (user + system) / 1000 || Infinity);
  }
  return best;
}

/**
 * Between the two larger sizes a run outgrows the caches and the young heap, which alone can cost
 * 4 times more per character. So a steep ratio is tried again over one doubling beyond that step.
 */
async function isSteep([, middle, large], callerFor, make) {
  if (large < NOISE_MS || large / middle <= MAX_RATIO) return false;
  if (large === Infinity) return true;
  const sizes = [SIZES[2] / 2, SIZES[2]];
  const [half, whole] = await measure(sizes.map(callerFor), sizes.map(make), [5, 5]);
  return whole / half > MAX_DOUBLING;
}

async function measure(calls, inputs, runs) {
  const times = [];
  for (const [at, input] of inputs.entries()) {
    // What takes seconds already would take minutes at the next size.
    times.push(times.at(-1) > 3000 ? Infinity : await fastest(() => calls[at](input), runs[at]));
  }
  return times;
}

async function growth() {
  const inputs = Object.entries(SHAPES).map(([shape, make]) => [shape, SIZES.map(make)]);
  const rows = [];
  for (const [name, callerFor] of Object.entries(SUBJECTS)) {
    if (!new RegExp(options.only).test(name)) continue;
    if (process.stderr.isTTY) process.stderr.write(`${name.padEnd(40)}\r`);
    const calls = SIZES.map(callerFor);
    const results = [];
    for (const [shape, sized] of inputs) {
      const times = await measure(calls, sized, [1, 2, 1]);
      results.push({ name, shape, sized, times, steep: await isSteep(times, callerFor, SHAPES[shape]) });
    }
    const steep = results.filter((row) => row.steep);
    const slowest = results.reduce((a, b) => (b.times[2] > a.times[2] ? b : a));
    if (!steep.length) slowest.times = await measure(calls, slowest.sized, [9, 3, 2]);
    rows.push(...(steep.length ? steep : [slowest]));
  }

  rows.sort((a, b) => b.times[2] - a.times[2]);
  const shown = rows.filter(({ times, steep }) => options.all || steep || times[2] > NOISE_MS);
  console.log('| Rule | Slowest input | 1,000 | 100,000 | 1,000,000 | Growth |\n|---|---|--:|--:|--:|--:|');
  for (const { name, shape, times, steep } of shown) {
    const ratio = `${(times[2] / times[1]).toFixed(0)}×${steep ? ' NOT LINEAR' : ''}`;
    console.log(`| ${[name, shape, ...times.map((ms) => ms.toFixed(2)), ratio].join(' | ')} |`);
  }
  const steepCount = rows.filter((row) => row.steep).length;
  console.log(`\nTimes in ms, on ${inputs.length} kinds of input. Not linear: ${steepCount}.`);
  console.log(`${rows.length - shown.length} more take under ${NOISE_MS} ms at the largest size.\n`);
  return !steepCount;
}

async function refusals() {
  const guests = jane.form({ guests: jane.list(jane.group({ name: jane.field() })) });
  const nested = (levels, wrap) => Array.from({ length: levels }).reduce(wrap, 0);
  const cases = {
    '10,000,000 characters': [jane.field().email(), () => near('', 'a')(1e7)],
    'Nesting 100,000 deep': [jane.custom().deep(), () => nested(1e5, (inner) => [inner])],
    'JSON text nested 10,000 deep': [jane.field().parse('json'), () => '['.repeat(1e4) + ']'.repeat(1e4)],
    'JSON text nested 500,000 deep': [jane.field().parse('json'), () => '['.repeat(5e5) + ']'.repeat(5e5)],
    '1,000,000 items': [jane.custom().deep(), () => new Array(1e6).fill('a')],
    '100,001 keys': [jane.custom().deep(), () => Object.fromEntries(items((at) => [`k${at}`, 1])(1e6 + 20))],
    '2^60 paths to one value': [jane.custom().deep(), () => nested(60, (inner) => [inner, inner])],
    '1,000,000 rows': [guests, () => ({ guests: new Array(1e6).fill({ name: 'a' }) })],
    '`guests[99999999].name`': [guests, () => new URLSearchParams({ 'guests[99999999].name': 'a' })],
  };
  let passed = true;
  console.log('| Refusal, 256 MB heap | ms |\n|---|--:|');
  for (const [name, [definition, make]] of Object.entries(cases)) {
    const input = make();
    const isRefused = (await definition.run(input)).issues?.[0].code === 'value.is.too-large';
    const ms = await fastest(() => definition.run(input), 5);
    const fault = !isRefused ? ' NOT REFUSED' : ms > MAX_REFUSAL_MS ? ' TOO SLOW' : '';
    console.log(`| ${name} | ${ms.toFixed(2)}${fault} |`);
    passed &&= !fault;
  }
  return passed;
}

function refusalsInSmallHeap() {
  const args = ['--max-old-space-size=256', import.meta.filename, '--refusals', `--dist=${options.dist}`];
  return spawnSync(process.execPath, args, { stdio: 'inherit' }).status === 0;
}

const verdicts = options.refusals ? [await refusals()] : [await growth(), refusalsInSmallHeap()];
process.exitCode = verdicts.every(Boolean) ? 0 : 1;

import fc from 'fast-check';
import { jane, laxPolicy, strictPolicy, type Definition, type JaneIssue, type Pipeline } from 'jane-forms';
import { describe, expect, it } from 'vitest';
import { isSame } from '../../src/core/values/same.js';
import { catalog, rulesOf } from './catalog.js';
import { forAnyValue, HOSTILE, isHuge, toJson } from './hostile.js';

const analysed = (start: Pipeline) =>
  start
    .withDiff()
    .withExplain()
    .withReplay()
    .withTelemetry(() => {});

const SETTINGS: Record<string, (start: Pipeline) => Definition> = {
  moderate: (start) => start,
  strict: (start) => start.strict(),
  lax: (start) => analysed(start.lax()),
  secret: (start) => analysed(start.secret()),
  'moderate, deep': (start) => analysed(start.deep({ keys: true })),
  'strict, deep': (start) => start.strict().deep(),
  'lax, deep': (start) => analysed(start.lax().deep({ keys: true })),
  'laxPolicy, scan': (start) => start.withPolicy(laxPolicy).scan(),
  'strictPolicy, deep': (start) => start.withPolicy(strictPolicy).deep(),
};
const anySetting = fc.constantFrom(...Object.keys(SETTINGS));

/** Each way to start, and how a value is put to it. */
const STARTS: Record<string, [start: () => unknown, wrap?: (value: unknown) => unknown]> = {
  value: [() => jane.value(undefined)],
  field: [() => jane.field()],
  custom: [() => jane.custom().optional()],
  checkbox: [() => jane.checkbox()],
  choice: [() => jane.choice(['a', 2, true])],
  choices: [() => jane.choices(['a', 2, true])],
  file: [() => jane.file()],
  files: [() => jane.files()],
  form: [() => jane.form({ a: jane.custom().optional(), b: jane.field().optional() })],
  list: [() => jane.list(jane.custom().optional())],
  'field in a row of a form': [
    () => jane.form({ rows: jane.list(jane.group({ a: jane.custom(), b: jane.checkbox() }).optional()) }),
    (a) => ({ rows: [{ a }, a] }),
  ],
};

const summarize = (issues?: readonly JaneIssue[]) =>
  issues?.map(({ path, code, userMessage }) => `${path} ${code} ${userMessage}`);

/** Where a value cannot be read, there is no telling whether it is the same. */
function sameOrUnreadable(a: unknown, b: unknown) {
  try {
    return isSame(a, b);
  } catch {
    return true;
  }
}

/** Whether JSON gives the value back. It has no way to write a cycle, a file, a bigint or `NaN`. */
function isJson(value: unknown) {
  try {
    return isSame(JSON.parse(JSON.stringify(value)), value);
  } catch {
    return false;
  }
}

async function expectSound(definition: Definition, input: unknown, setting: string, rule = '') {
  const checked = definition.check(input);
  const ran = await definition.run(input);
  expect([ran.ok, summarize(ran.issues)], setting).toEqual([checked.ok, summarize(checked.issues)]);
  expect(sameOrUnreadable(ran.value, checked.value), `${setting}: run and check`).toBe(true);
  expect(JSON.parse(toJson(checked)).ok).toBe(checked.ok);
  expect(JSON.parse(toJson(ran)).ok).toBe(checked.ok);
  if (!checked.ok) return;

  const output = checked.value;
  // Exception: a quoted JSON string gives text, which would be read as JSON again.
  if (rule === 'parseJsonString' && typeof output === 'string') return;
  // Exception: scan saw text and now sees a number or date, which strictPolicy may refuse (a day in 1950).
  if (setting.startsWith('strictPolicy') && rule.startsWith('parse') && typeof input === 'string') return;

  const again = definition.check(output);
  // Exception: without `deep`, normalization sees the text and not what was parsed from it.
  const wasOutOfReach =
    /^parse(Json|Object|Array)/.test(rule) && typeof input === 'string' && /^lax(?!, deep)/.test(setting);
  // Exception: flattenOneLevel takes away one level each time.
  const flattens = (/^lax(?!, deep)/.test(setting) || rule === 'flattenOneLevel') && hasArrayInArray(output);
  if (wasOutOfReach || flattens) return;
  expect(summarize(again.issues), `${setting}: its own output`).toBeUndefined();
  expect(sameOrUnreadable(again.value, output), `${setting}: its own output`).toBe(true);

  if (!isJson(output) && !/^parse(Iso)?Date/.test(rule)) return;
  const revived = definition.check(output === undefined ? output : JSON.parse(JSON.stringify(output)));
  expect([revived.ok, toJson(revived.value)], `${setting}: after JSON`).toEqual([true, toJson(output)]);
}

function hasArrayInArray(root: unknown) {
  const reached = new Set([root]);
  for (const value of reached) {
    try {
      const items = typeof value === 'object' && value ? Object.values(value) : [];
      if (Array.isArray(value) && items.some(Array.isArray)) return true;
      for (const item of items) reached.add(item);
    } catch {
      continue;
    }
  }
  return false;
}

const METHODS = { validator: 'validate', normalizer: 'normalize', parser: 'parse' } as const;

describe('for any value, check and run agree, results survive JSON, and output is accepted unchanged', () => {
  // Scans have no method of their own: they run in the strict settings.
  it.each(catalog.filter(({ stage }) => stage in METHODS))('with $name', ({ name, rule, stage }) => {
    const method = METHODS[stage as keyof typeof METHODS];
    const seed = catalog.findIndex((entry) => entry.name === name);
    const numRuns = stage === 'validator' ? 25 : 200;
    const place = fc.tuple(fc.constantFrom('value', 'value', 'field'), anySetting);
    return forAnyValue({ seed, numRuns }, place, (value, [start, setting]) => {
      const ruled = (STARTS[start]![0]() as Record<string, (rule: unknown) => Pipeline>)[method]!(rule);
      return expectSound(SETTINGS[setting]!(ruled), value, setting, name);
    });
  });

  it.each(rulesOf('boundary'))('in a form with $name', ({ rule }) => {
    const form = jane.form(
      { a: jane.custom().optional(), b: jane.custom().optional() },
      { rules: [rule as never] },
    );
    return forAnyValue({ seed: 1, numRuns: 100 }, fc.tuple(anySetting, fc.boolean()), (a, [setting, both]) =>
      expectSound(SETTINGS[setting]!(form as never), both ? { a, b: a } : { a }, setting),
    );
  });

  describe.each(Object.keys(STARTS))('in a %s', (name) => {
    const [start, wrap = (value: unknown) => value] = STARTS[name]!;
    const test = (value: unknown, setting: string) =>
      expectSound(SETTINGS[setting]!(start() as Pipeline), wrap(value), setting);
    const names = Object.keys(HOSTILE);

    it.each(Object.keys(SETTINGS))('%s', (setting) =>
      forAnyValue(
        { seed: 1, numRuns: 40, named: names.filter((key) => !isHuge(key)) },
        fc.constant(setting),
        test,
      ),
    );
  });

  it.each(['value', 'form', 'list'])('in a %s that is past a limit', (name) =>
    forAnyValue(
      { seed: 1, numRuns: 1, named: Object.keys(HOSTILE).filter(isHuge) },
      anySetting,
      (value, setting) => expectSound(SETTINGS[setting]!(STARTS[name]![0]() as Pipeline), value, setting),
    ),
  );
});

it('reads any text and file in posted data', () => {
  const form = jane.form({
    a: jane.list(jane.group({ b: jane.choices(['a']) })),
    b: jane.field().optional(),
  });
  const name = fc.string({ unit: fc.constantFrom('a', 'b', '.', '[', ']', '[0]', '[1]', '-1', '__proto__') });
  const entry = fc.tuple(name, fc.constantFrom('a', ' ', '\ud800', new File([], '')));
  return fc.assert(
    fc.asyncProperty(fc.array(entry), anySetting, (entries, setting) => {
      const data = new FormData();
      for (const [key, value] of entries) data.append(key, value);
      return expectSound(SETTINGS[setting]!(form as never), data, setting);
    }),
    { seed: 1, numRuns: 200 },
  );
});

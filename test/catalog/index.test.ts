import { describe, expect, test } from 'vitest';
import { allRules as rules, argumentsOf, isFactory, joinArguments, ruleOf } from '../../catalog/chain.js';
import { MODES } from '../../catalog/entry.js';
import { catalog, entryOf } from '../../catalog/index.js';
import { readArguments, readValue } from '../../catalog/notation/read.js';
import { messagesOf, runExample, runInMode } from '../../catalog/run.js';
import { parsers } from '../../src/rules/parse/by-name.js';

const BRANDS = {
  scan: '~scan',
  normalize: '~normalizer',
  parse: '~parser',
  validate: '~validator',
  boundary: '~boundary',
};

test('every exported rule has exactly one entry, and every entry is exported', () => {
  const names = catalog.flatMap(({ name, aliases }) => [name, ...aliases]);
  expect(names.toSorted()).toEqual(Object.keys(rules).toSorted());
});

test('an alias is the very rule whose entry it finds', () => {
  for (const [name, rule] of Object.entries(rules)) expect(ruleOf(entryOf(name)), name).toBe(rule);
});

test('every parser is listed under the name that parse() takes', () => {
  const listed = catalog
    .filter(({ stage, from }) => stage === 'parse' && !from)
    .map((entry) => [entry.parserName, ruleOf(entry)]);
  expect(Object.fromEntries(listed)).toEqual(parsers);
});

describe.for(catalog.map((entry) => [entry.name, entry] as const))('%s', ([, entry]) => {
  for (const example of entry.examples) {
    test(`gives ${example.output ?? example.code ?? 'no event'} for ${example.value}`, () => {
      const { events, step } = runExample(entry, example);
      if (example.code) expect(events.map(({ code }) => code)).toContain(example.code);
      else expect(events).toEqual([]);
      expect(step && [step.nextValue]).toStrictEqual(example.output && [readValue(example.output)]);
    });
  }

  test('lists the codes that its examples give, and no others, each with a message', () => {
    const given = entry.examples.flatMap((example) =>
      runExample(entry, example).events.map(({ code }) => code),
    );
    expect(new Set(entry.codes)).toEqual(new Set(given));
    for (const { messages } of messagesOf(entry)) expect(messages).not.toEqual([]);
  });

  test('is a rule of the stage that it is listed under', () => {
    const args = readArguments(joinArguments(argumentsOf(entry)));
    expect(isFactory(entry) ? ruleOf(entry)(...args) : ruleOf(entry)).toHaveProperty(BRANDS[entry.stage]);
  });

  if (entry.stage === 'scan' || entry.stage === 'normalize') {
    test('runs in the modes that it lists, and in no other', async () => {
      const [first] = entry.examples;
      const args = joinArguments(argumentsOf(entry, first));
      for (const mode of MODES) {
        const { events, value } = await runInMode(entry, readValue(first.value), args, mode);
        // In lax mode another normalizer may have done a requested one's work already.
        const acted = entry.isRequested
          ? value === readValue(first.output)
          : events.some(({ code }) => code === first.code);
        expect(acted, mode).toBe(entry.modes.includes(mode));
      }
    });
  }
});

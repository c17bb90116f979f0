import fc from 'fast-check';
import { expect, it } from 'vitest';
import { validatorLogic } from '../../../src/core/contracts/validator.js';
import * as rules from '../../../src/rules/validate/index.js';
import { messageOf } from './verdicts.js';

const DAY = new Date('2024-05-03');
const ARGUMENTS = [
  [
    1,
    'minLength maxLength charsEqual min max moreThan lessThan multipleOf maxDecimals minAge weekday arrayMinItems arrayMaxItems arrayLength itemsEqual minKeys maxKeys maxSize includes excludes deepEquals hasValue',
  ],
  ['.a', 'startsWith endsWith hasKey accept'],
  [['a'], 'oneOf notOneOf hasKeys missingKey onlyKeys keysEqual'],
  [/a/, 'matches'],
  [1n, 'bigintMin bigintMax bigintEquals'],
  [DAY, 'notBefore notAfter tooEarly tooLate sameDay sameMonth sameYear'],
] as const;

const catalog = Object.entries(rules).map(([name, rule]) => {
  const argument = ARGUMENTS.find(([, names]) => names.split(' ').includes(name))?.[0];
  const made = argument === undefined ? rule : Reflect.apply(rule, undefined, [argument, 'Ours.']);
  return { name, argument, made, logic: validatorLogic(made)! };
});

it('exports only validators and their factories', () => {
  expect(catalog.filter(({ logic }) => !logic)).toEqual([]);
});

it("takes the developer's message as the last argument of every factory", () => {
  for (const { name, argument, made } of catalog) {
    if (argument !== undefined) expect(messageOf(made, Symbol()), name).toBe('Ours.');
  }
});

it('lets no policy excuse a wrong type', () => {
  for (const { name, logic } of catalog) expect(logic.type.mismatch(Symbol()).firm, name).toBe(true);
});

it('answers any value with at most one error', () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
  });
  fc.assert(
    fc.property(anything, (value) =>
      catalog.every(({ made }) =>
        ['', 'error'].includes(
          made(value)
            .map((event: { kind: string }) => event.kind)
            .join(),
        ),
      ),
    ),
    { seed: 1, numRuns: 200 },
  );
});

it('makes each alias the very same rule', () => {
  expect([
    rules.isEmail,
    rules.isPort,
    rules.noEmptyStringItems,
    rules.missingKey,
    rules.itemsEqual,
    rules.dateNowRequired,
    rules.tooLate,
    rules.tooEarly,
  ]).toEqual([
    rules.email,
    rules.port,
    rules.noEmptyStrings,
    rules.hasKeys,
    rules.arrayLength,
    rules.isToday,
    rules.notAfter,
    rules.notBefore,
  ]);
});

it('suggests a fitting control', () => {
  const hinted = [
    rules.email,
    rules.isPhone,
    rules.isUrl,
    rules.numString,
    rules.accept(['.CSV', 'image/*']),
  ];
  expect(hinted.map((rule) => validatorLogic(rule)?.hints)).toEqual([
    { inputMode: 'email' },
    { type: 'tel' },
    { inputMode: 'url' },
    { inputMode: 'numeric' },
    { accept: '.csv,image/*' },
  ]);
});

it('marks the rules that only count items', () => {
  expect(
    catalog
      .filter(({ logic }) => logic.countsOnly)
      .map(({ name }) => name)
      .sort(),
  ).toEqual(['array', 'arrayLength', 'arrayMaxItems', 'arrayMinItems', 'itemsEqual', 'nonEmptyArray']);
});

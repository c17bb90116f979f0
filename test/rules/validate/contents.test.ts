import { expect, it } from 'vitest';
import * as rules from '../../../src/rules/validate/index.js';
import { codesOf, verdictsFor } from './verdicts.js';

const dataRule = verdictsFor('object.not.plain-object', [new Date(0), new Map(), new Set()]);
const containerRule = verdictsFor('object.has.missing-value', ['a', null, new Map()]);

function wrapped(depth: number, wrap: (inner: unknown) => unknown) {
  let value: unknown = 'core';
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

function ring(length: number) {
  const links = Array.from({ length }, () => ({ next: {} }));
  links.forEach((link, index) => (link.next = links[(index + 1) % length]!));
  return links[0];
}

dataRule(
  'deepEquals compares contents',
  rules.deepEquals({ a: [NaN], b: new Date(0) }),
  [{ b: new Date(0), a: [NaN] }],
  'object.not.deeply-equal',
  [{ a: [NaN] }, { a: [NaN], b: new Date(1) }, { a: { 0: NaN }, b: new Date(0) }, { a: [NaN], c: 1 }, 1],
);
dataRule('deepEquals takes primitives', rules.deepEquals(1), [1], 'object.not.deeply-equal', [
  '1',
  null,
  [1],
]);
containerRule(
  'hasValue searches at any depth',
  rules.hasValue({ a: 1 }),
  [[{ a: 1 }], { x: [{ y: { a: 1 } }] }],
  'value.not.found',
  [[], { x: { a: 2 } }],
);

it('follows deep nesting without recursion', () => {
  const deep = () => wrapped(20_000, (inner) => [inner]);
  expect(codesOf(rules.deepEquals(deep()), deep())).toEqual([]);
  expect(codesOf(rules.hasValue('core'), deep())).toEqual([]);
});

it('visits a shared reference once', () => {
  const shared = () => wrapped(60, (inner) => [inner, inner]);
  expect(codesOf(rules.deepEquals(shared()), shared())).toEqual([]);
  expect(codesOf(rules.hasValue('other'), shared())).toEqual(['value.not.found']);
});

it('ends on cycles of different lengths', () => {
  expect(codesOf(rules.deepEquals(ring(1)), ring(2))).toEqual([]);
  expect(codesOf(rules.hasValue(1), ring(3))).toEqual(['value.not.found']);
});

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { findTooNew } from '../scripts/floor/too-new.mjs';

const TOO_NEW = [
  ['js', '{ using a = open(); }', 'syntax'],
  ['js', 'export const a = /[a--b]/v;', 'RegExp.unicodeSets'],
  ['ts', "new RegExp('a', 'v');", 'RegExp.unicodeSets'],
  ['ts', 'new RegExp(`(?i:${1})`);', 'regular_expressions.modifier'],
  ['js', 'Object.groupBy([], String);', 'Object.groupBy'],
  ['ts', 'const { withResolvers } = Promise;', 'Promise.withResolvers'],
  ['ts', '(list: readonly number[] | undefined) => list?.toSorted();', 'Array.toSorted'],
  ['js', 'new Set().union(new Set());', 'Set.union'],
  ['ts', 'new Map().keys().map(String);', 'Iterator.map'],
  ['ts', "new Intl.Segmenter('en');", 'Intl.Segmenter'],
  ['ts', "const a: Intl.NumberFormatOptions = { roundingMode: 'ceil' };", 'roundingMode'],
  ['js', "URL.canParse('a');", 'URL.canParse'],
  ['ts', '(box: HTMLInputElement) => box.checkVisibility();', 'Element.checkVisibility'],
  ['ts', '(box: Element) => box.checkVisibility?.({ opacityProperty: true });', 'opacityProperty'],
  ['ts', 'requestIdleCallback(() => {});', 'Window.requestIdleCallback'],
  ['ts', "document.body.addEventListener('scrollend', () => {});", 'scrollend_event'],
  ['ts', "const A = 'p:has(a)'; document.querySelector(A);", 'selectors.has'],
  ['tsx', "<p style={{ textWrap: 'balance' }} />;", 'text-wrap'],
  ['tsx', '<p popover="auto" />;', 'popover'],
  ['ts', '() => !Intl.Segmenter; () => new Intl.Segmenter();', 'Intl.Segmenter'],
];

const FINE = [
  ['ts', "Object.hasOwn({}, 'a'); [1].findLast(Boolean); /(?<=a)\\p{L}/u;"],
  ['ts', '(form: HTMLFormElement, button: HTMLElement) => new FormData(form, button);'],
  ['ts', '({ toSorted() {} }).toSorted();'],
  ['ts', '(box: Element) => box.checkVisibility?.({ checkVisibilityCSS: true });'],
  ['ts', "() => { if (!Intl.Segmenter) return; new Intl.Segmenter().segment('a'); };"],
  ['js', "if (typeof requestIdleCallback === 'function') requestIdleCallback(() => {});"],
];

let folder: string;
let faults: string[];

const pathOf = (sample: string[]) => join(folder, `${[...TOO_NEW, ...FINE].indexOf(sample)}.${sample[0]}`);
const faultsOf = (sample: string[]) => faults.filter((fault) => fault.startsWith(pathOf(sample)));

beforeAll(() => {
  // In the checkout, where React's types are found.
  mkdirSync('node_modules/.cache', { recursive: true });
  folder = mkdtempSync(resolve('node_modules/.cache/floor-'));
  const samples = [...TOO_NEW, ...FINE];
  for (const sample of samples) writeFileSync(pathOf(sample), `${sample[1]}\nexport {};`);
  faults = findTooNew(samples.map(pathOf));
}, 60_000);

afterAll(() => rmSync(folder, { recursive: true }));

test.for(TOO_NEW)('the browser floor refuses, in %s, %s', (sample) => {
  expect(faultsOf(sample)).toContainEqual(expect.stringContaining(sample[2]));
});

test.for(FINE)('the browser floor allows, in %s, %s', (sample) => {
  expect(faultsOf(sample)).toEqual([]);
});

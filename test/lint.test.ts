import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['an import cycle', 'src/store/tree.ts', "export { derive } from './derive.js';", 'import-x/no-cycle'],
  [
    'a DOM global in the store',
    'src/store/tree.ts',
    'export const a = HTMLElement;',
    'no-restricted-globals',
  ],
  [
    'one behind globalThis',
    'src/store/tree.ts',
    'export const a = globalThis.document;',
    'no-restricted-globals',
  ],
  ['a DOM global in a hook', 'src/react/props.ts', 'export const a = document;', 'no-restricted-globals'],
  [
    'the page in the store',
    'src/store/tree.ts',
    "export type { Slot } from '../dom/state.js';",
    'no-restricted-imports',
  ],
  [
    'the inspector in a hook',
    'src/react/props.ts',
    "export type { Report } from '../devtools/report/report.js';",
    'no-restricted-imports',
  ],
  ['React in src/dom', 'src/dom/press.ts', "export type { Ref } from 'react';", 'no-restricted-imports'],
])('lint refuses %s', async (_, filePath, code, rule) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual([expect.stringContaining(rule)]);
});

// Jest runs this with no configuration. check-package.mjs writes entries.json.
/* eslint-disable @typescript-eslint/no-require-imports -- This file is CommonJS on purpose. */
const { expect, test } = require('@jest/globals');
const { jane } = require('jane-forms');
const { useJaneField } = require('jane-forms/react');
const { createElement } = require('react');
const { renderToString } = require('react-dom/server');

test.each(require('./entries.json'))('%s loads', (entry) => {
  expect(Object.keys(require(entry))).not.toEqual([]);
});

test('a definition checks, in the words of a pack', () => {
  const messages = require('jane-forms/locales/de').default;
  expect(jane.field().parse('integer').check(' 42 ').value).toBe(42);
  expect(jane.field().check('', { messages }).issues[0].userMessage).toBe('Füllen Sie dieses Feld aus.');
});

test('a hook renders', () => {
  const Box = () => createElement('input', useJaneField(jane.field(), { defaultValue: 'Ada' }).inputProps);
  expect(renderToString(createElement(Box))).toContain('value="Ada"');
});

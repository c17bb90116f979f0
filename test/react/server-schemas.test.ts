import { jane } from 'jane-forms';
import { useJaneField, useJaneForm, useJaneFormState } from 'jane-forms/react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, it, vi } from 'vitest';

const name = jane.field();
const rowsOf = (cell) => jane.list(jane.group({ name: cell }));
const values = { name: 'Ada', rows: [{ name: 'Bo' }] };

function spySchema() {
  const validate = vi.fn((value) => Promise.resolve({ value }));
  return { validate, schema: { '~standard': { version: 1, vendor: 'app', validate } } };
}

it.each([
  ['a field', (schema) => jane.form({ name: name.schema(schema) })],
  ['the form', (schema) => jane.form({ name }).schema(schema)],
  ['a list', (schema) => jane.form({ rows: rowsOf(name).schema(schema) })],
  ['a cell', (schema) => jane.form({ rows: rowsOf(name.schema(schema)) })],
])('a server renders a schema on %s as pending, and does not call it', (_, define) => {
  const { validate, schema } = spySchema();
  function App(options) {
    const form = useJaneForm(define(schema), options);
    return useJaneFormState(form, ({ isPending, isValid }) => `pending ${isPending}, valid ${isValid}`);
  }
  const lastResult = { issues: { $: 'Try later.' }, metadata: { raw: values } };
  for (const options of [{ defaultValues: values }, { lastResult }])
    expect(renderToString(createElement(App, options))).toBe('pending true, valid false');
  expect(validate).not.toHaveBeenCalled();
});

it('a server renders a schema on a field alone as pending, and does not call it', () => {
  const { validate, schema } = spySchema();
  const App = () => useJaneField(name.schema(schema), { defaultValue: 'Ada' }).status;
  expect(renderToString(createElement(App))).toBe('pending');
  expect(validate).not.toHaveBeenCalled();
});

import { act, render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneField, useJaneForm, useJaneFormState, useJaneList } from 'jane-forms/react';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { renderConcurrently } from './concurrent.js';
import { box, button, Field, Form, renderForm } from './fields.js';

const judge = (value) =>
  JSON.stringify(value).includes('root') ? { issues: [{ message: 'Taken.' }] } : { value };
const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'app', validate } });
const name = jane.field();

describe.each([
  ['answers at once', judge],
  // Not an `async` function, so nothing tells beforehand that it will ask a server.
  ['returns a promise', (value) => Promise.resolve(judge(value))],
])('a schema that %s', (_, answer) => {
  const defaultValues = { name: 'root', rows: [{ name: 'root' }] };
  const rows = jane.list(jane.group({ name }));
  const PLACES = [
    ['a field', (schema) => jane.form({ name: name.schema(schema) })],
    ['the form', (schema) => jane.form({ name }).schema(schema)],
    ['a list', (schema) => jane.form({ name, rows: rows.schema(schema) })],
    ['a cell', (schema) => jane.form({ name, rows: jane.list(jane.group({ name: name.schema(schema) })) })],
  ];

  it.each(PLACES)('on %s is called only outside renders, and blocks the submit', async (_, define) => {
    let isRendering = false;
    const setRendering = (to) => void (isRendering = to);
    const [calls, onSubmit] = [[], vi.fn()];
    const validate = (value) => (calls.push(isRendering), answer(value));
    function App({ locale }) {
      setRendering(true);
      const form = useJaneForm(define(schemaOf(validate)), { defaultValues, onSubmit, locale });
      useJaneFormState(form, ({ issues }) => issues.length);
      useJaneField(form.fields.name);
      setRendering(false);
      return (
        <Form form={form}>
          <Field field={form.fields.name} />
        </Form>
      );
    }
    const { rerender } = await act(async () => render(<App />, { wrapper: StrictMode }));
    await act(async () => rerender(<App locale="de" />));
    await user.type(box('Name'), 's{Enter}');
    expect(new Set(calls)).toEqual(new Set([false]));
    expect(screen.getByText(/Taken/)).toBeVisible();
    expect(onSubmit).not.toHaveBeenCalled();
  });

  it.each(PLACES)('that a transition brings to %s waits for the commit', async (_, define) => {
    const validate = vi.fn(answer);
    const { suspend, form } = renderConcurrently({
      definition: jane.form({ rows: jane.list(jane.group({ other: name.optional() })) }),
      view: ({ fields }) => fields.rows && <Rows list={fields.rows} />,
      defaultValues,
    });
    const arrive = await suspend({ definition: define(schemaOf(validate)) });
    expect(validate).not.toHaveBeenCalled();
    await arrive();
    expect(form().store.getState()).toMatchObject({ isPending: false, issues: [{ userMessage: 'Taken.' }] });
  });

  it('on a field alone is pending in the first render, and then answers', async () => {
    const validate = vi.fn(answer);
    const seen = vi.fn();
    function App() {
      const { status } = useJaneField(name.schema(schemaOf(validate)), { defaultValue: 'root' });
      seen(status, validate.mock.calls.length);
      return status;
    }
    const { container } = await act(async () => render(<App />));
    expect(seen).toHaveBeenNthCalledWith(1, 'pending', 0);
    expect(container).toHaveTextContent('invalid');
  });

  it('lets a default that it accepts be sent by the first press', async () => {
    const { sent } = renderForm(jane.form({ name: name.schema(schemaOf(answer)) }), {
      defaultValues: { name: 'Ada' },
    });
    await act(async () => button('Send').click());
    expect(sent()).toEqual([{ name: 'Ada' }]);
  });
});

const Rows = ({ list }) => useJaneList(list).rows.length;

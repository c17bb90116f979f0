import { render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { JaneProvider, useJaneField, useJaneForm, useJaneFormState, useJaneList } from 'jane-forms/react';
import { StrictMode, useEffect } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { box, button, Field, Form, pause, renderForm } from './fields.js';

const named = jane.form({ name: jane.field() });

describe('the object that useJaneForm returns', () => {
  it.each([
    ['outside the component', () => named],
    ['inline', () => jane.form({ name: jane.field().refine((name) => name !== 'root') })],
    [
      'inline, with a list of groups',
      () => jane.form({ name: jane.field(), rows: jane.list(jane.group({ a: jane.field() })) }),
    ],
  ])('does not run an effect that resets again, with a definition %s', async (_, define) => {
    function Dialog({ open }) {
      const form = useJaneForm(define(), { defaultValues: { name: '', rows: [{}] }, onSubmit: () => {} });
      useEffect(() => form.reset(), [open, form]);
      return <Field field={form.fields.name} />;
    }
    const App = ({ open }) => (
      <JaneProvider messages={{ 'value.is.required': () => 'Needed.' }}>
        <Dialog open={open} />
      </JaneProvider>
    );
    const { rerender } = render(<App open />, { wrapper: StrictMode });
    await user.type(box('Name'), 'Ada');
    rerender(<App open />);
    expect(box('Name')).toHaveValue('Ada');
    rerender(<App open={false} />);
    expect(box('Name')).toHaveValue('');
  });

  it('outlasts typing, new defaults, a new locale and new callbacks', async () => {
    const { form, update } = renderForm(named);
    const before = form();
    await user.type(box('Name'), 'Ada');
    update({ defaultValues: { name: 'Bo' }, locale: 'de', onSubmit: () => {}, onInvalid: () => {} });
    expect(form()).toBe(before);
  });

  it('is new after a submit, with the same handles and functions', async () => {
    const { form } = renderForm(named);
    const before = form();
    await user.click(button('Send'));
    expect(form()).not.toBe(before);
    expect([before.submitCount, form().submitCount]).toEqual([0, 1]);
    for (const key of ['fields', 'store', 'submit', 'validate', 'reset', 'setValues', 'setIssues'])
      expect(form()[key]).toBe(before[key]);
  });

  it('is new when the definition gains a field, and then stays', () => {
    const seen = vi.fn();
    function App({ keys }) {
      const form = useJaneForm(jane.form(Object.fromEntries([...keys].map((key) => [key, jane.field()]))));
      useEffect(() => void seen(Object.keys(form.fields).join('')), [form]);
      return null;
    }
    const { rerender } = render(<App keys="a" />);
    for (const keys of ['a', 'ab', 'ab', 'b', 'b']) rerender(<App keys={keys} />);
    expect(seen.mock.calls.flat()).toEqual(['a', 'ab', 'b']);
  });
});

describe.each([
  ['a random number', () => jane.field().parse('numeric'), () => Math.random()],
  ['a random text', () => jane.field(), () => `id${Math.random()}`],
  ['a later time', () => jane.custom(), () => new Date(performance.now() * 1e6)],
  ['an instance', () => jane.custom(), () => new Map()],
  ['an object with a function', () => jane.custom(), () => ({ format: () => '' })],
])('an inline default that is never equal, such as %s,', (_, field, make) => {
  const MOST = 60;
  const useCount = (counted) => {
    counted();
    if (counted.mock.calls.length > MOST) throw new Error('It renders without end.');
  };
  async function expectRest(counted) {
    await pause();
    counted.mockClear();
    await pause();
    expect(counted).not.toHaveBeenCalled();
  }

  it.each([
    ['the field', (form) => useJaneField(form.fields.stamp).input],
    ['the whole input', (form) => useJaneFormState(form, ({ input }) => input)],
    [
      'the field twice over',
      (form) => [useJaneField(form.fields.stamp).input, useJaneFormState(form, ({ value }) => value.stamp)],
    ],
    ['the rows', (form) => useJaneField(useJaneList(form.fields.rows).rows[0].field).input],
  ])('comes to rest in a component that reads %s, and typing works', async (_, useRead) => {
    const [counted, onSubmit] = [vi.fn(), vi.fn()];
    function App() {
      useCount(counted);
      const form = useJaneForm(jane.form({ name: jane.field(), stamp: field(), rows: jane.list(field()) }), {
        defaultValues: { stamp: make(), rows: [make()] },
        onSubmit,
      });
      useRead(form);
      return (
        <Form form={form}>
          <Field field={form.fields.name} />
        </Form>
      );
    }
    render(<App />, { wrapper: StrictMode });
    await expectRest(counted);
    await user.type(box('Name'), 'A');
    await expectRest(counted);
    await user.click(button('Send'));
    await expectRest(counted);
    expect(onSubmit.mock.calls).toMatchObject([[{ name: 'A' }]]);
  });

  it('comes to rest in a field alone', async () => {
    const counted = vi.fn();
    function App() {
      useCount(counted);
      return useJaneField(field(), { defaultValue: make() }).status;
    }
    render(<App />, { wrapper: StrictMode });
    await expectRest(counted);
  });
});

it.each(['inputProps', 'controlProps'])(
  'a box with %s and a default that is never equal sends what it shows, and keeps what is typed',
  async (props) => {
    const onSubmit = vi.fn();
    function App() {
      const form = useJaneForm(named, { defaultValues: { name: `id${Math.random()}` }, onSubmit });
      return (
        <Form form={form}>
          <input aria-label="Name" {...useJaneField(form.fields.name)[props]} />
        </Form>
      );
    }
    render(<App />, { wrapper: StrictMode });
    const shown = screen.getByRole('textbox').value;
    await user.click(button('Send'));
    expect(onSubmit).toHaveBeenLastCalledWith({ name: shown });
    await user.tripleClick(box('Name'));
    await user.keyboard('Ada{Enter}');
    expect(box('Name')).toHaveValue('Ada');
    expect(onSubmit).toHaveBeenLastCalledWith({ name: 'Ada' });
  },
);

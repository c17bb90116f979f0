import { render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneField, useJaneForm, useJaneFormState, useJaneList } from 'jane-forms/react';
import { memo } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { box, Field, Form, renderForm } from './fields.js';

describe('a form of 200 fields', () => {
  function setUp() {
    const keys = Array.from({ length: 200 }, (_, index) => `f${index}`);
    const definition = jane.form(
      Object.fromEntries(keys.map((key) => [key, jane.field().label(key).maxLength(3)])),
    );
    const defaultValues = Object.fromEntries(keys.map((key) => [key, 'a']));
    const rendered = vi.fn();
    const Counted = memo(function Counted({ field }) {
      const { label, inputProps } = useJaneField(field);
      rendered(label);
      return <input aria-label={label} {...inputProps} />;
    });
    function Big() {
      const form = useJaneForm(definition, { defaultValues, onSubmit: async () => {} });
      rendered('form');
      return (
        <Form form={form}>
          {keys.map((key) => (
            <Counted key={key} field={form.fields[key]} />
          ))}
        </Form>
      );
    }
    render(<Big />);
    return () => rendered.mock.calls.splice(0).flat();
  }

  it('mounts with one render each', () => {
    expect(setUp()()).toHaveLength(201);
  });

  it('renders one field for a keystroke, and not the form, also when a message comes', async () => {
    const renders = setUp();
    await user.click(box('f7'));
    renders();
    for (const key of 'bcd') {
      await user.keyboard(key);
      expect(renders()).toEqual(['f7']);
    }
    expect(box('f7')).toBeInvalid();
  });

  it('renders no valid field for a submit, accepted or blocked', async () => {
    const renders = setUp();
    renders();
    await user.click(screen.getByText('Send'));
    expect(new Set(renders())).toEqual(new Set(['form']));
    await user.type(box('f7'), 'bcd{Enter}');
    expect(new Set(renders())).toEqual(new Set(['form', 'f7']));
  });
});

describe('useJaneFormState', () => {
  const definition = jane.form({ a: jane.field().minLength(3), b: jane.field().optional() });

  it.each([
    ['a flag', ({ isValid }) => isValid, 'true'],
    ['a new object', ({ isValid }) => ({ flags: [isValid] }), '{"flags":[true]}'],
  ])('renders only when its selection changes: %s', async (_, selector, last) => {
    const rendered = vi.fn();
    function Watcher({ form }) {
      rendered();
      return <output>{JSON.stringify(useJaneFormState(form, (state) => selector(state)))}</output>;
    }
    function App() {
      const form = useJaneForm(definition);
      return (
        <>
          <Field field={form.fields.a} />
          <Field field={form.fields.b} />
          <Watcher form={form} />
        </>
      );
    }
    render(<App />);
    await user.type(box('B'), 'xyz');
    await user.type(box('A'), 'abcde');
    expect(rendered).toHaveBeenCalledTimes(2);
    expect(screen.getByRole('status')).toHaveTextContent(last);
  });

  it('follows a selector that changes with a prop', () => {
    const Watcher = ({ form, name }) => (
      <output>{useJaneFormState(form.store, ({ input }) => input[name])}</output>
    );
    const { update } = renderForm(definition, {
      defaultValues: { a: 'one', b: 'two' },
      view: (form, { name = 'a' }) => <Watcher form={form} name={name} />,
    });
    update({ name: 'b' });
    expect(screen.getByRole('status')).toHaveTextContent('two');
  });
});

it("a render of the form tells the store's listeners nothing", () => {
  const { form, update } = renderForm(jane.form({ name: jane.field() }));
  const listener = vi.fn();
  form().store.subscribe(listener);
  update();
  expect(listener).not.toHaveBeenCalled();
});

it('useJaneList does not render when a row is edited', async () => {
  const rendered = vi.fn();
  function Tags({ list }) {
    rendered();
    return useJaneList(list).rows.map(({ key, field }) => <Field key={key} field={field} />);
  }
  renderForm(jane.form({ tags: jane.list(jane.field()).arrayMinItems(1) }), {
    defaultValues: { tags: [''] },
    view: ({ fields }) => <Tags list={fields.tags} />,
  });
  rendered.mockClear();
  await user.type(box('Tags'), 'abc');
  expect(box('Tags')).toHaveValue('abc');
  expect(rendered).not.toHaveBeenCalled();
});

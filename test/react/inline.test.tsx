import { act, render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneField, useJaneForm, useJaneFormState, useJaneList } from 'jane-forms/react';
import { memo, startTransition, StrictMode, Suspense, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { box, button, Field, Form, formMessage, REQUIRED, slowCheck } from './fields.js';

describe('a definition and options written inline', () => {
  it('keep the state, and use the latest rules and callbacks', async () => {
    const save = vi.fn();
    function Inline({ min }) {
      const form = useJaneForm(jane.form({ name: jane.field().minLength(min) }), {
        defaultValues: { name: 'a' },
        messages: { 'value.is.required': () => `Missing ${min}` },
        onSubmit: (value) => save(min, value),
      });
      return (
        <Form form={form}>
          <Field field={form.fields.name} />
        </Form>
      );
    }
    const { rerender } = render(<Inline min={5} />, { wrapper: StrictMode });
    await user.type(box('Name'), 'bc');
    expect(box('Name')).toHaveAccessibleDescription('Use at least 5 characters.');
    rerender(<Inline min={3} />);
    expect(box('Name')).toBeValid();
    await user.keyboard('{Enter}');
    expect(save.mock.calls).toEqual([[3, { name: 'abc' }]]);
  });

  it('neither loop nor restart a check when the component reads the field and the form state', async () => {
    const { check, asked, calls } = slowCheck();
    const rendered = vi.fn();
    function Inline() {
      const form = useJaneForm(
        jane.form({
          name: jane.field().refineAsync((...args) => check(...args), 'Taken.'),
          other: jane.field(),
        }),
      );
      const { inputProps, userMessage } = useJaneField(form.fields.name);
      const codes = useJaneFormState(form, ({ issues }) => new Set(issues.map(({ code }) => code)));
      rendered();
      return (
        <Form form={form}>
          <input aria-label="Name" {...inputProps} />
          <output>{`${userMessage} ${codes.size}`}</output>
        </Form>
      );
    }
    const { rerender } = render(<Inline />);
    await user.type(box('Name'), 'a{Enter}');
    rerender(<Inline />);
    await act(async () => calls[0].answer(false));
    expect(asked()).toEqual(['a']);
    expect(screen.getByRole('status')).toHaveTextContent('Taken. 2');
    expect(rendered.mock.calls.length).toBeLessThan(12);
  });

  it('may gain and lose a field', async () => {
    const save = vi.fn();
    const Memoized = memo(Field);
    function Inline({ keys }) {
      const definition = jane.form(Object.fromEntries([...keys].map((key) => [key, jane.field()])));
      const form = useJaneForm(definition, { defaultValues: { b: 'default' }, onSubmit: save });
      return (
        <Form form={form}>
          {[...keys].map((key) => (
            <Memoized key={key} field={form.fields[key]} />
          ))}
        </Form>
      );
    }
    const { rerender } = render(<Inline keys="a" />, { wrapper: StrictMode });
    await user.type(box('A'), 'kept');
    rerender(<Inline keys="abc" />);
    expect(box('B')).toHaveValue('default');
    await user.click(button('Send'));
    expect(box('C')).toHaveAccessibleDescription(REQUIRED);
    rerender(<Inline keys="ab" />);
    expect(formMessage()).toBe('');
    await user.click(button('Send'));
    expect(save.mock.calls).toStrictEqual([[{ a: 'kept', b: 'default' }]]);
  });

  it('update a memoized field whose label or kind of box has changed', () => {
    const Memoized = memo(Field);
    function Inline({ field }) {
      return <Memoized field={useJaneForm(jane.form({ field })).fields.field} />;
    }
    const { rerender } = render(<Inline field={jane.field().label('Name')} />);
    rerender(<Inline field={jane.field().label('Phone').isPhone()} />);
    expect(box('Phone')).toHaveAttribute('type', 'tel');
    rerender(<Inline field={jane.field().label('Phone').secret()} />);
    expect(box('Phone')).toHaveAttribute('type', 'password');
  });
});

describe('state that is never equal from one render to the next', () => {
  const fail = () => {
    throw new Error('No.');
  };

  it.each([
    ['a rule that throws', () => [jane.field().refine(fail)]],
    ['a parser that gives an instance', () => [jane.field().parse((text) => [{ nextValue: new Set(text) }])]],
    ['a default that is an instance', () => [jane.custom(), { defaultValue: new Set() }]],
  ])('does not loop: %s', async (_, define) => {
    const rendered = vi.fn();
    function Lone() {
      rendered();
      return <input aria-label="Box" {...useJaneField(...define()).inputProps} />;
    }
    const { rerender } = render(<Lone />);
    rerender(<Lone />);
    await user.type(box('Box'), 'a');
    expect(rendered.mock.calls.length).toBeLessThan(6);
  });

  it('does not loop under useJaneList, and asks an async check once', async () => {
    const { check, asked } = slowCheck();
    function Inline() {
      const name = jane
        .field()
        .parse((text) => [{ nextValue: new Set(text) }])
        .refineAsync(check);
      const form = useJaneForm(jane.form({ name, rows: jane.list(jane.field()).refine(fail) }), {
        onError: () => {},
      });
      const { userMessage } = useJaneList(form.fields.rows);
      return (
        <Form form={form}>
          <input aria-label="Name" {...useJaneField(form.fields.name).inputProps} />
          <output>{userMessage}</output>
        </Form>
      );
    }
    render(<Inline />);
    await user.type(box('Name'), 'a{Enter}');
    expect(screen.getByRole('status')).toHaveTextContent(/try again/);
    expect(asked()).toHaveLength(1);
  });
});

it('submits the form on the page, not the one that a suspended transition has rendered', async () => {
  const save = vi.fn();
  const definition = jane.form({ city: jane.field(), price: jane.field().parse('numeric') });
  const never = new Promise(() => {});
  function Loading() {
    throw never;
  }
  function Page() {
    const [isNext, setIsNext] = useState(false);
    const form = useJaneForm(definition, {
      defaultValues: { city: isNext ? 'Rome' : 'Oslo' },
      locale: isNext ? 'de' : 'en',
      onSubmit: (value) => save(isNext, value),
    });
    return (
      <Form form={form}>
        <Field field={form.fields.city} />
        <Field field={form.fields.price} />
        <input type="button" value="Next" onClick={() => startTransition(() => setIsNext(true))} />
        <Suspense>{isNext && <Loading />}</Suspense>
      </Form>
    );
  }
  render(<Page />);
  await user.click(button('Next'));
  await user.type(box('Price'), '1,234{Enter}');
  expect(save.mock.calls).toEqual([[false, { city: 'Oslo', price: 1234 }]]);
});

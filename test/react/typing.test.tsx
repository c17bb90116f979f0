import { act } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { describe, expect, it, vi } from 'vitest';
import { box, button, Field, formMessage, renderForm, REQUIRED } from './fields.js';

describe('typing', () => {
  it.each(['input', 'textarea'])('shows every key in an %s, and sends the text trimmed', async (as) => {
    const { sent } = renderForm(jane.form({ name: jane.field() }), {
      view: ({ fields }) => <Field field={fields.name} as={as} />,
    });
    await user.click(box('Name'));
    let typed = '';
    for (const key of ' Mary Ann ') {
      await user.keyboard(key);
      expect(box('Name')).toHaveValue((typed += key));
    }
    await user.click(button('Send'));
    expect(sent()).toEqual([{ name: 'Mary Ann' }]);
    expect(box('Name')).toHaveValue(' Mary Ann ');

    await user.clear(box('Name'));
    await user.keyboard('   ');
    await user.click(button('Send'));
    expect(box('Name')).toHaveValue('   ');
    expect(box('Name')).toHaveAccessibleDescription(REQUIRED);
    expect(sent()).toHaveLength(1);
  });

  it('leaves a half-typed number as it is', async () => {
    const { form } = renderForm(jane.form({ price: jane.field().parse('numeric') }));
    await user.type(box('Price'), '-0.50');
    expect(box('Price')).toHaveValue('-0.50');
    expect(form().fields.price.getState().value).toBe(-0.5);
  });

  it('sends a secret untouched, and puts it in no event, telemetry record or markup', async () => {
    const sink = vi.fn();
    const onInvalid = vi.fn();
    const definition = jane
      .form({ name: jane.field(), password: jane.field().secret().minLength(8) })
      .withDiff()
      .withExplain()
      .withTelemetry(sink);
    const { sent, form, container } = renderForm(definition, { onInvalid });
    await user.type(box('Password'), '  pass word  {Enter}');
    await user.type(box('Name'), 'Ada{Enter}');
    expect(sent()).toEqual([{ name: 'Ada', password: '  pass word  ' }]);
    expect(sink).toHaveBeenCalled();
    expect(onInvalid).toHaveBeenCalledOnce();
    const { events } = form().fields.password.getState();
    expect(
      JSON.stringify([sink.mock.calls, onInvalid.mock.calls, events, container.innerHTML]),
    ).not.toContain('pass word');
  });

  it('shows markup in input, labels and server messages as text', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    const { container } = renderForm(jane.form({ name: jane.field().label(markup) }), {
      onSubmit: () => ({ issues: { name: markup, $: markup } }),
    });
    await user.type(box(markup), `${markup}{Enter}`);
    expect(box(markup)).toHaveValue(markup);
    expect(box(markup)).toHaveAccessibleDescription(markup);
    expect(formMessage()).toBe(markup);
    expect(container.querySelector('img')).toBeNull();
  });
});

describe('names that objects already have', () => {
  const names = ['__proto__', 'constructor.prototype.x', 'toString', 'constructor'];
  const definition = jane.form(Object.fromEntries(names.map((name) => [name, jane.field().label(name)])));
  const expectCleanPrototype = () => {
    expect(Object.keys(Object.prototype)).toEqual([]);
    expect({}.x).toBeUndefined();
  };

  it('work as field names, with no phantom default', async () => {
    const { sent } = renderForm(definition, { defaultValues: {} });
    for (const name of names) {
      expect(box(name)).toHaveValue('');
      await user.type(box(name), 'a');
    }
    await user.click(button('Send'));
    const entries = names.map((name) => [name, 'a']);
    expect(Object.entries(sent()[0])).toEqual(entries);
    expect(Object.getPrototypeOf(sent()[0])).toBe(Object.prototype);
    expect(Object.entries((await definition.run(new FormData(box('toString').form))).value)).toEqual(entries);
    expectCleanPrototype();
  });

  it.each(names)('as the key of a server issue, %s marks only its own field', (name) => {
    const { form } = renderForm(definition);
    act(() => form().setIssues(JSON.parse(`{"${name}":"No."}`)));
    expect(names.filter((one) => box(one).hasAttribute('aria-invalid'))).toEqual([name]);
    expectCleanPrototype();
  });

  it('add nothing to a form that has no such field', async () => {
    const plain = jane.form({ name: jane.field() });
    const { form } = renderForm(plain);
    act(() => form().setIssues(Object.fromEntries(names.map((name) => [name, 'No.']))));
    expect(box('Name')).toBeValid();
    expect(formMessage()).toBe('No.');
    const data = new URLSearchParams([['name', 'Ada'], ...names.map((name) => [name, 'a'])]);
    expect(Object.entries((await plain.run(data)).value)).toEqual([['name', 'Ada']]);
    expectCleanPrototype();
  });
});

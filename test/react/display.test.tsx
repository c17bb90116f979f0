import { act, render } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import de from 'jane-forms/locales/de';
import { JaneProvider, useJaneField, useJaneForm } from 'jane-forms/react';
import { memo } from 'react';
import { describe, expect, it } from 'vitest';
import { box, button, Field, Form, renderForm, slowCheck } from './fields.js';

const named = jane.form({ name: jane.field().minLength(3) });
const isShown = () => box('Name').hasAttribute('aria-invalid');

describe('showMessages', () => {
  it.each([
    ['change', [false, true, true, true]],
    ['blur', [false, false, true, true]],
    ['submit', [false, false, false, true]],
  ])(
    '%s shows a message at its own moment, and the key that fixes it clears it',
    async (showMessages, expected) => {
      renderForm(named, { showMessages });
      const steps = [
        () => user.keyboard('{Tab}{Tab}'),
        () => user.type(box('Name'), 'ab'),
        () => user.tab(),
        () => user.click(button('Send')),
      ];
      const shown = [];
      for (const step of steps) shown.push((await step(), isShown()));
      expect(shown).toEqual(expected);
      await user.type(box('Name'), 'c');
      expect(isShown()).toBe(false);
    },
  );

  it('blur shows the message after a click elsewhere too', async () => {
    renderForm(named, { showMessages: 'blur' });
    await user.type(box('Name'), 'a');
    await user.click(document.body);
    expect(isShown()).toBe(true);
  });
});

describe('a change of language', () => {
  it.each([
    ['text', '1234,5'],
    ['number', '1234.5'],
  ])('translates the message, keeps the number in a %s box, and repeats no check', async (type, after) => {
    const { check, calls } = slowCheck();
    const definition = jane.form({
      name: jane.field().minLength(3),
      price: jane.field().parse('numeric').refineAsync(check),
    });
    const { update, sent } = renderForm(definition, {
      view: ({ fields }) => (
        <>
          <Field field={fields.name} />
          <Field field={fields.price} type={type} />
        </>
      ),
    });
    await user.type(box('Name'), 'a');
    await user.click(box('Price'));
    await user.paste(type === 'text' ? '1,234.5' : '1234.5');
    await act(async () => calls[0].answer(true));

    update({ locale: 'de', messages: de });
    expect(box('Name')).toHaveAccessibleDescription(/mindestens 3 Zeichen/i);
    expect(box('Price').value).toBe(after);
    await user.type(box('Name'), 'bc{Enter}');
    expect(sent()).toEqual([{ name: 'abc', price: 1234.5 }]);
    expect(calls).toHaveLength(1);
  });
});

describe('JaneProvider', () => {
  function Name(options) {
    const form = useJaneForm(named, options);
    return (
      <Form form={form}>
        <Field field={form.fields.name} />
      </Form>
    );
  }

  it('reaches a memoized form when it changes', async () => {
    const Memoized = memo(Name);
    const { rerender } = render(
      <JaneProvider>
        <Memoized />
      </JaneProvider>,
    );
    await user.type(box('Name'), 'a');
    rerender(
      <JaneProvider locale="de" messages={de}>
        <Memoized />
      </JaneProvider>,
    );
    expect(box('Name')).toHaveAccessibleDescription(/mindestens 3 Zeichen/i);
    expect(box('Name')).toHaveValue('a');
  });

  it("adds to an outer one, and yields to the hook's own option", async () => {
    render(
      <JaneProvider locale="de" messages={de} showMessages="submit">
        <JaneProvider messages={{ 'value.is.required': 'Fehlt.' }}>
          <Name showMessages="change" />
        </JaneProvider>
      </JaneProvider>,
    );
    await user.type(box('Name'), 'a');
    expect(box('Name')).toHaveAccessibleDescription(/mindestens 3 Zeichen/i);
    await user.clear(box('Name'));
    expect(box('Name')).toHaveAccessibleDescription('Fehlt.');
  });

  it('reaches a field alone', () => {
    const Price = () => (
      <input
        aria-label="Price"
        {...useJaneField(jane.field().parse('numeric'), { defaultValue: 1.5 }).inputProps}
      />
    );
    render(
      <JaneProvider locale="de">
        <Price />
      </JaneProvider>,
    );
    expect(box('Price')).toHaveValue('1,5');
  });
});

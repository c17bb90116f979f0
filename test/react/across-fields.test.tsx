import { render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { atMostOne, jane, requireOne, sameAs } from 'jane-forms';
import { useJaneField, useJaneForm } from 'jane-forms/react';
import { useState } from 'react';
import { describe, expect, it } from 'vitest';
import { box, button, Field, Form, formMessage, renderForm, REQUIRED } from './fields.js';

const contact = { email: jane.field().email().optional(), phone: jane.field().isPhone().optional() };

describe('rules across fields', () => {
  it('show at submit, and from then on follow every key', async () => {
    const message = 'Fill in at least one of Email or Phone.';
    renderForm(jane.form(contact, { rules: [requireOne('email', 'phone')] }));
    await user.type(box('Phone'), '1{Backspace}');
    expect(formMessage()).toBe('');
    await user.click(button('Send'));
    expect(formMessage()).toBe(message);
    expect(box('Email')).toHaveAccessibleDescription(message);
    expect(box('Email')).toHaveFocus();
    await user.type(box('Phone'), '020 7946 0018');
    expect(formMessage()).toBe('');
    expect(box('Email')).not.toHaveAccessibleDescription();
    await user.clear(box('Phone'));
    expect(formMessage()).toBe(message);
    await user.keyboard('   ');
    expect(formMessage()).toBe(message);
    await user.keyboard('abc');
    expect(box('Phone')).toHaveAccessibleDescription(/^Enter a phone number/);
    expect(box('Phone')).toBeInvalid();
  });

  it('take a blank optional field for absent', async () => {
    const { sent } = renderForm(jane.form(contact, { rules: [atMostOne('email', 'phone')] }));
    await user.type(box('Phone'), '  ');
    await user.type(box('Email'), 'a@example.com{Enter}');
    expect(sent()).toStrictEqual([{ email: 'a@example.com' }]);
  });

  it('speak on the first submit even though another field fails', async () => {
    const secret = jane.field().secret();
    renderForm(
      jane.form(
        { name: jane.field(), password: secret, repeat: secret },
        { rules: [sameAs('repeat', 'password')] },
      ),
    );
    await user.type(box('Password'), 'one');
    await user.type(box('Repeat'), 'one!{Enter}');
    expect(box('Name')).toHaveAccessibleDescription(REQUIRED);
    expect(box('Repeat')).toHaveAccessibleDescription('Repeat must match Password.');
    await user.type(box('Password'), '!');
    expect(box('Repeat')).toBeValid();
  });
});

describe('a conditional field', () => {
  const IfApplicable = ({ field }) => useJaneField(field).isApplicable && <Field field={field} />;

  it.each([
    ['unmounted', IfApplicable],
    ['left on the page', Field],
  ])('is neither checked nor sent once its condition ends (%s)', async (_, Vat) => {
    const { sent } = renderForm(
      jane.form({ company: jane.checkbox(), vat: jane.field().minLength(4).when('company', true) }),
      {
        view: ({ fields }) => (
          <>
            <Field field={fields.company} />
            <Vat field={fields.vat} />
          </>
        ),
      },
    );
    await user.click(box('Company'));
    await user.click(button('Send'));
    expect(box('Vat')).toHaveAccessibleDescription(REQUIRED);
    await user.type(box('Vat'), 'DE');
    await user.click(box('Company'));
    await user.click(button('Send'));
    expect(sent()).toStrictEqual([{ company: false }]);
    expect(formMessage()).toBe('');
    await user.click(box('Company'));
    expect(box('Vat')).toHaveValue('DE');
  });
});

describe('a field on a tab that is not shown', () => {
  const fieldsOf = (fields) => (
    <>
      <Field field={fields.city} />
      <Field field={fields.street} />
    </>
  );
  function HooksStay({ fields, isShown }) {
    const city = useJaneField(fields.city);
    const street = useJaneField(fields.street);
    return (
      isShown && (
        <>
          <input aria-label="City" {...city.inputProps} />
          <input aria-label="Street" {...street.inputProps} />
        </>
      )
    );
  }

  it.each([
    ['unmounted', ({ fields, isShown }) => isShown && fieldsOf(fields)],
    ['hidden', ({ fields, isShown }) => <div hidden={!isShown}>{fieldsOf(fields)}</div>],
    ['unmounted while its hook stays', HooksStay],
  ])('blocks the submit, is named by the form, and keeps its text (%s)', async (_, Tab) => {
    const { sent, update } = renderForm(jane.form({ city: jane.field(), street: jane.field() }), {
      view: ({ fields }, { isShown = true }) => <Tab fields={fields} isShown={isShown} />,
    });
    await user.type(box('City'), ' Oslo');
    update({ isShown: false });
    await user.click(button('Send'));
    expect(sent()).toEqual([]);
    expect(formMessage()).toBe(`Street: ${REQUIRED}`);
    expect(screen.getByRole('alert')).toHaveFocus();
    update();
    expect(box('City')).toHaveValue(' Oslo');
    expect(box('Street')).toBeInvalid();
    expect(formMessage()).toBe('');
    update({ isShown: false });
    expect(formMessage()).toBe(`Street: ${REQUIRED}`);
  });

  it('gets the focus when onInvalid opens its tab', async () => {
    function Tabs() {
      const [isShown, show] = useState(false);
      const form = useJaneForm(jane.form({ city: jane.field() }), { onInvalid: () => show(true) });
      return <Form form={form}>{isShown && <Field field={form.fields.city} />}</Form>;
    }
    render(<Tabs />);
    await user.click(button('Send'));
    expect(box('City')).toHaveFocus();
    expect(formMessage()).toBe('');
  });
});

import { render, screen, within } from '@testing-library/react';
import { userEvent as user } from 'vitest/browser';
import axe from 'axe-core';
import { jane, requireOne } from 'jane-forms';
import { useJaneField, useJaneForm } from 'jane-forms/react';
import { StrictMode, useId } from 'react';
import { expect, it } from 'vitest';
import { Field, Form, Options, REQUIRED, Select } from './fields.js';

const definition = jane.form(
  {
    name: jane.field(),
    email: jane.field().optional(),
    phone: jane.field().optional(),
    note: jane.field(),
    day: jane.field().parse('isoDate'),
    volume: jane.field().parse('numericString'),
    terms: jane.checkbox().isTrue(),
    size: jane.choice(['S', 'M']),
    extras: jane.choices(['a', 'b']).required(),
    country: jane.choice(['DE']),
    upload: jane.file(),
  },
  { rules: [requireOne('email', 'phone')] },
);

function Hinted({ field }) {
  const hint = useId();
  const { label, labelProps, inputProps, messageProps, userMessage } = useJaneField(field, {
    describedBy: hint,
  });
  return (
    <div>
      <label {...labelProps}>{label}</label>
      <p id={hint}>As on your passport.</p>
      <input {...inputProps} />
      <p {...messageProps}>{userMessage}</p>
    </div>
  );
}

function Everything({ name }) {
  const form = useJaneForm(definition);
  const { fields } = form;
  return (
    <Form form={form} aria-label={name}>
      <Hinted field={fields.name} />
      {['email', 'phone', 'day', 'terms', 'upload'].map((key) => (
        <Field key={key} field={fields[key]} />
      ))}
      <Field field={fields.note} as="textarea" />
      <Field field={fields.volume} type="range" />
      <Options field={fields.size} options={['S', 'M']} />
      <Options field={fields.extras} options={['a', 'b']} />
      <Select field={fields.country} options={['', 'DE']} />
    </Form>
  );
}

it('the same form twice on a page keeps its ids, states and descriptions apart, and axe finds nothing', async () => {
  const { container } = render(
    <>
      <Everything name="One" />
      <Everything name="Two" />
    </>,
    { wrapper: StrictMode },
  );
  const [one, two] = ['One', 'Two'].map((name) => screen.getByRole('form', { name }));
  const violations = async () =>
    (await axe.run(container)).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  expect(container.querySelector('[aria-invalid]')).toBeNull();
  expect(await violations()).toEqual([]);

  await user.click(within(two).getByRole('button', { name: 'Send' }));
  const ids = [...container.querySelectorAll('[id]')].map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  expect(one.querySelector('[aria-invalid]')).toBeNull();
  expect(within(one).getByLabelText('Name')).toHaveAccessibleDescription('As on your passport.');
  expect(within(two).getByLabelText('Name')).toHaveAccessibleDescription(`As on your passport. ${REQUIRED}`);
  expect(within(two).getByLabelText('Name')).toHaveFocus();
  expect(two.querySelectorAll('[aria-invalid]')).toHaveLength(10);
  for (const control of two.querySelectorAll('[aria-invalid]')) expect(control).toHaveAccessibleDescription();
  expect(await violations()).toEqual([]);
});

import * as RadioGroup from '@radix-ui/react-radio-group';
import { screen } from '@testing-library/react';
import { userEvent as user } from 'vitest/browser';
import axe from 'axe-core';
import { jane } from 'jane-forms';
import { useJaneField } from 'jane-forms/react';
import { describe, expect, it } from 'vitest';
import { box, button, Field, formMessage, Options, renderForm, REQUIRED } from './fields.js';

const SIZES = ['S', 'M'];
const size = jane.choice(SIZES);
const radio = (name) => screen.getByRole('radio', { name });

function RadixRadios({ field, disabled }) {
  const { label, controlProps, messageProps, userMessage } = useJaneField(field);
  const { onChange, ...rest } = controlProps;
  return (
    <>
      <RadioGroup.Root aria-label={label} {...rest} onValueChange={onChange}>
        {SIZES.map((one) => (
          <RadioGroup.Item key={one} value={one} disabled={one === disabled}>
            {one}
          </RadioGroup.Item>
        ))}
      </RadioGroup.Root>
      <p {...messageProps}>{userMessage}</p>
    </>
  );
}

describe("Radix's radio group", () => {
  const setUp = ({ disabled, ...options } = {}) =>
    renderForm(jane.form({ size, name: jane.field() }), {
      view: ({ fields }) => (
        <>
          <RadixRadios field={fields.size} disabled={disabled} />
          <Field field={fields.name} />
        </>
      ),
      ...options,
    });

  it('that is blank takes the focus ahead of a blank box below it, and stays blank', async () => {
    const { sent } = setUp();
    await user.click(button('Send'));
    expect(radio('S')).toHaveFocus();
    expect(radio('S')).not.toBeChecked();
    expect(screen.getByRole('radiogroup')).toHaveAccessibleDescription(REQUIRED);
    expect(formMessage()).toBe('');
    await user.click(radio('M'));
    await user.click(button('Send'));
    expect(box('Name')).toHaveFocus();
    await user.keyboard('Ada{Enter}');
    expect(sent()).toEqual([{ size: 'M', name: 'Ada' }]);
  });

  it('takes the focus when Enter is pressed in the box', async () => {
    setUp();
    await user.click(box('Name'));
    await user.keyboard('{Enter}');
    expect(radio('S')).toHaveFocus();
  });

  it('passes the focus to its first radio that is enabled', async () => {
    setUp({ disabled: 'S' });
    await user.click(button('Send'));
    expect(radio('M')).toHaveFocus();
  });

  it('passes the focus to the chosen radio when a server refuses it', async () => {
    setUp({ defaultValues: { size: 'M', name: 'Ada' }, onSubmit: () => ({ issues: { size: 'Sold out.' } }) });
    await user.click(button('Send'));
    expect(radio('M')).toHaveFocus();
  });
});

describe('to a screen reader', () => {
  const Kit = ({ field }) => <input aria-label="One" {...useJaneField(field).controlProps} />;
  const Native = ({ field }) => <Options field={field} options={SIZES} />;
  const renderOne = (one, Box) =>
    renderForm(jane.form({ one }), { view: ({ fields }) => <Box field={fields.one} /> });

  describe.each([
    ['radios', size, Native, 'radio'],
    ["Radix's radio group", size, RadixRadios, 'radiogroup'],
    ['a box that is bound by value', jane.field(), Kit, 'textbox'],
  ])('%s', (_, one, Box, role) => {
    it('can be required, and axe finds nothing', async () => {
      const { container } = renderOne(one, Box);
      for (const control of screen.getAllByRole(role))
        expect(control).toHaveAttribute('aria-required', 'true');
      const { violations } = await axe.run(container);
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    });

    it('can be optional', () => {
      renderOne(one.optional(), Box);
      for (const control of screen.getAllByRole(role))
        expect(control).not.toHaveAttribute('aria-required', 'true');
    });
  });

  it('no one checkbox of a required group is required', () => {
    renderOne(jane.choices(SIZES).required(), Native);
    for (const control of screen.getAllByRole('checkbox')) expect(control).not.toBeRequired();
  });

  it('radios in an optional group are required only once something in it is filled in', async () => {
    renderForm(jane.form({ shirt: jane.group({ text: jane.field(), size }).optional() }), {
      view: ({ fields: { shirt } }) => (
        <>
          <Field field={shirt.text} />
          <Native field={shirt.size} />
        </>
      ),
    });
    expect(radio('S')).not.toHaveAttribute('aria-required');
    await user.type(box('Text'), 'a');
    expect(radio('S')).toHaveAttribute('aria-required', 'true');
  });
});

describe('a click that the app cancels', () => {
  const definition = jane.form({ plan: jane.choice(['Free', 'Pro']).nullable() });
  const refuse = (event) => event.target.value === 'Pro' && event.preventDefault();
  for (const handler of ['onClick', 'onChange'])
    for (const plan of [null, 'Free'])
      it(`in ${handler} leaves the radios at ${plan}`, async () => {
        const view = ({ fields }) => (
          <Options field={fields.plan} options={['Free', 'Pro']} {...{ [handler]: refuse }} />
        );
        const { sent } = renderForm(definition, { view, defaultValues: { plan } });
        await user.click(box('Pro'));
        expect(box('Pro').checked).toBe(false);
        await user.click(button('Send'));
        expect(sent()).toEqual([{ plan }]);
      });
});

it("the app's own None radio clears the choice", async () => {
  const view = ({ fields }) => (
    <>
      <Options field={fields.plan} options={['Free', 'Pro']} />
      <input type="radio" name="plan" value="" aria-label="None" />
    </>
  );
  const { sent } = renderForm(jane.form({ plan: jane.choice(['Free', 'Pro']).nullable() }), {
    view,
    defaultValues: { plan: 'Pro' },
  });
  await user.click(box('None'));
  await user.click(button('Send'));
  expect(sent()).toEqual([{ plan: null }]);
});

it("the app's own None radio still clears the choice after its tab is closed", async () => {
  const { sent, update } = renderForm(jane.form({ plan: jane.choice(['Free', 'Pro']).nullable() }), {
    view: ({ fields }, { isClosed }) =>
      !isClosed && (
        <>
          <Options field={fields.plan} options={['Free', 'Pro']} />
          <input type="radio" name="plan" value="" aria-label="None" />
        </>
      ),
    defaultValues: { plan: 'Pro' },
  });
  await user.click(box('None'));
  update({ isClosed: true });
  await user.click(button('Send'));
  expect(sent()).toEqual([{ plan: null }]);
});

import { screen } from '@testing-library/react';
import { page, userEvent as user } from 'vitest/browser';
import { jane } from 'jane-forms';
import { describe, expect, it, vi } from 'vitest';
import {
  CheckboxField,
  InputField,
  RadioGroupField,
  SelectField,
  SwitchField,
} from '../../stories/forms/radix-kit/form-fields.js';
import { button, formMessage, renderForm } from './fields.js';

const HINT = 'As on your order.';

/** A kit may answer a new value with a change of its own, in an effect. */
const settle = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
const byRole = (role) => screen.getByRole(role, { name: 'Answer' });

const ticked = (role) => ({
  role,
  definition: jane.checkbox(),
  required: jane.checkbox().required(),
  blank: false,
  first: true,
  second: false,
  shown: () => byRole(role).ariaChecked === 'true',
  enter: () => user.click(screen.getByText('Answer')),
  posted: (input) => (input ? [['answer', 'on']] : []),
});

const radios = (first, second) => ({
  role: 'radiogroup',
  required: jane.choice([first, second]),
  first,
  second,
  shown: () =>
    [first, second].find((one) => screen.queryByRole('radio', { name: `${one}`, checked: true })) ?? '',
  enter: (option) => user.click(screen.getByRole('radio', { name: `${option}` })),
});

const select = (first, second) => ({
  role: 'combobox',
  required: jane.choice([first, second]),
  first,
  second,
  shown() {
    const text = byRole('combobox').textContent;
    return text === 'Choose…' ? '' : [first, second].find((one) => `${one}` === text);
  },
  async enter(option) {
    await user.click(byRole('combobox'));
    await page.getByRole('option', { name: `${option}` }).click();
    await expect.element(page.getByRole('listbox')).not.toBeInTheDocument();
  },
});

const typed = {
  role: 'textbox',
  required: jane.field(),
  first: 'pear',
  second: 'plum',
  shown: () => byRole('textbox').value,
  enter: (text) => user.fill(byRole('textbox'), text),
};

describe.each([
  ['an input', InputField, typed],
  ['a checkbox', CheckboxField, ticked('checkbox')],
  ['a switch', SwitchField, ticked('switch')],
  ['a radio group', RadioGroupField, radios('pear', 'plum')],
  ['a radio group of booleans', RadioGroupField, radios(false, true)],
  ['a select', SelectField, select('pear', 'plum')],
  ['a select of numbers', SelectField, select(0, 12)],
])('%s', (_, Kit, kind) => {
  const { role, required, definition = required, blank = '', first, second, shown, enter } = kind;
  const { posted = (input) => [['answer', `${input}`]] } = kind;

  function setUp(options = {}, answer = definition) {
    const rendered = renderForm(jane.form({ answer }), {
      view: ({ fields }) => <Kit field={fields.answer} description={HINT} />,
      ...options,
    });
    async function expectHeld(input, isDirty) {
      await expect.poll(shown).toBe(input);
      await settle();
      expect(shown()).toBe(input);
      expect(rendered.form().fields.answer.getState()).toMatchObject({
        input,
        isDirty,
        userMessage: undefined,
      });
    }
    return { ...rendered, expectHeld };
  }

  it('shows its default, and stays clean until a person changes it', async () => {
    const { expectHeld } = setUp({ defaultValues: { answer: first } });
    await expectHeld(first, false);
    await user.tab();
    await user.tab();
    await expectHeld(first, false);
    await enter(second);
    await expectHeld(second, true);
  });

  it('shows late defaults, values from code, a clear and a reset', async () => {
    const { form, update, expectHeld } = setUp();
    await expectHeld(blank, false);
    update({ defaultValues: { answer: first } });
    await expectHeld(first, false);
    form().setValues({ answer: second });
    await expectHeld(second, true);
    form().fill({ answer: first });
    await expectHeld(first, false);
    form().fill({ answer: null });
    await expectHeld(blank, true);
    form().reset();
    await expectHeld(first, false);
  });

  it('goes back to late defaults, not to what it mounted with, at each press of a reset button', async () => {
    const { update, expectHeld } = setUp();
    update({ defaultValues: { answer: first } });
    await enter(second);
    await user.click(button('Reset'));
    await expectHeld(first, false);
    await user.click(button('Reset'));
    await expectHeld(first, false);
  });

  it('starts again when the resetKey changes', async () => {
    const { update, expectHeld } = setUp({ defaultValues: { answer: first }, resetKey: 1 });
    await enter(second);
    update({ resetKey: 2 });
    await expectHeld(first, false);
    update({ resetKey: 3, defaultValues: {} });
    await expectHeld(blank, false);
  });

  it('takes the focus when it blocks a submit, and sends what a person then enters', async () => {
    const { sent } = setUp({}, required);
    await user.click(button('Send'));
    expect(role === 'radiogroup' ? screen.getAllByRole('radio')[0] : byRole(role)).toHaveFocus();
    expect(formMessage()).toBe('');
    await enter(first);
    await user.click(button('Send'));
    expect(sent()).toEqual([{ answer: first }]);
  });

  it('is labelled, described, required and then invalid to a screen reader', async () => {
    const { form } = setUp({}, required);
    expect(byRole(role)).toHaveAccessibleDescription(HINT);
    expect(byRole(role)).toHaveAttribute('aria-required', 'true');
    expect(byRole(role)).not.toHaveAttribute('aria-invalid');
    await user.click(button('Send'));
    const { userMessage } = form().fields.answer.getState();
    expect(byRole(role)).toHaveAccessibleDescription(`${HINT} ${userMessage}`);
    expect(byRole(role)).toHaveAttribute('aria-invalid', 'true');
  });

  it('claims no description and no requirement that it lacks', () => {
    setUp({ view: ({ fields }) => <Kit field={fields.answer} /> }, definition.optional());
    expect(byRole(role)).not.toHaveAttribute('aria-describedby');
    expect(byRole(role)).not.toHaveAttribute('aria-required', 'true');
  });

  it('posts its value once to an action, and still holds it afterwards', async () => {
    const action = vi.fn(async () => {});
    const { form } = setUp({ action });
    for (const [index, input] of [first, second].entries()) {
      await enter(input);
      await user.click(button('Send'));
      await expect.poll(() => action.mock.calls.length).toBe(index + 1);
      const [data] = action.mock.lastCall;
      expect([...data]).toEqual(posted(input));
      expect(jane.form({ answer: definition }).check(data).value).toEqual({ answer: input });
      await expect.poll(() => form().isSubmitting).toBe(false);
      await settle();
      expect(shown()).toBe(input);
    }
  });

  it('posts a value that code wrote just before the submit', async () => {
    const action = vi.fn();
    const { form } = setUp({ action, defaultValues: { answer: second } });
    form().fill({ answer: first });
    await form().submit();
    expect([...action.mock.lastCall[0]]).toEqual(posted(first));
  });

  it("keeps what a person entered after a button's own action", async () => {
    const draft = vi.fn(async () => {});
    const { expectHeld } = setUp({
      view: ({ fields }) => (
        <>
          <Kit field={fields.answer} />
          <button formAction={draft}>Draft</button>
        </>
      ),
    });
    await enter(first);
    await user.click(button('Draft'));
    await expect.poll(() => draft.mock.calls.length).toBe(1);
    expect([...draft.mock.lastCall[0]]).toEqual(posted(first));
    await settle();
    await expectHeld(first, true);
  });
});

it.each([
  ['A select', SelectField, select('Lyon', 'Graz')],
  ['A radio group', RadioGroupField, radios('Lyon', 'Graz')],
])('%s keeps a value that arrives together with its options', async (_, Kit, { shown }) => {
  const cities = { fr: ['Lyon'], at: ['Graz'] };
  const place = jane.form({
    country: jane.choice(['fr', 'at']),
    answer: jane.choice(['Lyon', 'Graz']).offers('country', (country) => cities[country] ?? []),
  });
  const { form, update } = renderForm(place, { view: ({ fields }) => <Kit field={fields.answer} /> });
  for (const [country, answer] of [
    ['fr', 'Lyon'],
    ['at', 'Graz'],
  ]) {
    update({ defaultValues: { country, answer } });
    await expect.poll(shown).toBe(answer);
    await settle();
    expect(form().fields.answer.getState()).toMatchObject({ input: answer, isDirty: false });
  }
});

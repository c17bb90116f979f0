import { fireEvent, screen } from '@testing-library/react';
import { cdp, userEvent as user } from 'vitest/browser';
import { jane } from 'jane-forms';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { DayField } from '../../stories/forms/radix-kit/day-field.js';
import { MaskField } from '../../stories/forms/radix-kit/mask-field.js';
import { button, renderForm, REQUIRED } from './fields.js';

const textbox = () => screen.getByRole('textbox');
const expectShown = (text) => expect.poll(() => textbox().value).toBe(text);

/** The mask puts the caret back in a timer after a focus or a change, and in the frame after a click. */
async function settle() {
  await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
}

/** Presses one key at a time, since a robot's next key can come before the mask's timer. */
async function type(keys) {
  textbox().focus();
  await settle();
  for (const key of keys.match(/\{.+?\}|./g)) {
    await user.keyboard(key);
    await settle();
  }
}

/** Puts text in with one edit, in place of all that is there. */
async function fill(text) {
  textbox().focus();
  await settle();
  await user.fill(textbox(), text);
  await settle();
}

/** The same through the clipboard. */
async function paste(text) {
  const source = document.body.appendChild(document.createElement('textarea'));
  source.value = text;
  source.focus();
  source.select();
  await user.copy();
  source.remove();
  textbox().focus();
  await settle();
  textbox().select();
  await user.paste();
  await settle();
}

const order = jane.form({ price: jane.field().parse('numeric') });

function renderMask(locale, options = {}) {
  const rendered = renderForm(order, {
    locale,
    view: ({ fields }, later) => <MaskField field={fields.price} locale={later.locale ?? locale} />,
    ...options,
  });
  async function expectHeld(text, value, isDirty) {
    await expectShown(text);
    // A mask answers a new value with a change of its own, in an effect.
    await settle();
    expect(rendered.form().fields.price.getState()).toMatchObject({ value, isDirty });
  }
  return { ...rendered, expectHeld };
}

describe.each([
  ['en', ',', '.'],
  ['de', '.', ','],
  ['fr', '\u202f', ','],
])('a number mask in a form in %s', (locale, group, decimal) => {
  const local = (english) => english.replace(/[,.]/g, (mark) => (mark === ',' ? group : decimal));

  it('shows defaults, new defaults, values from code and a clear', async () => {
    const { form, update, expectHeld } = renderMask(locale, { defaultValues: { price: 1234.5 } });
    await expectHeld(local('1,234.5'), 1234.5, false);
    await user.tab();
    await settle();
    await user.tab();
    await expectHeld(local('1,234.5'), 1234.5, false);
    update({ defaultValues: { price: 9000 } });
    await expectHeld(local('9,000'), 9000, false);
    form().fill({ price: 0 });
    await expectHeld('0', 0, true);
    form().fill({ price: null });
    await expectHeld('', undefined, true);
  });

  it('follows a reset button and a resetKey after a person has typed', async () => {
    const { update, expectHeld } = renderMask(locale, { defaultValues: { price: 1234.5 }, resetKey: 1 });
    await fill('77');
    await user.click(button('Reset'));
    await expectHeld(local('1,234.5'), 1234.5, false);
    await fill('77');
    await expectHeld('77', 77, true);
    update({ resetKey: 2, defaultValues: {} });
    await expectHeld('', undefined, false);
  });

  it.each([
    ['1234', '1,234', 1234],
    ['1,234', '1,234', 1234],
    ['1234567.05', '1,234,567.05', 1234567.05],
    ['1.50', '1.50', 1.5],
    ['-0.5', '-0.5', -0.5],
    ['12345{Backspace}', '1,234', 1234],
    ['1234{Home}98', '981,234', 981234],
    ['1,234,567.5', '1,234,567.5', 1234567.5],
    ['1234,{Backspace}5', '12,345', 12345],
    ['1,{Backspace}5', '15', 15],
    ['1234{Home}{ArrowRight}{Delete}', '134', 134],
    ['1234{ArrowLeft}{ArrowLeft}{ArrowLeft}{Backspace}', '234', 234],
    ['1234567{ArrowLeft}{ArrowLeft}.0', '12,345.067', 12345.067],
    ['.5', '.5', 0.5],
  ])('sends what it shows after the local keys for %s', async (keys, text, price) => {
    const { sent } = renderMask(locale);
    await type(local(keys));
    await user.click(button('Send'));
    await expectShown(local(text));
    expect(sent()).toEqual([{ price }]);
  });

  it('posts text that a server reads as the same number', async () => {
    const action = vi.fn();
    renderMask(locale, { action });
    await type('1234{Enter}');
    await expect.poll(() => action.mock.calls.length).toBe(1);
    const [data] = action.mock.lastCall;
    expect([...data]).toEqual([['price', local('1,234')]]);
    expect(order.check(data, { locale }).value).toEqual({ price: 1234 });
  });
});

describe.each([
  ['typed', type],
  ['pasted', paste],
])('text that is %s into a mask', (_, enter) => {
  it.each([
    ['de', '1.5'],
    ['de', '0.123'],
    ['de', '3.14159'],
    ['de', '1234.567'],
    ['de', '1,234.5'],
    ['en', '1,5'],
    ['en', '1.234.567'],
    ['en', '5k', /^Enter just the number/],
  ])(
    "stays as it is and gets the form's message: in %s, %s",
    async (locale, text, message = /separators\. Write the number like/) => {
      const { sent } = renderMask(locale);
      await enter(text);
      await user.click(button('Send'));
      await expectShown(text);
      expect(textbox()).toHaveAccessibleDescription(message);
      expect(sent()).toEqual([]);
    },
  );

  it.each([
    ['de', '1.234', 1234],
    ['de', '1.234,5', 1234.5],
    ['en', '1,234', 1234],
    ['fr', '1.5', 1.5],
    ['fr', '1 234', 1234],
  ])('is sent as the number meant: in %s, %s', async (locale, text, price) => {
    const { sent } = renderMask(locale);
    await enter(text);
    await user.click(button('Send'));
    expect(sent()).toEqual([{ price }]);
  });
});

it('A mask groups a default as it is edited, and keeps a mark that is pasted over its own', async () => {
  const { expectHeld } = renderMask('de', { defaultValues: { price: 1234 } });
  await type('{End}5');
  await expectHeld('12.345', 12345, true);
  await paste('12.5');
  await expectHeld('12.5', undefined, true);
  await type('{Backspace}{Backspace}345');
  await expectHeld('12.345', 12345, true);
});

it('A mask keeps a mark that autofill puts in', async () => {
  const { expectHeld } = renderMask('de', { defaultValues: { price: 1234 } });
  fireEvent.change(textbox(), { target: { value: '1.5' } });
  await expectHeld('1.5', undefined, true);
});

it('A mask keeps its number when the language changes', async () => {
  const { update, expectHeld } = renderMask('en');
  await type('1.5');
  update({ locale: 'fr' });
  await expectHeld('1,5', 1.5, true);
  await fill('1234');
  update({ locale: 'de' });
  await expectHeld('1.234', 1234, true);
  update({ locale: 'en' });
  await expectHeld('1,234', 1234, true);
});

it('A mask takes the focus when it blocks a submit, and says why', async () => {
  renderMask('en');
  await user.click(button('Send'));
  expect(screen.getByRole('textbox', { name: 'Price', description: REQUIRED })).toHaveFocus();
});

describe.each([
  ['America/New_York', 240],
  ['Asia/Tokyo', -540],
])('a date picker in %s', (timezoneId, offset) => {
  const trip = jane.form({ day: jane.field().parse('date') });
  const MAY_3 = new Date('2027-05-03');
  const selected = () => screen.queryByRole('gridcell', { selected: true })?.dataset.day;
  const renderPicker = (options) =>
    renderForm(trip, { locale: 'en-GB', view: ({ fields }) => <DayField field={fields.day} />, ...options });

  beforeEach(async () => {
    await cdp().send('Emulation.setTimezoneOverride', { timezoneId });
    expect(MAY_3.getTimezoneOffset()).toBe(offset);
  });
  afterEach(() => cdp().send('Emulation.setTimezoneOverride', { timezoneId: '' }));

  it('shows a default of 3 May as 3 May, and stays clean when that day is picked again', async () => {
    const { form } = renderPicker({ defaultValues: { day: MAY_3 } });
    await user.click(button('Calendar'));
    expect(selected()).toBe('2027-05-03');
    await user.click(button(/May 3,/));
    expect(form().fields.day.getState()).toMatchObject({ value: MAY_3, isDirty: false });
  });

  it('sends and posts a picked 3 May as 3 May', async () => {
    const action = vi.fn();
    const { sent } = renderPicker({ action, defaultValues: { day: new Date('2027-05-20') } });
    await user.click(button('Calendar'));
    await user.click(button(/May 3,/));
    expect(textbox().value).toMatch(/^(0?3\D|2027-05-03$)/);
    expect(button('Calendar')).toHaveFocus();
    await user.click(button('Send'));
    expect(sent()).toEqual([{ day: MAY_3 }]);
    expect(trip.check(action.mock.lastCall[0], { locale: 'en-GB' }).value).toEqual({ day: MAY_3 });
  });

  it('turns to the day of late defaults, typed text and a reset, and shows none after a clear', async () => {
    const { form, update } = renderPicker({ locale: 'de' });
    await user.click(button('Calendar'));
    update({ defaultValues: { day: MAY_3 } });
    await expect.poll(selected).toBe('2027-05-03');
    await user.fill(textbox(), '1.1.2028');
    await expect.poll(selected).toBe('2028-01-01');
    await user.click(button('Reset'));
    await expect.poll(selected).toBe('2027-05-03');
    form().fill({ day: null });
    await expect.poll(selected).toBeUndefined();
    await expectShown('');
  });

  it('closes at Escape, and gives the focus to its box when it blocks a submit', async () => {
    renderPicker();
    await user.click(button('Calendar'));
    await user.keyboard('{Tab}{Escape}');
    expect(screen.queryByRole('grid')).toBeNull();
    expect(button('Calendar')).toHaveFocus();
    await user.click(button('Send'));
    expect(screen.getByRole('textbox', { name: 'Day', description: REQUIRED })).toHaveFocus();
  });
});

it("Undo in a mask does not splice the last record's number into the next", async () => {
  const { update, expectHeld } = renderMask('en', { resetKey: 1, defaultValues: { price: 1234.5 } });
  await user.tripleClick(textbox());
  await settle();
  await user.keyboard('{Control>}a{/Control}{Delete}');
  await settle();
  update({ resetKey: 2, defaultValues: { price: 99 } });
  await settle();
  await user.keyboard('{Control>}z{/Control}');
  await settle();
  await expectHeld('99', 99, false);
});

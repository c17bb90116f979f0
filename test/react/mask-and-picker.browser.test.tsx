import { screen } from '@testing-library/react';
import { cdp, userEvent as user } from 'vitest/browser';
import { jane } from 'jane-forms';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { DayField } from '../../stories/forms/radix-kit/day-field.js';
import { MaskField } from '../../stories/forms/radix-kit/mask-field.js';
import { button, renderForm, REQUIRED } from './fields.js';

const textbox = () => screen.getByRole('textbox');
const expectShown = (text) => expect.poll(() => textbox().value).toBe(text);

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
    await new Promise(requestAnimationFrame);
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
    await user.fill(textbox(), '77');
    await user.click(button('Reset'));
    await expectHeld(local('1,234.5'), 1234.5, false);
    await user.fill(textbox(), '77');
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
  ])('sends what it shows after the local keys for %s', async (keys, text, price) => {
    const { sent } = renderMask(locale);
    await user.type(textbox(), local(keys));
    await user.click(button('Send'));
    await expectShown(local(text));
    expect(sent()).toEqual([{ price }]);
  });

  it('posts text that a server reads as the same number', async () => {
    const action = vi.fn();
    renderMask(locale, { action });
    await user.type(textbox(), '1234{Enter}');
    await expect.poll(() => action.mock.calls.length).toBe(1);
    const [data] = action.mock.lastCall;
    expect([...data]).toEqual([['price', local('1,234')]]);
    expect(order.check(data, { locale }).value).toEqual({ price: 1234 });
  });
});

it('A mask keeps its number when the language changes', async () => {
  const { update, expectHeld } = renderMask('en');
  await user.type(textbox(), '1.5');
  update({ locale: 'fr' });
  await expectHeld('1,5', 1.5, true);
  await user.fill(textbox(), '1234');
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

import { act, fireEvent } from '@testing-library/react';
import { userEvent as user } from 'vitest/browser';
import { jane } from 'jane-forms';
import { useJaneField } from 'jane-forms/react';
import { describe, expect, it } from 'vitest';
import { box, button, Field, pause, renderForm, REQUIRED, Select } from './fields.js';

const Kit = ({ field, ...own }) => <input aria-label="One" {...useJaneField(field).controlProps} {...own} />;

const BOXES = [
  ['uncontrolled', Field],
  ['bound by value', Kit],
];

const renderOne = (one, Box, own, { defaultValue, ...options } = {}) =>
  renderForm(jane.form({ one }), {
    defaultValues: { one: defaultValue },
    view: ({ fields }, later) => <Box field={fields.one} {...own} {...later.own} />,
    ...options,
  });

describe.each(BOXES)('a slider that is %s', (_, Box) => {
  const number = jane.field().parse('numeric');
  const slider = { type: 'range', max: 100 };

  it.each([
    ['above its maximum', 150, {}, 100],
    ['below its minimum', 5, { min: 10 }, 10],
    ['between its steps', 27, { min: 0, step: 10 }, 30],
    ['blank', undefined, {}, 50],
  ])('sends what it shows for a default that is %s', async (_, defaultValue, own, shown) => {
    const { sent } = renderOne(number, Box, { ...slider, ...own }, { defaultValue });
    expect(box('One')).toHaveValue(`${shown}`);
    await user.click(button('Send'));
    expect(sent()).toEqual([{ one: shown }]);
  });

  it('sends what it shows after its maximum is lowered, and after a value from code', async () => {
    const { sent, update, form } = renderOne(number, Box, slider, { defaultValue: 80 });
    update({ own: { max: 60 } });
    await user.click(button('Send'));
    act(() => form().setValues({ one: 70 }));
    await act(() => form().submit());
    expect(sent()).toEqual([{ one: 60 }, { one: 60 }]);
  });

  it('has the rules applied to what it shows', async () => {
    const { sent } = renderOne(number.min(120), Box, slider, { defaultValue: 150 });
    await user.click(button('Send'));
    expect(sent()).toEqual([]);
    expect(box('One')).toHaveAttribute('aria-invalid', 'true');
  });

  it('stays clean when it can show its default', async () => {
    const { sent, form } = renderOne(number, Box, { ...slider, step: 0.5 }, { defaultValue: '1.50' });
    await user.click(button('Send'));
    expect(sent()).toEqual([{ one: 1.5 }]);
    expect(form().store.getState().isDirty).toBe(false);
  });
});

describe('a control that cannot show the input', () => {
  describe.each(BOXES)('and is %s', (_, Box) => {
    it.each([
      ['a single-line box drops a line break', jane.field(), 'text', 'a\nb', { one: 'ab' }],
      ['a date box has no date', jane.field().optional(), 'date', 'soon', {}],
    ])('sends what it shows, as when %s', async (_, one, type, defaultValue, shown) => {
      const { sent } = renderOne(one, Box, { type }, { defaultValue });
      await user.click(button('Send'));
      expect(sent()).toStrictEqual([shown]);
    });
  });

  it('sends the day alone from a date box', async () => {
    const day = jane.field().parse('isoDate');
    const { sent } = renderOne(day, Field, {}, { defaultValue: new Date('2027-03-04T10:30:00Z') });
    await user.click(button('Send'));
    expect(box('One')).toHaveValue('2027-03-04');
    expect(sent()).toEqual([{ one: day.check('2027-03-04').value }]);
  });

  it('sends what a slider shows in a locale with a decimal comma', async () => {
    const own = { type: 'range', max: 1.5, step: 0.5 };
    const { sent } = renderOne(jane.field().parse('numeric'), Field, own, {
      defaultValue: 2.5,
      locale: 'de',
    });
    await user.click(button('Send'));
    expect(sent()).toEqual([{ one: 1.5 }]);
  });

  const size = jane.choice(['S', 'M', 'L']);

  it.each([[['', 'S', 'M']], [['S', 'M']]])('is blank if it is a select of %j', async (options) => {
    const { sent } = renderOne(size, Select, { options }, { defaultValue: 'L' });
    await user.click(button('Send'));
    expect(sent()).toEqual([]);
    expect(box('One')).toHaveAccessibleDescription(REQUIRED);
  });

  it('keeps the input while a select waits for its options, and shows it when they come', async () => {
    const { sent, update } = renderOne(size, Select, { options: [''] }, { defaultValue: 'L' });
    await user.click(button('Send'));
    update({ own: { options: ['', 'S', 'L'] } });
    await expect.poll(() => box('One').value).toBe('L');
    expect(sent()).toEqual([{ one: 'L' }]);
  });
});

it('What a box makes of a default is sent, but is no change', async () => {
  const visit = jane.form({ day: jane.field().parse('isoDate').nullable(), note: jane.field().nullable() });
  const { form, sent } = renderForm(visit, {
    defaultValues: { day: '2026-03-01T23:30:00.000Z', note: 'one\ntwo' },
  });
  await user.click(button('Send'));
  expect(sent()).toEqual([{ day: new Date('2026-03-01'), note: box('Note').value }]);
  expect([form().getChanges(), form().store.getState().isDirty]).toEqual([{}, false]);
});

it('a textarea whose default has CRLF is no change', async () => {
  const note = jane.form({ body: jane.field() });
  const { form } = renderForm(note, {
    defaultValues: { body: 'a\r\nb' },
    view: ({ fields }) => <Field as="textarea" field={fields.body} />,
  });
  await user.click(button('Send'));
  expect(form().getChanges()).toEqual({});
});

describe('a control whose limits change after it was edited, while it has the focus', () => {
  it('a slider sends what it shows', async () => {
    const order = jane.form({ seats: jane.field().parse('integer') });
    const { update, sent } = renderForm(order, {
      defaultValues: { seats: 7 },
      view: ({ fields }, { max = 10 }) => <Field field={fields.seats} type="range" max={max} />,
    });
    act(() => box('Seats').focus());
    await user.keyboard('{ArrowRight}{ArrowRight}');
    update({ max: 5 });
    const shown = Number(box('Seats').value);
    await user.keyboard('{Enter}');
    expect(sent()).toEqual([{ seats: shown }]);
  });

  it('a select of a text field does not send an option that has gone', async () => {
    const visit = jane.form({ slot: jane.field().nullable() });
    const { update, sent, form } = renderForm(visit, {
      view: ({ fields }, { slots = ['', '9', '10', '11'] }) => <Select field={fields.slot} options={slots} />,
    });
    act(() => box('Slot').focus());
    await user.keyboard('{ArrowDown}{ArrowDown}');
    update({ slots: ['', '9', '11'] });
    await pause();
    expect(box('Slot').value).toBe('');
    await act(() => form().save());
    expect(sent()).toEqual([{ slot: null }]);
  });
});

it('A slider that another field has pushed down is among the changes', async () => {
  const number = jane.field().parse('numeric');
  function Loan({ fields }) {
    const { value } = useJaneField(fields.price);
    return (
      <>
        <Field field={fields.price} />
        <Field field={fields.deposit} type="range" max={value ?? 100} />
      </>
    );
  }
  const { form } = renderForm(jane.form({ price: number, deposit: number }), {
    defaultValues: { price: 100, deposit: 80 },
    view: ({ fields }) => <Loan fields={fields} />,
  });
  await user.fill(box('Price'), '50');
  await user.click(button('Send'));
  expect(box('Deposit').value).toBe('50');
  expect(form().getChanges()).toEqual({ price: 50, deposit: 50 });
});

describe.each(BOXES)('with messages that wait for a box to be left, one that is %s', (_, Box) => {
  const setUp = () =>
    renderForm(jane.form({ one: jane.field().email(), other: jane.field() }), {
      showMessages: 'blur',
      view: ({ fields }) => (
        <>
          <Box field={fields.one} />
          <Field field={fields.other} />
        </>
      ),
    });
  function autofill(value) {
    fireEvent.input(box('One'), { target: { value } });
    fireEvent.change(box('One'));
  }

  it('shows its message when it is autofilled without the focus, and drops it when that is mended', async () => {
    setUp();
    await user.click(box('Other'));
    await user.keyboard('a{Backspace}');
    autofill('nope');
    expect(box('One')).toHaveAttribute('aria-invalid', 'true');
    expect(box('Other')).toHaveFocus();
    expect(box('Other')).not.toHaveAttribute('aria-invalid');
    autofill('a@b.example');
    expect(box('One')).not.toHaveAttribute('aria-invalid');
  });

  it('still waits when it is autofilled while it has the focus', async () => {
    setUp();
    await user.click(box('One'));
    autofill('nope');
    expect(box('One')).not.toHaveAttribute('aria-invalid');
    await user.tab();
    expect(box('One')).toHaveAttribute('aria-invalid', 'true');
  });

  it('shows no message for a value from code', () => {
    const { form } = setUp();
    act(() => form().setValues({ one: 'nope' }));
    expect(box('One')).not.toHaveAttribute('aria-invalid');
  });
});

it('a select that is autofilled with a refused option shows its message without being left', () => {
  const country = jane.choice(['DE', 'FR']).refine((code) => code === 'DE', 'We do not ship there.');
  renderOne(country, Select, { options: ['', 'DE', 'FR'] }, { showMessages: 'blur' });
  fireEvent.change(box('One'), { target: { value: 'FR' } });
  expect(box('One')).toHaveAccessibleDescription('We do not ship there.');
});

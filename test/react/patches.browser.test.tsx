import { act } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneField, useJaneList } from 'jane-forms/react';
import { describe, expect, it } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { box, button, Field, renderForm, Select } from './fields.js';

const visit = jane.form({ day: jane.field().parse('isoDate').nullable(), note: jane.field().nullable() });

it('What a box makes of a default is sent, but is no change', async () => {
  const { form, sent } = renderForm(visit, {
    defaultValues: { day: '2026-03-01T23:30:00.000Z', note: 'one\ntwo' },
  });
  await user.click(button('Send'));
  expect(sent()).toEqual([{ day: new Date('2026-03-01'), note: box('Note').value }]);
  expect([form().getChanges(), form().store.getState().isDirty]).toEqual([{}, false]);
});

describe('a date picker', () => {
  it('does not clear a stored date that was half retyped on a tab that has been closed', async () => {
    const { form, update } = renderForm(visit, {
      defaultValues: { day: '2026-03-01' },
      view: ({ fields }, { isClosed }) => isClosed || <Field field={fields.day} />,
    });
    act(() => box('Day').focus());
    await user.keyboard('{Backspace}');
    expect(box('Day')).toHaveAttribute('aria-invalid');
    update({ isClosed: true });
    update();
    expect([box('Day').value, form().getChanges()]).toEqual(['2026-03-01', {}]);
  });

  it('refuses a year of two digits, and takes it once it has four', async () => {
    const { form, sent } = renderForm(visit);
    act(() => box('Day').focus());
    await user.keyboard('121220');
    expect([box('Day').value, await act(form().save)]).toEqual(['0020-12-12', false]);
    expect(box('Day')).toHaveAttribute('aria-invalid');
    await user.keyboard('27{Enter}');
    expect(sent()).toEqual([{ day: new Date('2027-12-12'), note: null }]);
  });

  it('takes an early year that its min allows', async () => {
    const { sent } = renderForm(visit, {
      view: ({ fields }) => <Field field={fields.day} min="0001-01-01" />,
    });
    await user.fill(box('Day'), '0800-12-25');
    await user.click(button('Send'));
    expect(sent()).toEqual([{ day: new Date('0800-12-25'), note: null }]);
  });

  it('sends a stored early year as it is', async () => {
    const { sent } = renderForm(visit, { defaultValues: { day: '0001-01-01' } });
    await user.click(box('Day'));
    await user.click(button('Send'));
    expect(sent()).toEqual([{ day: new Date('0001-01-01'), note: null }]);
  });
});

const CITIES = { France: ['', 'Paris'], Spain: ['', 'Madrid'] };
function Place({ fields }) {
  const { value } = useJaneField(fields.country);
  return (
    <>
      <Select field={fields.country} options={['France', 'Spain']} />
      <Select field={fields.city} options={CITIES[value]} />
    </>
  );
}
const defaultValues = { country: 'France', city: 'Paris' };
const view = ({ fields }) => <Place fields={fields} />;

describe("a select that loses its option by a person's edit of another field", () => {
  it('is cleared by the changes, as it is on the page', async () => {
    const place = jane.form({ country: jane.field(), city: jane.field().nullable() });
    const { form, sent } = renderForm(place, { defaultValues, view });
    await user.selectOptions(box('Country'), 'Spain');
    await user.click(button('Send'));
    expect(sent()).toEqual([{ country: 'Spain', city: null }]);
    expect(form().getChanges()).toEqual({ country: 'Spain', city: null });
  });

  it('gets its default back at a reset', async () => {
    const place = jane.form({ country: jane.field(), city: jane.field() });
    const { sent } = renderForm(place, { defaultValues, view });
    await user.selectOptions(box('Country'), 'Spain');
    await user.click(button('Send'));
    expect(sent()).toEqual([]);
    await user.click(button('Reset'));
    expect([box('Country').value, box('City').value]).toEqual(['France', 'Paris']);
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

it("A row of the next record does not get the blank that the last record's select made", async () => {
  const tasks = jane.form({ owners: jane.list(jane.field().nullable()) });
  function Owners({ field, people }) {
    return useJaneList(field).rows.map((row) => (
      <Select key={row.key} field={row.field} label="Owner" options={people} />
    ));
  }
  const { update, sent } = renderForm(tasks, {
    defaultValues: { owners: ['Ann'] },
    resetKey: 1,
    view: ({ fields }, { people = ['', 'Bob'] }) => <Owners field={fields.owners} people={people} />,
  });
  await user.click(button('Send'));
  update({ resetKey: 2, people: ['', 'Ann', 'Bob'] });
  await user.click(button('Send'));
  expect(sent()[1]).toEqual({ owners: ['Ann'] });
});

import { act } from '@testing-library/react';
import { jane } from 'jane-forms';
import { describe, expect, it } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { box, button, Field, renderForm } from './fields.js';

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

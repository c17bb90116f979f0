import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneField, useJaneList } from 'jane-forms/react';
import { describe, expect, it } from 'vitest';
import { box, button, Field, pause, renderForm, Select, slowHandler } from './fields.js';

const post = jane.form({ title: jane.field(), tags: jane.list(jane.field()) });
function Tags({ field }) {
  return useJaneList(field).rows.map((row, at) => (
    <Field key={row.key} field={row.field} label={`Tag ${at}`} />
  ));
}
const view = ({ fields }) => (
  <>
    <Field field={fields.title} />
    <Tags field={fields.tags} />
  </>
);
const first = { title: 'One', tags: ['news', 'sport'] };
const saved = { ...first, title: 'One!' };
const second = { title: 'Two', tags: ['sport', 'local'] };

describe('a record that is opened after a save shows its own rows', () => {
  it('if the handler returned no promise', async () => {
    const { update, sent } = renderForm(post, { view, defaultValues: first, resetKey: 1 });
    await user.type(box('Title'), '!{Enter}');
    update({ defaultValues: saved });
    await pause();
    update({ defaultValues: second, resetKey: 2 });
    await user.click(button('Send'));
    expect(sent()).toEqual([saved, second]);
  });

  it('if the handler has handed the record back and is still at work', async () => {
    const { handler, finish } = slowHandler();
    const { update, form } = renderForm(post, { view, defaultValues: first, resetKey: 1, onSubmit: handler });
    await user.type(box('Title'), '!{Enter}');
    update({ defaultValues: saved });
    update({ defaultValues: second, resetKey: 2 });
    await finish();
    expect(form().store.getState().input).toEqual(second);
  });

  it('if it has fewer rows', async () => {
    const { update, form } = renderForm(post, { view, defaultValues: first, resetKey: 1 });
    await user.type(box('Title'), '!{Enter}');
    update({ defaultValues: saved });
    update({ defaultValues: { title: 'Two', tags: ['sport'] }, resetKey: 2 });
    expect(form().store.getState().input.tags).toEqual(['sport']);
  });

  it('if the rows are groups that only resemble each other', async () => {
    const order = jane.form({
      title: jane.field(),
      lines: jane.list(jane.group({ item: jane.field(), count: jane.field() })),
    });
    const lines = [
      { item: 'Tea', count: '1' },
      { item: 'Jam', count: '2' },
    ];
    const next = {
      title: 'Two',
      lines: [
        { item: 'Rice', count: '2' },
        { item: 'Salt', count: '5' },
      ],
    };
    const { update, form } = renderForm(order, {
      view: ({ fields }) => <Field field={fields.title} />,
      defaultValues: { title: 'One', lines },
      resetKey: 1,
    });
    await user.type(box('Title'), '!{Enter}');
    update({ defaultValues: { title: 'One!', lines } });
    update({ defaultValues: next, resetKey: 2 });
    expect(form().store.getState().input).toEqual(next);
  });

  it('if the handler was awaited and has finished', async () => {
    const { update, form } = renderForm(post, {
      view,
      defaultValues: first,
      resetKey: 1,
      onSubmit: async () => {},
    });
    await user.type(box('Title'), '!{Enter}');
    update({ defaultValues: saved });
    await pause();
    update({ defaultValues: second, resetKey: 2 });
    expect(form().store.getState().input).toEqual(second);
  });
});

describe("a row's branch does not bring the last record's text", () => {
  const payer = jane.form({
    payments: jane.list(jane.variant('method', { card: { number: jane.field() }, cash: {} })),
  });
  function Payment({ row }) {
    const { value } = useJaneField(row.method);
    return (
      <>
        <Select field={row.method} label="Method" options={['card', 'cash']} />
        {value === 'card' && <Field field={row.card.number} label="Number" />}
      </>
    );
  }
  function Payments({ field }) {
    return useJaneList(field).rows.map((row) => <Payment key={row.key} row={row.field} />);
  }
  it.each([
    ['saved', true],
    ['not saved', false],
  ])('after a change of branch that was %s', async (_, saves) => {
    const cash = { payments: [{ method: 'cash' }] };
    const { update } = renderForm(payer, {
      view: ({ fields }) => <Payments field={fields.payments} />,
      defaultValues: { payments: [{ method: 'card', number: '4242' }] },
      resetKey: 'Ann',
      onSubmit: async () => {},
    });
    await user.selectOptions(box('Method'), 'cash');
    if (saves) {
      await user.click(button('Send'));
      update({ defaultValues: cash });
    }
    update({ defaultValues: cash, resetKey: 'Bob' });
    await user.selectOptions(box('Method'), 'card');
    expect(box('Number').value).toBe('');
  });
});

import { act, render } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneForm } from 'jane-forms/react';
import { StrictMode, useState } from 'react';
import { describe, expect, it } from 'vitest';
import { box, button, Field, Form, renderForm, slowHandler } from './fields.js';

const note = jane.form({ title: jane.field() });
const payment = jane.variant('method', { card: { number: jane.field() }, bank: { iban: jane.field() } });
const card = (number) => ({ method: 'card', number });
const bank = (iban) => ({ method: 'bank', iban });
const REFUSED = { issues: [{ message: 'Not now.', path: [] }] };

/** Shows each save as the record at once, and takes that back if it does not go through. */
function renderOptimistic(definition, record) {
  const slow = slowHandler();
  const options = { defaultValues: record, onSubmit: slow.handler, onError() {}, view: () => null };
  const { form, update, sent } = renderForm(definition, options);
  async function save(how = 'is saved') {
    await act(async () => void form().submit());
    update({ defaultValues: sent().at(-1) });
    if (how === 'is saved') record = sent().at(-1);
    else update({ defaultValues: record });
    await (how === 'throws' ? slow.fail() : slow.finish(how === 'is saved' ? undefined : REFUSED));
  }
  return { fields: form().fields, save, update, form };
}

describe('an optimistic record that is taken back', () => {
  it.each(['throws', 'returns issues'])('leaves what was typed when onSubmit %s', async (how) => {
    const slow = slowHandler();
    function Editor() {
      const [record, setRecord] = useState({ title: 'Old' });
      const form = useJaneForm(note, {
        defaultValues: record,
        onError() {},
        async onSubmit(value) {
          setRecord(value);
          await slow.handler();
          setRecord(record);
          if (how === 'throws') throw new Error('Offline.');
          return { issues: { title: 'Too long.' } };
        },
      });
      return (
        <Form form={form}>
          <Field field={form.fields.title} />
        </Form>
      );
    }
    render(<Editor />, { wrapper: StrictMode });
    await user.type(box('Title'), ' and much more');
    await user.click(button('Send'));
    await slow.finish();
    expect(box('Title')).toHaveValue('Old and much more');
  });

  it('leaves what was typed although another key of the record changed in between', async () => {
    const slow = slowHandler();
    const { update } = renderForm(note, {
      defaultValues: { title: 'Old' },
      onSubmit: slow.handler,
      onError() {},
    });
    await user.type(box('Title'), 'er');
    await user.click(button('Send'));
    update({ defaultValues: { title: 'Older' } });
    update({ defaultValues: { title: 'Older', starred: true } });
    update({ defaultValues: { title: 'Old' } });
    await slow.fail();
    expect(box('Title')).toHaveValue('Older');
  });

  it('leaves a row that was added', async () => {
    const slow = slowHandler();
    const tagged = jane.form({ tags: jane.list(jane.field()) });
    const { update, form } = renderForm(tagged, {
      view: () => null,
      defaultValues: { tags: ['a'] },
      onSubmit: slow.handler,
      onError() {},
    });
    act(() => form().fields.tags.append('b'));
    await user.click(button('Send'));
    update({ defaultValues: { tags: ['a', 'b'] } });
    update({ defaultValues: { tags: ['a'] } });
    await slow.fail();
    expect(form().store.getState().input).toEqual({ tags: ['a', 'b'] });
  });

  it('leaves what was typed when it is taken back after a retry', async () => {
    const slow = slowHandler();
    const { update } = renderForm(note, {
      defaultValues: { title: 'Old' },
      onSubmit: slow.handler,
      onError() {},
    });
    await user.type(box('Title'), 'er');
    for (let tries = 0; tries < 2; tries++) {
      await user.click(button('Send'));
      update({ defaultValues: { title: 'Older' } });
      await slow.fail();
      update({ defaultValues: { title: 'Old' } });
    }
    expect(box('Title')).toHaveValue('Older');
  });

  it('leaves what was typed when two saves fail and the record is fetched again after the second', async () => {
    const slow = slowHandler();
    const two = jane.form({ title: jane.field(), body: jane.field() });
    const { update, form } = renderForm(two, {
      defaultValues: { title: 'T', body: 'B' },
      onSubmit: slow.handler,
      onError() {},
    });
    await user.type(box('Title'), '1');
    act(() => void form().save());
    update({ defaultValues: { title: 'T1', body: 'B' } });
    await slow.fail();
    await user.type(box('Body'), '2');
    act(() => void form().save());
    update({ defaultValues: { title: 'T1', body: 'B2' } });
    await slow.fail();
    update({ defaultValues: { title: 'T', body: 'B' } });
    expect(form().store.getState().input).toEqual({ title: 'T1', body: 'B2' });
  });
});

describe.each(['throws', 'returns issues'])(
  'an optimistic record that is taken back when onSubmit %s',
  (how) => {
    it('leaves what was typed in a branch that an earlier save had left', async () => {
      const { fields, save } = renderOptimistic(payment, card('1111'));
      act(() => (fields.method.setInput('bank'), fields.bank.iban.setInput('NO1')));
      await save();
      act(() => (fields.method.setInput('card'), fields.card.number.setInput('2222')));
      await save(how);
      expect(fields.card.number.getState().input).toBe('2222');
    });

    describe.each([true, false])('after a save that changed the branch of a row: %s', (switches) => {
      async function start() {
        const all = renderOptimistic(jane.form({ rows: jane.list(payment) }), {
          rows: [card('1'), card('2')],
        });
        const row = (at) => all.fields.rows.getState().rows[at].field;
        act(() =>
          switches
            ? (row(1).method.setInput('bank'), row(1).bank.iban.setInput('NO1'))
            : row(1).card.number.setInput('22'),
        );
        await all.save();
        return { ...all, row };
      }
      it('leaves a row that was added', async () => {
        const { fields, save, form } = await start();
        act(() => fields.rows.append(card('3')));
        await save(how);
        expect(form().store.getState().input.rows).toHaveLength(3);
      });
      it('leaves moved rows, and an edit in one of them', async () => {
        const { fields, save, row } = await start();
        act(() => (fields.rows.move(1, 0), row(1).card.number.setInput('typed')));
        await save(how);
        expect(row(1).card.number.getState().input).toBe('typed');
      });
    });
  },
);

describe.each([true, false])('a refetch after a save that changed the branch of a row: %s', (switches) => {
  it("brings a colleague's change to another row", async () => {
    const { fields, save, update } = renderOptimistic(jane.form({ rows: jane.list(payment) }), {
      rows: [card('1'), switches ? card('2') : bank('NO0')],
    });
    const row = (at) => fields.rows.getState().rows[at].field;
    act(() => (row(1).method.setInput('bank'), row(1).bank.iban.setInput('NO1')));
    await save();
    act(() => row(1).bank.iban.setInput('NO2'));
    update({ defaultValues: { rows: [card('theirs'), bank('NO1')] } });
    expect(row(0).card.number.getState().input).toBe('theirs');
  });
});

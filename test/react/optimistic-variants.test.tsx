import { act } from '@testing-library/react';
import { jane } from 'jane-forms';
import { describe, expect, it } from 'vitest';
import { renderForm, slowHandler } from './fields.js';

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

it('a refetch in another branch leaves an edit of this branch unsaved, and not clean', () => {
  const { fields, update, form } = renderOptimistic(payment, card('1111'));
  act(() => fields.card.number.setInput('2222'));
  update({ defaultValues: bank('NO1') });
  expect(form().store.getState()).toMatchObject({ isDirty: true, input: card('2222') });
});

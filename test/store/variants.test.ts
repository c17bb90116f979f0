import { createFormStore, jane, toReply } from 'jane-forms';
import * as mini from 'jane-forms/mini';
import { describe, expect, it, vi } from 'vitest';
import { messageOf, REQUIRED, rowsOf, slow } from './doubles.js';

describe.each([
  ['jane', jane],
  ['mini', mini],
])('a variant from %s in a store', (_, j) => {
  const payment = j.variant('method', {
    card: { number: j.field(), ref: j.field().optional(), holder: j.group({ name: j.field().optional() }) },
    bank: { iban: j.field(), ref: j.field().optional() },
  });
  const order = j.form({ payment });
  const card = { method: 'card', number: '4', ref: 'r', holder: {} };
  const defaultValues = { payment: card };

  it('has a handle for the choice and a group for each branch, and no branch in a name', () => {
    const store = createFormStore(j.form({ rows: j.list(payment) }), { defaultValues: { rows: [card] } });
    const [{ method, card: first, bank }] = rowsOf(store.fields.rows);
    expect([method, first.ref, bank.ref].map((field) => field.getState())).toMatchObject([
      { name: 'rows[0].method', options: ['card', 'bank'] },
      { name: 'rows[0].ref', input: 'r', isApplicable: true },
      { name: 'rows[0].ref', input: '', isApplicable: false },
    ]);
  });

  it('keeps the text of a branch that is not chosen, which is not sent and is no change', async () => {
    const onSubmit = vi.fn();
    const store = createFormStore(payment, { defaultValues: card, onSubmit });
    const { method, bank } = store.fields;
    method.setInput('bank');
    bank.iban.setInput('NO1');
    await store.submit();
    expect(onSubmit.mock.calls).toStrictEqual([[{ method: 'bank', iban: 'NO1' }]]);
    expect(store.getChanges()).toEqual({
      method: 'bank',
      iban: 'NO1',
      number: null,
      ref: null,
      holder: null,
    });
    method.setInput('card');
    expect(store.getState()).toMatchObject({ value: card, isDirty: false });
    method.setInput('bank');
    expect(bank.iban.getState().input).toBe('NO1');
    store.reset();
    expect(bank.iban.getState().input).toBe('');
  });

  it('writes values to the branch that they choose, or else to the one that is chosen', () => {
    const store = createFormStore(order, { defaultValues });
    const refs = () => ['card', 'bank'].map((name) => store.fields.payment[name].ref.getState().input);
    store.setValues({ payment: { ref: '1' } });
    store.fill({ payment: { ref: '2', method: 'bank' } });
    expect(refs()).toEqual(['1', '2']);
    store.setValues({ payment: null });
    expect(refs()).toEqual(['', '']);
  });

  it('takes late defaults for another branch', () => {
    const store = createFormStore(order);
    const late = { payment: { method: 'bank', iban: 'NO1', ref: 'r' } };
    store.configure(order, { defaultValues: late });
    expect(store.getState()).toMatchObject({ value: late, isDirty: false });
    expect(store.fields.payment.card.ref.getState().input).toBe('');
  });

  it('shows no message in a branch that is chosen after a submit, until the next', async () => {
    const store = createFormStore(order, { defaultValues });
    await store.submit();
    store.fields.payment.method.setInput('bank');
    expect(messageOf(store.fields.payment.bank.iban)).toBeUndefined();
    await store.submit();
    expect(messageOf(store.fields.payment.bank.iban)).toBe(REQUIRED);
  });

  it("puts a server's issue in the chosen branch, and drops one about a branch that has been left", async () => {
    const server = slow();
    const store = createFormStore(order, { defaultValues, onSubmit: server.call });
    const { method, card: first, bank } = store.fields.payment;
    store.setIssues({ 'payment.ref': 'No.' });
    expect([first.ref, bank.ref].map(messageOf)).toEqual(['No.', undefined]);

    const result = store.submit();
    method.setInput('bank');
    server.calls[0].answer({ issues: { 'payment.ref': 'No.', 'payment.holder.name': 'Who?' } });
    await result;
    expect([messageOf(bank.ref), store.getStatus().userMessage]).toEqual([undefined, undefined]);
  });

  it('is refilled from a post, over the defaults', async () => {
    const lastResult = toReply(await order.run(new URLSearchParams('payment.method=bank&payment.ref=+x')));
    const { bank, card: first } = createFormStore(order, { defaultValues, lastResult }).fields.payment;
    expect([bank.ref.getState().input, messageOf(bank.iban), first.ref.getState().input]).toEqual([
      ' x',
      REQUIRED,
      'r',
    ]);
  });
});

it("a variant's label names its choice", () => {
  const pay = jane.variant('method', { cash: {} });
  const { fields } = createFormStore(jane.form({ named: pay.label('Zahlung'), plain: pay }));
  expect([fields.named, fields.plain].map(({ method }) => method.getState().label)).toEqual([
    'Zahlung',
    'Method',
  ]);
});

it("the form's message about a field that is off screen leaves out a branch that has no label", async () => {
  const meter = jane.variant('type', { dual: { night: jane.field() } });
  const store = createFormStore(jane.form({ meter }), { defaultValues: { meter: { type: 'dual' } } });
  store.subscribe(() => {});
  await store.submit();
  expect(store.getStatus().userMessage).toMatch(/^Meter, Night: /);
});

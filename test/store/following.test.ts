import { createFormStore, jane, toReply } from 'jane-forms';
import { describe, expect, it, vi } from 'vitest';
import { messageOf, REQUIRED, rowsOf, slow, tick } from './doubles.js';

describe('offers', () => {
  const ROLES = { web: ['dev', 'lead'], sales: ['rep', 'lead'] };
  const team = jane.choice(['web', 'sales']);
  const define = (roles = ROLES) =>
    jane.form({ role: jane.choice([]).offers('team', (chosen) => roles[chosen]), team });
  const member = define();
  const defaultValues = { role: 'dev', team: 'web' };

  it('keeps a choice that is still on offer, and drops one that is not with no message until submit', async () => {
    const store = createFormStore(member, { defaultValues });
    const { role } = store.fields;
    role.setInput('lead');
    store.fields.team.setInput('sales');
    expect(role.getState()).toMatchObject({ input: 'lead', options: ['rep', 'lead'] });
    role.setInput('rep');
    store.fields.team.setInput('web');
    expect(role.getState()).toMatchObject({ input: '', userMessage: undefined, isDirty: true });
    expect([await store.submit(), messageOf(role)]).toEqual([false, REQUIRED]);
  });

  it('judges a write at its end, so that the choice may come before the field that it follows', () => {
    const store = createFormStore(member, { defaultValues });
    store.setValues({ role: 'rep', team: 'sales' });
    expect(store.getState().value).toEqual({ role: 'rep', team: 'sales' });
  });

  it('drops down a chain, only what is gone from choices, and tells a listener once', () => {
    const store = createFormStore(
      member.extend({
        tools: jane.choices([]).offers('role', (role) => (role ? ['ide', 'mail'] : ['mail'])),
      }),
      { defaultValues: { ...defaultValues, tools: ['ide', 'mail'] } },
    );
    const listener = vi.fn();
    store.subscribe(listener);
    store.fields.team.setInput('sales');
    expect(store.getChanges()).toEqual({ team: 'sales', role: null, tools: ['mail'] });
    expect(listener).toHaveBeenCalledOnce();
  });

  it('leaves the form clean when it drops a default, which comes back if its option arrives late', () => {
    const store = createFormStore(define({ web: [] }), { defaultValues });
    expect(store.getState()).toMatchObject({ input: { role: '' }, isDirty: false });
    expect(store.getChanges()).toEqual({});
    store.configure(define(), { defaultValues });
    expect(store.getState()).toMatchObject({ input: defaultValues, isDirty: false });
  });

  it('does not put a late default back over a choice, nor when that choice is cleared', () => {
    const store = createFormStore(define({ web: ['lead'] }), { defaultValues });
    store.fields.role.setInput('lead');
    store.configure(define(), { defaultValues });
    expect(store.getState().input.role).toBe('lead');
    store.fields.role.setInput('');
    expect([store.getState().input.role, store.getChanges()]).toEqual(['', { role: null }]);
  });

  it('counts a drop as a change when the field that it follows is hidden, or is a group', () => {
    const hidden = createFormStore(member.extend({ on: jane.checkbox(), team: team.when('on', true) }), {
      defaultValues: { ...defaultValues, on: true },
    });
    hidden.fields.on.setInput(false);
    expect(hidden.getChanges()).toEqual({ on: false, team: null, role: null });

    const role = jane.choice([]).offers('at', (at) => ROLES[at?.team]);
    const nested = createFormStore(jane.form({ at: jane.group({ team }), role }), {
      defaultValues: { at: { team: 'web' }, role: 'dev' },
    });
    nested.fields.at.team.setInput('sales');
    expect(nested.fields.role.getState()).toMatchObject({ input: '', isDirty: true });
  });

  it('holds an option in its own type, though it was given as text', () => {
    const store = createFormStore(jane.form({ team, floor: jane.choice([]).offers('team', () => [1, 2]) }), {
      defaultValues: { floor: '1' },
    });
    const { floor } = store.fields;
    expect(floor.getState()).toMatchObject({ input: 1, isDirty: false });
    floor.setInput('2');
    expect(floor.getState().input).toBe(2);
  });

  it("shows the server's refusal of a posted option that is not on offer", async () => {
    const lastResult = toReply(await member.run(new URLSearchParams('team=sales&role=dev')));
    const store = createFormStore(member, { lastResult });
    expect(store.fields.role.getState()).toMatchObject({
      input: '',
      userMessage: 'Choose one of the options.',
    });
  });

  it('follows its own row when rows move', () => {
    const store = createFormStore(jane.list(member), { defaultValues: [defaultValues, { team: 'sales' }] });
    store.fields.move(0, 1);
    expect(rowsOf(store.fields).map(({ role }) => role.getState().options)).toEqual([ROLES.sales, ROLES.web]);
  });
});

describe('an async check that reads other fields', () => {
  function setUp(plan = jane.field().minLength(2), defaultValues = { seats: '3' }) {
    const server = slow();
    const seats = jane.field().refineAsync(server.call, { reads: ['plan'] });
    const onSubmit = vi.fn();
    const store = createFormStore(jane.form({ seats, plan, note: jane.field().optional() }), {
      defaultValues,
      onSubmit,
    });
    return { store, onSubmit, ...server, read: () => server.calls.map(({ args }) => args[1].values.plan) };
  }

  it('is pending, though the form is not, until they pass', () => {
    const { store, read } = setUp();
    store.fields.plan.setInput('p');
    expect([store.fields.seats.getState().status, store.getState().isPending]).toEqual(['pending', false]);
    store.fields.plan.setInput('pro');
    expect([read(), store.getState().isPending]).toEqual([['pro'], true]);
  });

  it('is asked again only when their meaning changes, and a late answer to the old question is dropped', async () => {
    const { store, calls, read } = setUp();
    store.setValues({ plan: 'pro' });
    store.setValues({ plan: 'pro ', note: 'Hi' });
    store.setValues({ plan: 'team' });
    expect([read(), calls[0].args[1].signal.aborted]).toEqual([['pro', 'team'], true]);
    calls[1].answer(true);
    calls[0].answer(false);
    await tick();
    expect(store.getState().isValid).toBe(true);
  });

  it.each([
    ['field', jane.field(), 'pro'],
    ['group', jane.group({ name: jane.field() }), { name: 'pro' }],
  ])(
    'waits for the async check of a %s that it reads, and a submit waits for both',
    async (_, part, plan) => {
      const first = slow();
      const { store, calls, read, onSubmit } = setUp(part.refineAsync(first.call), { seats: '3', plan });
      const result = store.submit();
      expect(read()).toEqual([]);
      first.calls[0].answer(true);
      await tick();
      expect([read(), onSubmit.mock.calls]).toEqual([[plan], []]);
      calls[0].answer(true);
      expect(await result).toBe(true);
    },
  );
});

describe('the cost of a keystroke', () => {
  const counted = () => vi.fn(() => true);
  const callsOf = (...rules) => rules.map((rule) => rule.mock.calls.splice(0).length);

  it('is its own rules, and those of the fields that follow it in 1,000 rows', () => {
    const [condition, visa, name, note] = [vi.fn(Boolean), counted(), counted(), counted()];
    const row = jane.group({
      name: jane.field().refine(name),
      visa: jane.field().refine(visa).when('$.trip.abroad', condition),
    });
    const trip = jane.group({ abroad: jane.checkbox(), note: jane.field().refine(note) });
    const store = createFormStore(jane.form({ rows: jane.list(row), trip }), {
      defaultValues: { rows: Array(1000).fill({ name: 'Ada', visa: '1' }), trip: { note: 'Hi' } },
    });
    const costOf = (field, input) => {
      callsOf(condition, visa, name, note);
      field.setInput(input);
      return callsOf(condition, visa, name, note);
    };
    expect(costOf(store.fields.trip.abroad, true)).toEqual([1000, 1000, 0, 0]);
    expect(costOf(store.fields.trip.note, 'Hello')).toEqual([0, 0, 0, 1]);
    expect(costOf(rowsOf(store.fields.rows)[500].name, 'Bo')).toEqual([0, 0, 1, 0]);
    expect(costOf(rowsOf(store.fields.rows)[500].visa, '2')).toEqual([1, 1, 0, 0]);
  });

  it("is one row's offers, and one call of the function of uniqueBy", () => {
    const [offers, by] = [vi.fn(() => ['a']), vi.fn((row) => row.team)];
    const row = jane.group({ team: jane.field(), role: jane.choice([]).offers('team', offers) });
    const defaultValues = Array.from({ length: 1000 }, (_, at) => ({ team: `${at}`, role: 'a' }));
    const store = createFormStore(jane.list(row).uniqueBy(by), { defaultValues });
    callsOf(offers, by);
    rowsOf(store.fields)[500].team.setInput('7');
    expect(callsOf(offers, by)).toEqual([1, 1]);
  });

  it('does not double with each question that follows the two before it', () => {
    const condition = vi.fn(Boolean);
    const fields = { 0: jane.checkbox(), 1: jane.checkbox() };
    for (let at = 2; at < 22; at++)
      fields[at] = jane
        .checkbox()
        .when(`${at - 2}`, condition)
        .when(`${at - 1}`, condition);
    const store = createFormStore(jane.form(fields), {
      defaultValues: { ...Array(22).fill(true), 0: false },
    });
    callsOf(condition);
    store.fields[0].setInput(true);
    expect(store.fields[21].getState().isApplicable).toBe(true);
    expect(callsOf(condition)[0]).toBeLessThanOrEqual(80);
  });
});

it('offers on a field that is no choice names the fix', () => {
  expect(() => jane.field().offers('team', () => ['a'])).toThrow('Start with one of those.');
});

it('A default that an edit took off the offer comes back when that edit is undone', () => {
  const parcel = jane.form({
    isAbroad: jane.checkbox(),
    by: jane
      .choice(['van', 'air'])
      .offers('isAbroad', (isAbroad) => (isAbroad ? ['air'] : ['van', 'air']))
      .nullable(),
  });
  const store = createFormStore(parcel, { defaultValues: { by: 'van' } });
  store.setValues({ isAbroad: true });
  expect(store.getChanges()).toEqual({ isAbroad: true, by: null });
  store.setValues({ isAbroad: false });
  expect(store.getState()).toMatchObject({ input: { by: 'van' }, isDirty: false });
});

it('an async check of a group is asked again when a condition outside changes its value', async () => {
  const check = slow();
  const form = jane.form({
    abroad: jane.checkbox(),
    who: jane
      .group({ name: jane.field(), passport: jane.field().when('$.abroad', true) })
      .refineAsync(check.call, 'Refused.'),
  });
  const store = createFormStore(form, {
    defaultValues: { who: { name: 'Ada', passport: 'X' } },
    onSubmit() {},
  });
  const first = store.validate();
  check.calls[0].answer(true);
  expect(await first).toBe(true);
  store.fields.abroad.setInput(true);
  void store.submit();
  await tick();
  expect(check.asked().at(-1)).toEqual({ name: 'Ada', passport: 'X' });
});

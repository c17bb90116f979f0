import { noUnknownFields, requireOne, toReply } from 'jane-forms';
import { parseIntegerString } from 'jane-forms/rules';
import { describe, expect, test, vi } from 'vitest';
import { answersOf, ENTRY_POINTS, places, posted, thrice } from './builders.js';

describe.each(ENTRY_POINTS)('a variant in %s', (_, j) => {
  const payment = j.variant('method', {
    card: { number: j.field(), ref: j.field().parse(parseIntegerString).optional() },
    bank: j.group(
      { iban: j.field().optional(), ref: j.field().optional() },
      { rules: [requireOne('iban', 'ref'), noUnknownFields()] },
    ),
    cash: {},
  });

  test('gives the choice and the fields of its branch, and a key has its type in each', async () => {
    const input = { number: '4', iban: 'NO1', ref: '7' };
    expect(await answersOf(payment, { ...input, method: 'card' })).toStrictEqual(
      thrice({ method: 'card', number: '4', ref: 7 }),
    );
    expect(await answersOf(payment, posted({ ...input, method: ' bank' }))).toStrictEqual(
      thrice({ method: 'bank', iban: 'NO1', ref: '7' }),
    );
    expect(await answersOf(payment, { ...input, method: 'cash' })).toStrictEqual(thrice({ method: 'cash' }));
  });

  test.each([undefined, '', 'cheque', 'toString', '__proto__', 'method', ['card'], {}])(
    'has only one issue, on the choice, when that is %j',
    async (method) => {
      expect(await answersOf(payment, { method, ref: 'x' })).toEqual(thrice(['method']));
    },
  );

  test('runs no rule of a branch that is not chosen', async () => {
    const rule = vi.fn(() => false);
    const form = j.variant('kind', { a: {}, b: j.group({ x: j.field().refineAsync(rule) }).refine(rule) });
    expect((await form.run({ kind: 'a', x: '1' })).ok).toBe(true);
    expect(rule).not.toHaveBeenCalled();
  });

  test('has no branch in a path, as a member or as a row', async () => {
    const order = j.form({ first: payment, rest: j.list(payment) });
    const data = posted('first.method=card&rest[0].method=cash&rest[1].method=card&rest[2].method=bank');
    expect((await order.run(data)).issues.map(({ path }) => `${path}`)).toEqual([
      '$.first.number',
      '$.rest[1].number',
      '$.rest[2]',
    ]);
  });

  test('may hold groups, lists and variants, also in a post', async () => {
    const delivery = j.variant('by', {
      post: { to: j.group({ city: j.field() }), payment },
      hand: { to: j.list(j.field()) },
    });
    expect(delivery.check(posted('by=post&to.city=Oslo&payment.method=cash')).value).toStrictEqual({
      by: 'post',
      to: { city: 'Oslo' },
      payment: { method: 'cash' },
    });
    expect(delivery.check(posted('by=hand&to[0]=Ada&to.city=Oslo')).value).toStrictEqual({
      by: 'hand',
      to: ['Ada'],
    });
  });

  test('when optional or nullable, is blank while nothing is chosen, whatever its branches hold', async () => {
    const form = j.form({ a: payment.optional(), b: payment.nullable(), c: j.group({ payment }).optional() });
    expect(await answersOf(form, posted('a.number=4&b.method=&b.ref=x&c.payment.iban=1'))).toStrictEqual(
      thrice({ b: null }),
    );
    expect(places(form.check({ a: { method: 'card' } }))).toEqual(['$.a.number value.is.required']);
  });

  test('has rules of its own over the flat value, which may point at a field', () => {
    const seen = vi.fn(() => [{ code: 'custom.no', path: '$.number' }]);
    const form = j.form({ payment: payment.validate(seen) });
    expect(places(form.check({ payment: { method: 'card', number: '4' } }))).toEqual([
      '$.payment.number custom.no',
    ]);
    expect(seen.mock.calls[0][0]).toStrictEqual({ method: 'card', number: '4' });
  });

  test('sends back no secret, also where another branch has its key in the open', async () => {
    const login = j.variant('with', {
      name: { code: j.field(), more: j.field() },
      pin: { code: j.field().secret(), more: j.field() },
    });
    for (const choice of ['pin', ' pin ', '', 'other']) {
      const result = await login.run({ with: choice, code: 'hunter2' });
      expect(JSON.stringify([result, toReply(result)])).not.toContain('hunter2');
    }
    expect(toReply(await login.run({ with: 'name', code: 'ada' })).metadata.raw).toEqual({
      with: 'name',
      code: 'ada',
    });
  });

  test('a mistake throws at once and names the fix', () => {
    expect(() => j.variant('method', {})).toThrow('at least one branch');
    expect(() => j.variant({ card: {} })).toThrow('takes a key');
    expect(() => j.variant('method', { card: { method: j.field() } })).toThrow("variant's own key");
    expect(() => j.variant('card', { card: {} })).toThrow("variant's own key");
    expect(() => j.variant('method', { card: { number: 'text' } })).toThrow('"number" is no definition');
    for (const card of [j.field(), j.list(j.field()), payment, j.group({}).optional()])
      expect(() => j.variant('kind', { card })).toThrow('The branch "card" must be fields, or a group');
  });
});

describe.each(ENTRY_POINTS)("a path from a group's or list's own rule in %s", (_, j) => {
  const at = (path) => () => [{ code: 'custom.no', path }];
  const row = j.group({ email: j.field() });
  const input = { team: { people: [{ email: 'a' }, { email: 'b' }] } };

  test.each(['$[1].email', '$.team.people[1].email'])('may be %s', (path) => {
    const form = j.form({ team: j.group({ people: j.list(row).validate(at(path)) }) });
    expect(places(form.check(input))).toEqual(['$.team.people[1].email custom.no']);
  });

  test('counts from each row', () => {
    const form = j.form({ team: j.group({ people: j.list(row.validate(at('$.email'))) }) });
    expect(places(form.check(input))).toEqual([0, 1].map((n) => `$.team.people[${n}].email custom.no`));
  });
});

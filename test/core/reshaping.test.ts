import { jane, noUnknownFields, requireOne, sameAs } from 'jane-forms';
import { describe, expect, test } from 'vitest';
import { ENTRY_POINTS, places, posted } from './builders.js';

describe.each(ENTRY_POINTS)('shape, extend, pick and omit in %s', (_, j) => {
  const text = j.field().optional();
  const account = j.form(
    { email: text, phone: text, password: text, again: text },
    { rules: [requireOne('email', 'phone'), sameAs('again', 'password')] },
  );
  const bad = { password: 'a', again: 'b' };
  const issueCount = (definition, input = bad) => definition.check(input).issues?.length ?? 0;

  test('shape holds the definitions that were given, also after other methods', () => {
    expect(account.label('Account').optional().shape.email).toBe(text);
    expect(Object.keys(account.omit('phone').extend({ age: text }).shape).join()).toBe(
      'email,password,again,age',
    );
  });

  test('extend adds fields and rules, replaces a key, and leaves the original alone', () => {
    const more = account.extend({ email: j.field(), nick: text }, { rules: [sameAs('nick', 'password')] });
    expect(places(more.check(posted('phone=1')))).toEqual(['$.email value.is.required']);
    expect(issueCount(more, { ...bad, email: 'e', nick: 'c' })).toBe(2);
    expect(account.check({ phone: '1', nick: 'c' }).value).toStrictEqual({ phone: '1' });
  });

  test('a rule across fields is kept while all its keys are', () => {
    expect(issueCount(account)).toBe(2);
    expect(issueCount(account.pick('password', 'again', 'email'))).toBe(1);
    expect(issueCount(account.omit('again'))).toBe(1);
    expect(issueCount(account.pick('email', 'again').omit('email'))).toBe(0);
  });

  test('rules that name no keys stay with extend, and go with pick and omit', () => {
    const refuse = () => [{ code: 'custom.no' }];
    const fields = { a: text, b: text };
    for (const whole of [
      j.form(fields, { rules: [refuse] }),
      j.form(fields).refine(() => false),
      j.form(fields).validate(refuse),
      j.form(fields).schema(j.form({ c: j.field() })),
    ]) {
      const parts = [whole.extend({ d: text }), whole.pick('a'), whole.omit('a')];
      expect(parts.map((part) => part.check({}).ok)).toEqual([false, true, true]);
    }
  });

  test('noUnknownFields follows the fields that there are now', () => {
    const closed = j.form({ a: text, b: text }, { rules: [noUnknownFields()] });
    expect(closed.extend({ c: text }).check({ c: '1' }).ok).toBe(true);
    expect(places(closed.omit('b').check({ b: '1' }))).toEqual(['$.b boundary.cannot.allow-unknown']);
  });

  test('a group stays nullable, conditional and secret', async () => {
    const login = j.group({ user: j.field(), pin: text }).nullable().secret().when('on', true).omit('pin');
    const form = j.form({ on: j.checkbox(), login, name: j.field() });
    expect(form.check({ name: 'A' }).value).toStrictEqual({ on: false, name: 'A' });
    expect(form.check({ name: 'A', on: true }).value.login).toBeNull();
    expect(JSON.stringify(await form.run({ on: true, login: { user: 'hunter2' } }))).not.toContain('hunter2');
  });

  test('a new field can follow an old one, and any key is free for a field', () => {
    const form = j.form({ pick: j.checkbox() }).extend({ shape: j.field().when('pick', true) });
    expect(places(form.check({ pick: true }))).toEqual(['$.shape value.is.required']);
  });

  test('a mistake throws at once and names the keys that there are', () => {
    expect(() => account.pick('mail')).toThrow('Use one of: email, phone, password, again.');
    expect(() => account.omit('toString')).toThrow('Unknown field "toString"');
    expect(() => account.extend({ age: 3 })).toThrow('"age" is no definition');
    expect(() => account.extend({}, { rules: [requireOne('fax')] })).toThrow('Unknown field "fax"');
    const form = j.form({ on: j.checkbox(), vat: text.when('on', true) });
    expect(() => form.omit('on')).toThrow('Unknown field "on"');
  });
});

test('a reshaped form keeps its policy', () => {
  const exact = jane.form({ a: jane.field(), b: jane.field() }, { policy: { mode: 'strict' } });
  expect(exact.pick('a').extend({ c: jane.field() }).check({ a: ' 1', c: ' 2' }).value).toEqual({
    a: ' 1',
    c: ' 2',
  });
});

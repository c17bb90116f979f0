import { act } from '@testing-library/react';
import { boundaryRule, jane, sameAs } from 'jane-forms';
import { expect, it } from 'vitest';
import { blockers, inspect, panel, row } from './inspect.js';

const SECRET = 'Tr0ub4dor"&3';
const login = jane.form({ user: jane.field(), password: jane.field().secret().minLength(8) });
const expectNoSecret = () => expect(panel().outerHTML).not.toMatch(/ub4d/i);

it('has the same markup whatever a secret is, and however long', () => {
  const { password } = inspect(login).fields;
  const markupFor = (text: string) => (act(() => password.setInput(text)), panel().outerHTML);
  expect(markupFor(SECRET)).toBe(markupFor(` ${'z'.repeat(300)}\u200b`));
  // "short" is also a word of the issue's code.
  expect(markupFor('zq')).toBe(markupFor('short'));
  expect(row('Password')).toHaveTextContent('Input and value hidden: it is a secret');
});

it.each([SECRET, `my ${SECRET.toUpperCase()}`, SECRET.slice(0, 7), `${'x'.repeat(153)}${SECRET}`])(
  'hides another field that repeats it: %#',
  (user) => {
    inspect(login, { defaultValues: { user, password: SECRET } });
    expect(row('User')).toHaveTextContent('hidden: it repeats a secret');
    expectNoSecret();
  },
);

it("hides a server's wording and a code that repeats it, also once the secret has changed", async () => {
  const issues = ['user', 'password', ''].map((path) => ({
    path,
    code: `bad.${SECRET}`,
    message: `Not ${SECRET}.`,
  }));
  const store = inspect(login, { defaultValues: { user: 'ada' }, onSubmit: () => ({ issues }) });
  act(() => store.fields.password.setInput(SECRET));
  await act(() => store.submit());
  expect(row('User')).toHaveTextContent('Wording hidden (code hidden)');
  expectNoSecret();
  act(() => store.fields.password.setInput(''));
  expectNoSecret();
});

it("hides a server's wording about a secret that the form never held", () => {
  inspect(login, { lastResult: { issues: [{ path: 'user', code: 'user.unknown', message: SECRET }] } });
  expect(row('User')).toHaveTextContent('Wording hidden user.unknown');
  expectNoSecret();
});

it("hides the app's own messages that repeat it", () => {
  const definition = jane.form(
    {
      user: jane.field().refine(() => false, `Not ${SECRET}.`),
      password: jane.field().secret(),
      hint: jane.field(),
    },
    { rules: [boundaryRule(['password', 'hint'], () => false, { message: `Not ${SECRET}!` })] },
  );
  inspect(definition, { defaultValues: { user: 'ada', password: SECRET, hint: 'horse' } });
  expect(blockers()).toHaveLength(2);
  expectNoSecret();
});

it('hides secrets in rows, groups and branches, short ones, and what they parse to', () => {
  const definition = jane.form({
    keys: jane.list(jane.group({ token: jane.field() }).secret()),
    pay: jane.variant('method', {
      card: { code: jane.field().secret() },
      bank: { pin: jane.field().secret() },
    }),
    salary: jane.field().secret().parse('numeric'),
    first: jane.field(),
    second: jane.field(),
  });
  const store = inspect(definition, {
    defaultValues: { keys: [{ token: SECRET }], salary: '98,765', first: 'code 737', second: 'is 98765' },
  });
  act(() => store.fields.pay.card.code.setInput('737'));
  expectNoSecret();
  expect(panel().textContent).not.toMatch(/737|765/);
});

it('hides a mistyped confirmation that is not marked as a secret', () => {
  const definition = jane.form(
    { password: jane.field().secret(), again: jane.field() },
    { rules: [sameAs('again', 'password')] },
  );
  inspect(definition, { defaultValues: { password: SECRET, again: SECRET.replace('3', '4') } });
  expect(row('Again')).toHaveTextContent('a rule ties it to a secret');
  expectNoSecret();
});

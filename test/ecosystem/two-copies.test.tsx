// An app may install the package twice, as when a shared library of definitions pins another version.
import { act, render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { describe, expect, it, vi } from 'vitest';

const require = createRequire(import.meta.filename);

// As a command, because esbuild's API refuses to run among jsdom's globals.
const bundle = () =>
  execFileSync(require.resolve('esbuild/bin/esbuild'), ['--bundle', '--format=cjs', '--packages=external'], {
    cwd: join(import.meta.dirname, '../../src'),
    encoding: 'utf8',
    maxBuffer: 1e8,
    input: `export * from './index.ts';
      export * from './react/index.ts';
      export * as mini from './mini/index.ts';
      export * as rules from './rules/index.ts';`,
  });

function install() {
  const module = { exports: {} };
  compileFunction(bundle(), ['module', 'require'])(module, require);
  return module.exports;
}

const [ours, theirs] = [install(), install()];

/** Each argument is the copy that makes that part. */
function defineTrip(outer, inner = outer, leaves = inner) {
  const { jane } = leaves;
  const day = jane.field().parse('isoDate');
  const stay = inner.jane.group({ from: day, to: day }, { rules: [leaves.dateRange('from', 'to')] });
  return outer.jane.form({
    business: jane.checkbox(),
    company: jane.field().minLength(2).when('business', true),
    budget: jane.field().parse('numeric').min(1),
    name: jane.field().refineAsync(async (name) => name !== 'root', { message: 'Taken.' }),
    size: jane.choice([1, 2]),
    extras: jane.choices(['a', 'b']),
    scan: jane.file().optional(),
    pin: jane.field().secret().minLength(4).optional(),
    address: inner.jane.group({ city: jane.field(), isHome: jane.checkbox() }).optional(),
    stays: inner.jane.list(stay).arrayMinItems(1),
  });
}

const stay = { from: '2027-01-01', to: '2027-01-02' };
const good = { budget: '1,200.50', name: ' Ada ', size: '2', extras: ['b'], stays: [stay] };
const bad = { business: true, budget: 'x', name: 'root', pin: 'qzx', stays: [{ ...stay, to: '2026-01-01' }] };
const digest = ({ value, issues }) => ({
  value,
  issues: issues?.map(({ path, code, userMessage }) => `${path} ${code} ${userMessage}`),
});

it('the two copies share no code', () => {
  expect(ours.createFormStore).not.toBe(theirs.createFormStore);
});

describe.each([
  ['wholly from the other copy', () => defineTrip(theirs)],
  ['with parts from the other copy', () => defineTrip(ours, theirs)],
  ['with fields and rules from the other copy', () => defineTrip(ours, ours, theirs)],
  ['that changes copy at each level', () => defineTrip(theirs, ours, theirs)],
])('a definition %s', (_, define) => {
  const native = defineTrip(ours);

  it('gives the same results, and leaves other definitions working', async () => {
    const expected = [];
    for (const input of [good, bad, {}]) expected.push([input, digest(await native.run(input))]);
    for (const definition of [define(), native, defineTrip(ours), defineTrip(theirs)])
      for (const [input, result] of expected) expect(digest(await definition.run(input))).toEqual(result);
  });

  it('keeps a secret out of a reply', async () => {
    expect(JSON.stringify(ours.toReply(await define().run(bad)))).not.toContain('qzx');
  });

  it('goes through the same states in a store', async () => {
    async function statesOf(make) {
      const onSubmit = vi.fn();
      const options = { defaultValues: good, onSubmit };
      const store = ours.createFormStore(make(), options);
      const { stays, budget, address } = store.fields;
      const states = [];
      for (const step of [
        () => {},
        () => store.setValues(bad),
        () => stays.append({ from: '2027-03-01' }),
        () => stays.move(0, 1),
        () => store.reset(),
        () => address.isHome.setInput(true),
        () => address.isHome.setInput(false),
        () => store.configure(make(), { ...options, locale: 'de' }),
        () => budget.setInput('1.234,5'),
        () => store.configure(defineTrip(theirs), options),
        () => store.configure(native, options),
        () => stays.remove(0),
      ]) {
        step();
        const wentThrough = await store.submit();
        const { input, isDirty } = store.getState();
        states.push([wentThrough, input, isDirty, digest(store.getState()), store.getStatus()]);
      }
      return [states, onSubmit.mock.calls];
    }
    expect(await statesOf(define)).toEqual(await statesOf(() => defineTrip(ours)));
  });

  it("has its result's issues shown on their rows", async () => {
    const result = await define().run({ ...good, stays: [stay, { from: stay.from }] });
    const store = ours.createFormStore(native, { defaultValues: { ...good, stays: [stay, stay] } });
    store.setIssues(result.issues);
    const { rows } = store.fields.stays.getState();
    expect(rows.map(({ field }) => field.to.getState().userMessage)).toEqual([
      undefined,
      'This field is required.',
    ]);
  });

  it.each([
    ['one copy', ours],
    ['both copies', theirs],
  ])('works with hooks from %s', async (_, { useJaneField, useJaneList, useJaneFormState }) => {
    const onSubmit = vi.fn();
    function Field({ field }) {
      const { isApplicable, name, inputProps, messageProps, userMessage } = useJaneField(field);
      return (
        isApplicable && (
          <>
            <input aria-label={name} {...inputProps} />
            <p {...messageProps}>{userMessage}</p>
          </>
        )
      );
    }
    function App() {
      const form = ours.useJaneForm(define(), { defaultValues: good, onSubmit });
      const { business, company, budget, stays } = form.fields;
      const { rows, append } = useJaneList(stays);
      return (
        <form {...form.formProps}>
          {[business, company, budget, ...rows.map(({ field }) => field.to)].map((field, at) => (
            <Field key={at} field={field} />
          ))}
          <output>{useJaneFormState(form, ({ value }) => value.budget)}</output>
          <input type="button" value="Add" onClick={() => append(stay)} />
          <button>Send</button>
        </form>
      );
    }
    await act(async () => render(<App />));
    await user.click(screen.getByLabelText('business'));
    await user.click(screen.getByRole('button', { name: 'Add' }));
    await user.click(screen.getByRole('button', { name: 'Send' }));
    expect(screen.getByLabelText('company')).toHaveAccessibleDescription('This field is required.');
    expect(screen.getByLabelText('company')).toHaveFocus();
    await user.type(screen.getByLabelText('budget'), '5');
    expect(screen.getByRole('status')).toHaveTextContent('1200.505');
    await user.type(screen.getByLabelText('company'), 'Acme{Enter}');
    expect(onSubmit.mock.calls).toMatchObject([
      [{ company: 'Acme', budget: 1200.505, size: 2, stays: { length: 2 } }],
    ]);
  });
});

it("one copy's builders take the other's rules", () => {
  const define = ({ mini }, { rules }) =>
    mini.form({
      age: mini.field().parse(rules.parseIntegerString).validate(rules.min(18)),
      email: mini.field().validate(rules.isEmail),
    });
  for (const input of [{ age: '20', email: 'a@b.example' }, { age: '2', email: 'a' }, { age: 'x' }])
    expect(digest(define(ours, theirs).check(input))).toEqual(digest(define(ours, ours).check(input)));
});

it("a field alone, and a store made outside React, work with the other copy's hooks", async () => {
  const email = theirs.jane.field().email();
  const store = theirs.createFormStore(theirs.jane.form({ email }));
  function Box({ field, label }) {
    const { inputProps, userMessage } = ours.useJaneField(field);
    return <input aria-label={label} {...inputProps} title={userMessage} />;
  }
  render([
    <Box key="alone" label="Alone" field={email} />,
    <Box key="stored" label="Stored" field={store.fields.email} />,
  ]);
  for (const label of ['Alone', 'Stored']) {
    await user.type(screen.getByLabelText(label), 'nope');
    expect(screen.getByLabelText(label).title).toMatch(/email/);
  }
  act(() => store.reset());
  expect(screen.getByLabelText('Stored')).toHaveValue('');
});

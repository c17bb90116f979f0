import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { jane, requireOne, sameAs } from 'jane-forms';
import { get, useForm } from 'react-hook-form';
import { expect, test, vi } from 'vitest';

/** Renders a text box for each name, and submits the form with `typed` in them. */
async function submit(definition, typed) {
  const onValid = vi.fn();
  function Form() {
    const { register, handleSubmit, formState } = useForm({ resolver: standardSchemaResolver(definition) });
    return (
      <form onSubmit={handleSubmit((value) => onValid(value))}>
        {Object.keys(typed).map((name) => (
          <div key={name}>
            <input aria-label={name} aria-describedby={name} {...register(name)} />
            <p id={name}>{get(formState.errors, name)?.message}</p>
          </div>
        ))}
        <button>Send</button>
        <output>{formState.submitCount > 0 && 'Finished'}</output>
      </form>
    );
  }
  render(<Form />);
  for (const [name, text] of Object.entries(typed)) {
    if (text) await userEvent.type(screen.getByLabelText(name), text);
  }
  await userEvent.click(screen.getByRole('button'));
  await screen.findByText('Finished');
  return onValid;
}

const contact = () => ({ email: jane.field().email().optional(), phone: jane.field().isPhone().optional() });

test('the submit handler gets the cleaned and parsed value', async () => {
  const form = jane.form({ name: jane.field(), age: jane.field().parse('numeric'), ...contact() });
  const onValid = await submit(form, { name: ' Ada ', age: '1,234', email: '', phone: '' });
  expect(onValid.mock.calls).toStrictEqual([[{ name: 'Ada', age: 1234 }]]);
});

test('each message lands on its field, in groups and rows too', async () => {
  const form = jane.form({
    age: jane.field().parse('numeric'),
    address: jane.group({ city: jane.field() }),
    guests: jane.list(jane.group({ name: jane.field().minLength(2) })),
  });
  const typed = { age: 'x', 'address.city': '', 'guests.0.name': 'Bo', 'guests.1.name': 'B' };
  expect(await submit(form, typed)).not.toHaveBeenCalled();
  expect(screen.getByLabelText('age')).toHaveAccessibleDescription('Enter a number.');
  expect(screen.getByLabelText('address.city')).toHaveAccessibleDescription('This field is required.');
  expect(screen.getByLabelText('guests.0.name')).not.toHaveAccessibleDescription();
  expect(screen.getByLabelText('guests.1.name')).toHaveAccessibleDescription('Use at least 2 characters.');
});

test('a failing requireOne blocks the submit and speaks through its first field', async () => {
  const form = jane.form(contact(), { rules: [requireOne('email', 'phone')] });
  expect(await submit(form, { email: '', phone: '' })).not.toHaveBeenCalled();
  expect(screen.getByLabelText('email')).toHaveAccessibleDescription(/Email or Phone/);
});

test('a requireOne that is met lets the submit through', async () => {
  const form = jane.form(contact(), { rules: [requireOne('email', 'phone')] });
  const onValid = await submit(form, { email: 'ada@example.com', phone: '' });
  expect(onValid).toHaveBeenCalledExactlyOnceWith({ email: 'ada@example.com' });
});

test('a failing requireOne in a nested group blocks the submit', async () => {
  const form = jane.form({ contact: jane.group(contact(), { rules: [requireOne('email', 'phone')] }) });
  expect(await submit(form, { 'contact.email': '', 'contact.phone': '' })).not.toHaveBeenCalled();
});

test('a failing sameAs shows under the repeated field', async () => {
  const form = jane.form(
    { password: jane.field().secret(), repeat: jane.field().secret() },
    { rules: [sameAs('repeat', 'password')] },
  );
  expect(await submit(form, { password: 'one', repeat: 'two' })).not.toHaveBeenCalled();
  expect(screen.getByLabelText('repeat')).toHaveAccessibleDescription();
});

test.each([
  ['refinement', jane.form({ name: jane.field() }).refine(() => false)],
  ['custom boundary rule', jane.form({ name: jane.field() }, { rules: [() => [{ code: 'custom.closed' }]] })],
])('a failing %s over the whole form blocks the submit', async (_, form) => {
  expect(await submit(form, { name: 'Ada' })).not.toHaveBeenCalled();
});

test('the submit waits for an async check', async () => {
  const form = jane.form({ name: jane.field().refineAsync(async (name) => name !== 'root', 'Taken.') });
  expect(await submit(form, { name: 'root' })).not.toHaveBeenCalled();
  expect(screen.getByLabelText('name')).toHaveAccessibleDescription('Taken.');
});

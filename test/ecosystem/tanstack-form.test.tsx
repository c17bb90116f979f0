import { useForm } from '@tanstack/react-form';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { jane, requireOne } from 'jane-forms';
import { expect, test, vi } from 'vitest';

function show(options, names, fieldValidators) {
  const onSubmit = vi.fn();
  function Form() {
    const form = useForm({ ...options, onSubmit: ({ value }) => onSubmit(value) });
    return (
      <>
        {names.map((name) => (
          <form.Field key={name} name={name} validators={fieldValidators}>
            {({ state, handleChange }) => (
              <div>
                <input
                  aria-label={name}
                  aria-describedby={name}
                  value={state.value}
                  onChange={(event) => handleChange(event.target.value)}
                />
                <p id={name}>{state.meta.errors[0]?.message}</p>
              </div>
            )}
          </form.Field>
        ))}
        <button onClick={() => form.handleSubmit()}>Send</button>
      </>
    );
  }
  render(<Form />);
  return onSubmit;
}

const send = () => userEvent.click(screen.getByRole('button'));

test('a form validator puts each message on its field, and passes once they are mended', async () => {
  const onChange = jane.form({
    age: jane.field().parse('numeric'),
    guests: jane.list(jane.group({ name: jane.field().minLength(2) })),
  });
  const onSubmit = show({ defaultValues: { age: '', guests: [{ name: 'B' }] }, validators: { onChange } }, [
    'age',
    'guests[0].name',
  ]);
  await send();
  expect(screen.getByLabelText('age')).toHaveAccessibleDescription('This field is required.');
  expect(screen.getByLabelText('guests[0].name')).toHaveAccessibleDescription('Use at least 2 characters.');
  expect(onSubmit).not.toHaveBeenCalled();

  await userEvent.type(screen.getByLabelText('age'), '42');
  await userEvent.type(screen.getByLabelText('guests[0].name'), 'o');
  await send();
  expect(onSubmit).toHaveBeenCalledOnce();
  expect(onChange.check(onSubmit.mock.calls[0][0]).value).toEqual({ age: 42, guests: [{ name: 'Bo' }] });
});

test('a single field is a field validator', async () => {
  show({ defaultValues: { email: '' } }, ['email'], { onChange: jane.field().email('Not an address.') });
  await userEvent.type(screen.getByLabelText('email'), 'ada@');
  expect(screen.getByLabelText('email')).toHaveAccessibleDescription('Not an address.');
  await userEvent.type(screen.getByLabelText('email'), 'example.com');
  expect(screen.getByLabelText('email')).not.toHaveAccessibleDescription();
});

test('a failing requireOne blocks the submit', async () => {
  const definition = jane.form(
    { email: jane.field().optional(), phone: jane.field().optional() },
    { rules: [requireOne('email', 'phone')] },
  );
  const onSubmit = show({ defaultValues: { email: '', phone: '' }, validators: { onSubmit: definition } }, [
    'email',
    'phone',
  ]);
  await send();
  expect(screen.getByLabelText('email')).toHaveAccessibleDescription(/Email or Phone/);
  expect(onSubmit).not.toHaveBeenCalled();
});

test('a definition with an async check is an async validator', async () => {
  const onSubmitAsync = jane.form({ name: jane.field().refineAsync(async () => false, 'Taken.') });
  const onSubmit = show({ defaultValues: { name: 'root' }, validators: { onSubmitAsync } }, ['name']);
  await send();
  expect(await screen.findByText('Taken.')).toBeInTheDocument();
  expect(onSubmit).not.toHaveBeenCalled();
});

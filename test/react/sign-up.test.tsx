import { render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane, requireOne } from 'jane-forms';
import { useJaneField, useJaneForm, type FieldHandle } from 'jane-forms/react';
import { describe, expect, it, vi } from 'vitest';
import { box, button, REQUIRED } from './fields.js';

const signUp = jane.form(
  {
    name: jane.field().label('Name').minLength(2),
    age: jane.field().label('Age').parse('numeric').integer().min(18, 'You must be 18 or over.'),
    email: jane.field().label('Email').email().optional(),
    phone: jane.field().label('Phone').isPhone().optional(),
    password: jane.field().label('Password').secret().minLength(8),
  },
  { rules: [requireOne('email', 'phone')] },
);

function TextField({ field }: { field: FieldHandle<string> }) {
  const { label, labelProps, inputProps, messageProps, userMessage } = useJaneField(field);
  return (
    <div>
      <label {...labelProps}>{label}</label>
      <input {...inputProps} />
      <p {...messageProps}>{userMessage}</p>
    </div>
  );
}

function SignUp({ save }) {
  const form = useJaneForm(signUp, { onSubmit: (value) => save(value) });
  return (
    <form {...form.formProps}>
      <TextField field={form.fields.name} />
      <TextField field={form.fields.age} />
      <TextField field={form.fields.email} />
      <TextField field={form.fields.phone} />
      <TextField field={form.fields.password} />
      <p {...form.messageProps}>{form.userMessage}</p>
      <button>Sign up</button>
    </form>
  );
}

describe('a sign-up form', () => {
  it('goes from blank, through its messages, to a typed value that a server agrees with', async () => {
    const save = vi.fn();
    render(<SignUp save={save} />);
    await user.click(button('Sign up'));
    expect(box('Name')).toHaveAccessibleDescription(REQUIRED);
    expect(box('Name')).toHaveFocus();
    expect(screen.getByRole('alert')).toHaveTextContent('Fill in at least one of Email or Phone.');

    await user.keyboard('Ada{Tab}17');
    expect(box('Age')).toHaveAccessibleDescription('You must be 18 or over.');
    await user.keyboard('{Backspace}9{Tab}ada@example.com{Tab}{Tab}long enough{Enter}');
    const value = { name: 'Ada', age: 19, email: 'ada@example.com', password: 'long enough' };
    expect(save.mock.calls).toStrictEqual([[value]]);
    expect(await signUp.run(new FormData(box('Name').form))).toMatchObject({ ok: true, value });
  });

  it('gives each box a fitting type or keyboard, and says which are required', () => {
    render(<SignUp save={vi.fn()} />);
    expect(box('Age')).toHaveAttribute('inputmode', 'decimal');
    expect(box('Email')).toHaveAttribute('inputmode', 'email');
    expect(box('Phone')).toHaveAttribute('type', 'tel');
    expect(box('Password')).toHaveAttribute('type', 'password');
    expect(box('Name')).toBeRequired();
    expect(box('Email')).not.toBeRequired();
  });
});

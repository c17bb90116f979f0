import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { showing } from '../../stage/source.js';
import { withReceipt } from '../../stage/stage.js';
import { SignUp } from './sign-up.js';
import source from './sign-up.tsx?raw';
import frame from '../../fields/frame.tsx?raw';
import form from '../../fields/form.tsx?raw';
import text from '../../fields/text.tsx?raw';

const meta = {
  title: 'Forms/Sign-up',
  args: { onSubmit: fn() },
  render: withReceipt(SignUp),
  parameters: showing({
    'sign-up.tsx': source,
    'fields/text.tsx': text,
    'fields/frame.tsx': frame,
    'fields/form.tsx': form,
  }),
} satisfies Meta<typeof SignUp>;

export default meta;
type Story = StoryObj<typeof SignUp>;

export const TryIt: Story = {
  async play({ canvas }) {
    await expect(canvas.getByLabelText('Name')).toHaveValue('');
    await expect(canvas.getByLabelText('Name')).toBeValid();
    await expect(canvas.getByLabelText('Password')).toHaveAttribute('type', 'password');
  },
};

export const WithErrors: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Age'), '17');
    await expect(canvas.getByLabelText('Age')).toHaveAccessibleDescription('You must be 18 or over.');
    await userEvent.type(canvas.getByLabelText('Password'), 'short');
    await userEvent.click(canvas.getByRole('button', { name: 'Sign up' }));
    await waitFor(() => expect(canvas.getByLabelText('Name')).toHaveFocus());
    await expect(canvas.getByRole('alert')).toHaveTextContent('Fill in at least one of Email or Phone.');
    await expect(canvas.getByLabelText('Password')).toHaveAccessibleDescription('Use at least 8 characters.');
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};

export const Submitted: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Name'), ' Sam ');
    await userEvent.type(canvas.getByLabelText('Age'), '42');
    await userEvent.type(canvas.getByLabelText('Password'), 'correct horse');
    await userEvent.click(canvas.getByRole('button', { name: 'Sign up' }));
    await waitFor(() => expect(canvas.getByRole('alert')).toHaveTextContent('Email or Phone'));

    await userEvent.type(canvas.getByLabelText('Email'), 'sam@example.com');
    await expect(canvas.getByRole('alert')).toBeEmptyDOMElement();
    await userEvent.click(canvas.getByRole('button', { name: 'Sign up' }));
    await canvas.findByRole('region', { name: 'Submitted value' });
    await expect(args.onSubmit).toHaveBeenCalledOnce();
    await expect(args.onSubmit).toHaveBeenCalledWith({
      name: 'Sam',
      age: 42,
      email: 'sam@example.com',
      password: 'correct horse',
    });
    await expect(canvas.getByLabelText('Name')).toHaveValue(' Sam ');
  },
};

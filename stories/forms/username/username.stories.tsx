import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { showing } from '../../stage/source.js';
import { withReceipt } from '../../stage/stage.js';
import { Username } from './username.js';
import source from './username.tsx?raw';
import directory from './directory.ts?raw';

const meta = {
  title: 'Forms/Username availability',
  args: { onSubmit: fn() },
  render: withReceipt(Username),
  parameters: showing({ 'username.tsx': source, 'directory.ts': directory }),
} satisfies Meta<typeof Username>;

export default meta;
type Story = StoryObj<typeof Username>;

export const TryIt: Story = {
  async play({ canvas }) {
    await expect(canvas.getByLabelText('Username')).toHaveValue('');
    await expect(canvas.queryByText('Checking…')).not.toBeInTheDocument();
  },
};

export const WithErrors: Story = {
  globals: { locale: 'en' },
  async play({ canvas, userEvent }) {
    const box = canvas.getByLabelText('Username');
    await userEvent.type(box, 'Ad');
    await expect(box).toHaveAccessibleDescription('Use at least 3 characters.');
    await expect(canvas.queryByText('Checking…')).not.toBeInTheDocument();
    await userEvent.type(box, 'min');
    await expect(canvas.getByText('Checking…')).toBeVisible();
    await waitFor(() => expect(box).toHaveAccessibleDescription('That name is taken. Try another.'));
  },
};

export const Submitted: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    // Enter comes while the check is pending: the submit waits for its answer.
    await userEvent.type(canvas.getByLabelText('Username'), 'Jane42{Enter}');
    await canvas.findByRole('region', { name: 'Submitted value' });
    await expect(canvas.getByText('Available')).toBeVisible();
    await expect(args.onSubmit).toHaveBeenCalledOnce();
    await expect(args.onSubmit).toHaveBeenCalledWith({ username: 'jane42' });
  },
};

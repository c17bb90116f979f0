import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { showing } from '../../stage/source.js';
import { withReceipt } from '../../stage/stage.js';
import { Dialog } from './dialog.js';
import source from './dialog.tsx?raw';

const meta = {
  title: 'Forms/Dialog',
  args: { onSubmit: fn() },
  render: withReceipt(Dialog),
  parameters: showing({ 'dialog.tsx': source }),
} satisfies Meta<typeof Dialog>;

export default meta;
type Story = StoryObj<typeof Dialog>;

export const TryIt: Story = {
  async play({ canvas }) {
    await expect(canvas.queryByRole('dialog')).toBeNull();
  },
};

export const WithErrors: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'New room' }));
    await userEvent.type(canvas.getByLabelText('Seats'), '500');
    await userEvent.click(canvas.getByRole('button', { name: 'Add room' }));
    await waitFor(() => expect(canvas.getByLabelText('Name')).toHaveFocus());
    await expect(canvas.getByLabelText('Seats')).toBeInvalid();
    await expect(canvas.getByRole('dialog')).toBeVisible();
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};

export const Cancelled: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'New room' }));
    await userEvent.type(canvas.getByLabelText('Seats'), 'many');
    await userEvent.click(canvas.getByRole('button', { name: 'Cancel' }));
    await expect(canvas.queryByRole('dialog')).toBeNull();
    // The browser fires `close` a moment after it closes the dialog.
    await waitFor(() => expect(canvas.getByLabelText('Seats')).toHaveValue(''));

    await userEvent.click(canvas.getByRole('button', { name: 'New room' }));
    await expect(canvas.getByRole('dialog')).toBeVisible();
    await expect(canvas.getByLabelText('Seats')).toBeValid();
    await expect(canvas.getByLabelText('Name')).toBeValid();
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};

export const Submitted: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'New room' }));
    await userEvent.type(canvas.getByLabelText('Name'), 'Garden{Enter}');
    await waitFor(() => expect(canvas.queryByRole('dialog')).toBeNull());
    await expect(canvas.getAllByRole('listitem')).toHaveLength(3);
    await expect(args.onSubmit).toHaveBeenCalledOnce();
    await expect(args.onSubmit).toHaveBeenCalledWith({ name: 'Garden', seats: 4 });
  },
};

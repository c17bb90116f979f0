import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { showing } from '../../stage/source.js';
import { withReceipt } from '../../stage/stage.js';
import { Settings } from './settings.js';
import source from './settings.tsx?raw';
import shops from './shops.ts?raw';

const meta = {
  title: 'Forms/Settings',
  args: { onSubmit: fn() },
  render: withReceipt(Settings),
  parameters: showing({ 'settings.tsx': source, 'shops.ts': shops }),
} satisfies Meta<typeof Settings>;

export default meta;
type Story = StoryObj<typeof Settings>;

export const TryIt: Story = {
  async play({ canvas }) {
    await expect(canvas.getByLabelText('Name')).toHaveValue('Harbour Street');
  },
};

export const WithErrors: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    await userEvent.clear(canvas.getByLabelText('Name'));
    await userEvent.type(canvas.getByLabelText('Free delivery from'), '.999');
    await userEvent.click(canvas.getByRole('button', { name: 'Save changes' }));
    await waitFor(() => expect(canvas.getByLabelText('Name')).toHaveFocus());
    await expect(canvas.getByLabelText('Free delivery from')).toBeInvalid();
    await expect(canvas.getByText('Unsaved changes')).toBeVisible();
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};

export const AnotherRecord: Story = {
  globals: { locale: 'en' },
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Contact email'), '@');
    await expect(canvas.getByLabelText('Contact email')).toBeInvalid();
    await userEvent.click(canvas.getByRole('button', { name: 'Old Town' }));
    await expect(canvas.getByLabelText('Name')).toHaveValue('Old Town');
    await expect(canvas.getByLabelText('Contact email')).toHaveValue('');
    await expect(canvas.getByLabelText('Contact email')).toBeValid();
    await expect(canvas.queryByText('Unsaved changes')).toBeNull();
  },
};

export const Submitted: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Name'), ' North');
    await userEvent.clear(canvas.getByLabelText('Contact email'));
    // 50.00 means what 50 did, so it is no change.
    await userEvent.type(canvas.getByLabelText('Free delivery from'), '.00');
    await userEvent.click(canvas.getByRole('button', { name: 'Save changes' }));
    await expect(await canvas.findByText('Saved')).toBeVisible();
    await expect(args.onSubmit).toHaveBeenCalledOnce();
    await expect(args.onSubmit).toHaveBeenCalledWith({ name: 'Harbour Street North', email: null });
    await expect(canvas.getByRole('button', { name: 'Harbour Street North' })).toBeVisible();
  },
};

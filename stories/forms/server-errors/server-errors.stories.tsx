import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { showing } from '../../stage/source.js';
import { withReceipt } from '../../stage/stage.js';
import { ServerErrors } from './server-errors.js';
import source from './server-errors.tsx?raw';
import definition from './invitation.ts?raw';
import server from './server.ts?raw';

const meta = {
  title: 'Forms/Server errors',
  args: { onSubmit: fn() },
  render: withReceipt(ServerErrors),
  parameters: showing({ 'server-errors.tsx': source, 'invitation.ts': definition, 'server.ts': server }),
} satisfies Meta<typeof ServerErrors>;

export default meta;
type Story = StoryObj<typeof ServerErrors>;

export const TryIt: Story = {
  async play({ canvas }) {
    await expect(canvas.getByLabelText('Email')).toHaveValue('');
    await expect(canvas.getByRole('alert')).toBeEmptyDOMElement();
  },
};

export const WithErrors: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    const email = canvas.getByLabelText('Email');
    await userEvent.type(canvas.getByLabelText('Name'), 'Sam');
    await userEvent.type(email, 'Taken@example.com');
    await userEvent.click(canvas.getByRole('button', { name: 'Send invitation' }));
    await waitFor(() => expect(email).toHaveFocus());
    await expect(email).toHaveAccessibleDescription('This person is already on the team.');
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};

export const PostedUnchecked: Story = {
  globals: { locale: 'en' },
  async play({ canvas, userEvent }) {
    const name = canvas.getByLabelText('Name');
    await expect(name).toBeValid();
    await userEvent.click(canvas.getByRole('button', { name: 'Post unchecked' }));
    await waitFor(() => expect(name).toBeInvalid());
    await expect(canvas.getByLabelText('Email')).toBeInvalid();
  },
};

export const Submitted: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    const email = canvas.getByLabelText('Email');
    await userEvent.type(canvas.getByLabelText('Name'), 'Sam');
    await userEvent.type(email, 'outage@example.com{Enter}');
    await waitFor(() => expect(canvas.getByRole('alert')).toHaveTextContent(/try again/i));
    await expect(email).toHaveValue('outage@example.com');

    await userEvent.clear(email);
    await userEvent.type(email, 'sam@example.com{Enter}');
    await canvas.findByRole('region', { name: 'Submitted value' });
    await expect(canvas.getByRole('alert')).toBeEmptyDOMElement();
    await expect(args.onSubmit).toHaveBeenCalledOnce();
    await expect(args.onSubmit).toHaveBeenCalledWith({ name: 'Sam', email: 'sam@example.com' });
  },
};

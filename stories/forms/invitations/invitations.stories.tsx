import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor, within } from 'storybook/test';
import { showing } from '../../stage/source.js';
import { withReceipt } from '../../stage/stage.js';
import { Invitations } from './invitations.js';
import source from './invitations.tsx?raw';

const meta = {
  title: 'Forms/Team invitations',
  args: { onSubmit: fn() },
  render: withReceipt(Invitations),
  parameters: showing({ 'invitations.tsx': source }),
} satisfies Meta<typeof Invitations>;

export default meta;
type Story = StoryObj<typeof Invitations>;

export const TryIt: Story = {
  async play({ canvas }) {
    await expect(canvas.getByLabelText('Role')).toHaveValue('Viewer');
  },
};

export const WithErrors: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    const row = (number: number) => within(canvas.getByRole('group', { name: `Person ${number}` }));
    await userEvent.click(row(1).getByLabelText('Email'));
    await userEvent.paste('ana@example.com, ben@example; ANA@example.com');
    await expect(row(1).getByLabelText('Email')).toBeValid();
    await expect(row(2).getByLabelText('Email')).toBeInvalid();
    await expect(row(3).getByLabelText('Email')).toHaveAccessibleDescription(
      'This address is already above.',
    );

    await userEvent.selectOptions(row(1).getByLabelText('Role'), 'Editor');
    await userEvent.selectOptions(row(1).getByLabelText('Team'), 'Finance');
    await expect(row(1).getByLabelText('Role')).toHaveValue('');
    await expect(row(1).getByLabelText('Role')).toBeValid();

    await userEvent.click(canvas.getByRole('button', { name: 'Send invitations' }));
    await waitFor(() => expect(row(1).getByLabelText('Role')).toHaveFocus());
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};

export const Submitted: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    const row = (number: number) => within(canvas.getByRole('group', { name: `Person ${number}` }));
    await userEvent.click(row(1).getByLabelText('Email'));
    await userEvent.paste('ana@example.com\nana@example.com\nBen@example.com\n');
    await userEvent.click(row(1).getByRole('button', { name: 'Remove' }));
    await expect(row(1).getByLabelText('Email')).toBeValid();

    await userEvent.selectOptions(row(2).getByLabelText('Team'), 'Platform');
    await expect(row(2).getByLabelText('Role')).toHaveValue('Viewer');
    await userEvent.selectOptions(row(2).getByLabelText('Role'), 'Maintainer');
    await expect(row(1).queryByRole('option', { name: 'Maintainer' })).toBeNull();

    await userEvent.click(canvas.getByRole('button', { name: 'Send invitations' }));
    await canvas.findByRole('region', { name: 'Submitted value' });
    await expect(args.onSubmit).toHaveBeenCalledWith({
      invitees: [
        { email: 'ana@example.com', team: 'Design', role: 'Viewer' },
        { email: 'ben@example.com', team: 'Platform', role: 'Maintainer' },
      ],
    });
  },
};

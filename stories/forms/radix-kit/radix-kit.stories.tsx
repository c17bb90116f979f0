import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { showing } from '../../stage/source.js';
import { withReceipt } from '../../stage/stage.js';
import { NewCampaign } from './new-campaign.js';
import source from './new-campaign.tsx?raw';
import parts from './form-parts.tsx?raw';
import fields from './form-fields.tsx?raw';
import mask from './mask-field.tsx?raw';
import day from './day-field.tsx?raw';

const meta = {
  title: 'Forms/Radix kit',
  args: { onSubmit: fn() },
  render: withReceipt(NewCampaign),
  parameters: showing({
    'new-campaign.tsx': source,
    'form-parts.tsx': parts,
    'form-fields.tsx': fields,
    'mask-field.tsx': mask,
    'day-field.tsx': day,
  }),
} satisfies Meta<typeof NewCampaign>;

export default meta;
type Story = StoryObj<typeof NewCampaign>;

export const TryIt: Story = {
  async play({ canvas }) {
    await expect(canvas.getByLabelText('Campaign name')).toHaveAccessibleDescription(
      'Only your team sees it.',
    );
    await expect(canvas.getByRole('switch', { name: 'Weekly report' })).toBeChecked();
  },
};

export const WithErrors: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Budget in euros'), '20');
    await userEvent.click(canvas.getByRole('button', { name: 'Schedule' }));
    await waitFor(() => expect(canvas.getByLabelText('Campaign name')).toHaveFocus());
    await expect(canvas.getByRole('combobox', { name: 'Audience' })).toBeInvalid();
    await expect(canvas.getByRole('radiogroup', { name: 'Channel' })).toBeInvalid();
    await expect(canvas.getByLabelText('Budget in euros')).toHaveAccessibleDescription(/50/);
    await expect(canvas.getByRole('checkbox')).toHaveAccessibleDescription(/Confirm this to go on/);
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};

export const WithCalendar: Story = {
  globals: { locale: 'en' },
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('First day'), '3 May 2027');
    await userEvent.click(canvas.getByRole('button', { name: 'Calendar' }));
    await expect(canvas.getByRole('gridcell', { selected: true })).toHaveAttribute('data-day', '2027-05-03');
  },
};

export const Submitted: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    const audience = canvas.getByRole('combobox', { name: 'Audience' });
    await userEvent.type(canvas.getByLabelText('Campaign name'), 'Spring sale');
    await userEvent.click(audience);
    await userEvent.click(await canvas.findByRole('option', { name: 'People on a trial' }));
    await waitFor(() => expect(audience).toHaveFocus());
    await userEvent.click(await canvas.findByRole('radio', { name: 'Push' }));
    await userEvent.type(canvas.getByLabelText('Budget in euros'), '12500');
    await userEvent.type(canvas.getByLabelText('First day'), '1 May 2027');
    await userEvent.click(canvas.getByRole('button', { name: 'Calendar' }));
    await userEvent.click(canvas.getByRole('button', { name: /May 3,/ }));
    await userEvent.click(canvas.getByRole('switch'));
    await userEvent.click(canvas.getByRole('checkbox'));
    await userEvent.click(canvas.getByRole('button', { name: 'Schedule' }));
    await canvas.findByRole('region', { name: 'Submitted value' });
    await expect(args.onSubmit).toHaveBeenCalledOnce();
    await expect(args.onSubmit).toHaveBeenCalledWith({
      name: 'Spring sale',
      audience: 'trial',
      channel: 'Push',
      budget: 12500,
      start: new Date('2027-05-03'),
      report: false,
      consent: true,
    });
  },
};

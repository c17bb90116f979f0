import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { showing } from '../../stage/source.js';
import { withReceipt } from '../../stage/stage.js';
import { ContactDetails } from './contact-details.js';
import source from './contact-details.tsx?raw';

const meta = {
  title: 'Forms/Contact details',
  args: { onSubmit: fn() },
  render: withReceipt(ContactDetails),
  parameters: showing({ 'contact-details.tsx': source }),
} satisfies Meta<typeof ContactDetails>;

export default meta;
type Story = StoryObj<typeof ContactDetails>;

export const TryIt: Story = {
  async play({ canvas }) {
    await expect(canvas.getByLabelText('Phone')).toHaveValue('');
    await expect(canvas.getByLabelText('Phone')).toHaveAttribute('type', 'tel');
  },
};

export const Pasted: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    const clean = {
      name: 'Ann O’Brien',
      phone: '+442079460018',
      email: 'Ann@example.com',
      website: 'https://www.example.com/ann',
      iban: 'GB82WEST12345698765432',
      callAt: '14:30',
    };
    await userEvent.click(canvas.getByRole('button', { name: 'Paste an example' }));
    await expect(canvas.getByLabelText('Phone')).toHaveValue('(020) 7946 0018');
    for (const value of Object.values(clean)) await expect(canvas.getByText(value)).toBeVisible();
    await userEvent.click(canvas.getByRole('button', { name: 'Save contact' }));
    await waitFor(() => expect(args.onSubmit).toHaveBeenCalledWith(clean));
  },
};

export const WithErrors: Story = {
  globals: { locale: 'en' },
  async play({ canvas, userEvent }) {
    const slips = [
      ['Phone', '020 7946 0018 ext. 12', /without its extension/],
      ['Email', 'ann\u200b@example.com', /hidden character/],
      ['IBAN', 'AT32 0100 0000 0173 363', /whole IBAN/],
    ] as const;
    for (const [label, text, advice] of slips) {
      await userEvent.click(canvas.getByLabelText(label));
      await userEvent.paste(text);
      await userEvent.tab();
      await waitFor(() => expect(canvas.getByLabelText(label)).toHaveAccessibleDescription(advice));
    }
  },
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor, within } from 'storybook/test';
import { showing } from '../../stage/source.js';
import { withReceipt } from '../../stage/stage.js';
import { Payment } from './payment.js';
import source from './payment.tsx?raw';

const meta = {
  title: 'Forms/Payment',
  args: { onSubmit: fn() },
  render: withReceipt(Payment),
  parameters: showing({ 'payment.tsx': source }),
} satisfies Meta<typeof Payment>;

export default meta;
type Story = StoryObj<typeof Payment>;

export const TryIt: Story = {
  async play({ canvas }) {
    await expect(canvas.getByLabelText('Card')).toBeChecked();
    await expect(canvas.queryByLabelText('IBAN')).toBeNull();
  },
};

export const WithErrors: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    const row = (number: number) => within(canvas.getByRole('group', { name: `Payment ${number}` }));
    await userEvent.type(row(1).getByLabelText('Card number'), '4242 4242 4242 4241');
    await userEvent.click(canvas.getByRole('button', { name: 'Add a payment' }));
    await userEvent.click(canvas.getByRole('button', { name: 'Pay' }));
    await waitFor(() => expect(row(1).getByLabelText('Card number')).toHaveFocus());
    await expect(row(1).getByLabelText('Amount')).toBeInvalid();
    await expect(row(2).getByLabelText('Card')).toHaveAccessibleDescription(/./);
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};

export const Submitted: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    const row = (number: number) => within(canvas.getByRole('group', { name: `Payment ${number}` }));
    await userEvent.type(row(1).getByLabelText('Card number'), '4242');
    await userEvent.click(row(1).getByLabelText('Bank'));
    await userEvent.click(row(1).getByLabelText('Card'));
    await expect(row(1).getByLabelText('Card number')).toHaveValue('4242');

    await userEvent.click(row(1).getByLabelText('Bank'));
    await userEvent.type(row(1).getByLabelText('IBAN'), 'de89370400440532013000');
    await userEvent.type(row(1).getByLabelText('Amount'), '€120.50');

    await userEvent.click(canvas.getByRole('button', { name: 'Add a payment' }));
    await waitFor(() => expect(row(2).getByLabelText('Card')).toHaveFocus());
    await userEvent.click(row(2).getByLabelText('Voucher'));
    await userEvent.type(row(2).getByLabelText('Voucher code'), 'spring25');

    await userEvent.click(canvas.getByRole('button', { name: 'Pay' }));
    await canvas.findByRole('region', { name: 'Submitted value' });
    await expect(args.onSubmit).toHaveBeenCalledWith({
      payments: [
        { method: 'bank', iban: 'DE89370400440532013000', amount: 120.5 },
        { method: 'voucher', code: 'SPRING25' },
      ],
    });
  },
};

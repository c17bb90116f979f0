import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { showing } from '../../stage/source.js';
import { withReceipt } from '../../stage/stage.js';
import { Booking } from './booking.js';
import source from './booking.tsx?raw';

const meta = {
  title: 'Forms/Booking',
  args: { onSubmit: fn() },
  render: withReceipt(Booking),
  parameters: showing({ 'booking.tsx': source }),
} satisfies Meta<typeof Booking>;

export default meta;
type Story = StoryObj<typeof Booking>;

const NEXT_YEAR = new Date().getFullYear() + 1;

export const TryIt: Story = {
  async play({ canvas }) {
    await expect(canvas.getByLabelText('Check-in')).toHaveValue('');
    await expect(canvas.getByLabelText('Guests')).toHaveValue('2');
  },
};

export const WithErrors: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Check-in'), `10 May ${NEXT_YEAR}`);
    await userEvent.type(canvas.getByLabelText('Check-out'), `3 May ${NEXT_YEAR}`);
    await userEvent.type(canvas.getByLabelText('Guests'), '0');
    await userEvent.click(canvas.getByRole('button', { name: 'Book' }));
    await waitFor(() =>
      expect(canvas.getByRole('alert')).toHaveTextContent('Check-out must be on or after Check-in.'),
    );
    await expect(canvas.getByLabelText('Guests')).toBeInvalid();
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};

export const Submitted: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Check-in'), `may 3rd, ${NEXT_YEAR}`);
    await userEvent.type(canvas.getByLabelText('Check-out'), `${NEXT_YEAR}-05-10{Enter}`);
    await canvas.findByRole('region', { name: 'Submitted value' });
    await expect(args.onSubmit).toHaveBeenCalledOnce();
    await expect(args.onSubmit).toHaveBeenCalledWith({
      checkIn: new Date(`${NEXT_YEAR}-05-03`),
      checkOut: new Date(`${NEXT_YEAR}-05-10`),
      guests: 2,
    });
  },
};

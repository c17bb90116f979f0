import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor, within } from 'storybook/test';
import { showing } from '../../stage/source.js';
import { withReceipt } from '../../stage/stage.js';
import { Invoice } from './invoice.js';
import source from './invoice.tsx?raw';

const meta = {
  title: 'Forms/Invoice',
  args: { onSubmit: fn() },
  render: withReceipt(Invoice),
  parameters: showing({ 'invoice.tsx': source }),
} satisfies Meta<typeof Invoice>;

export default meta;
type Story = StoryObj<typeof Invoice>;

export const TryIt: Story = {
  async play({ canvas }) {
    await expect(canvas.getAllByRole('group')).toHaveLength(2);
    await expect(canvas.getByLabelText('Total')).toHaveTextContent(/989[.,]95/);
  },
};

export const WithErrors: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    const line = (number: number) => within(canvas.getByRole('group', { name: `Line ${number}` }));
    await userEvent.type(line(2).getByLabelText('Unit price'), '9');
    await userEvent.click(line(2).getByRole('button', { name: 'Move up' }));
    await expect(line(1).getByLabelText('Unit price')).toHaveValue('89.959');
    await expect(line(1).getByLabelText('Unit price')).toBeInvalid();
    await expect(line(2).getByLabelText('Unit price')).toBeValid();

    await userEvent.click(canvas.getByRole('button', { name: 'Send invoice' }));
    await waitFor(() => expect(canvas.getByLabelText('Customer')).toHaveFocus());
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};

export const TooFewLines: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    for (const button of canvas.getAllByRole('button', { name: 'Remove' })) await userEvent.click(button);
    await expect(canvas.getByRole('button', { name: 'Add a line' })).toHaveFocus();
    await userEvent.type(canvas.getByLabelText('Customer'), 'Example Ltd');
    await userEvent.click(canvas.getByRole('button', { name: 'Send invoice' }));
    await expect(await canvas.findByText(/at least (1|one)/)).toBeVisible();
    await expect(canvas.getByLabelText('Total')).toHaveTextContent('€0.00');
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};

export const Submitted: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    const line = (number: number) => within(canvas.getByRole('group', { name: `Line ${number}` }));
    await userEvent.type(canvas.getByLabelText('Customer'), 'Example Ltd');
    await userEvent.click(canvas.getByRole('button', { name: 'Add a line' }));
    await expect(line(3).getByLabelText('Description')).toHaveFocus();
    await userEvent.keyboard('Prototype');
    await userEvent.type(line(3).getByLabelText('Unit price'), '€1,200.50');
    await expect(canvas.getByLabelText('Total')).toHaveTextContent('€2,190.45');

    await userEvent.click(line(2).getByRole('button', { name: 'Remove' }));
    await userEvent.click(line(1).getByRole('button', { name: 'Move down' }));
    await expect(canvas.getByLabelText('Total')).toHaveTextContent('€2,100.50');

    await userEvent.click(canvas.getByRole('button', { name: 'Send invoice' }));
    await canvas.findByRole('region', { name: 'Submitted value' });
    await expect(args.onSubmit).toHaveBeenCalledOnce();
    await expect(args.onSubmit).toHaveBeenCalledWith({
      customer: 'Example Ltd',
      lines: [
        { description: 'Prototype', quantity: 1, unitPrice: 1200.5 },
        { description: 'Design workshop', quantity: 2, unitPrice: 450 },
      ],
    });
  },
};

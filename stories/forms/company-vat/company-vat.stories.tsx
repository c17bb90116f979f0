import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { showing } from '../../stage/source.js';
import { withReceipt } from '../../stage/stage.js';
import { CompanyVat } from './company-vat.js';
import source from './company-vat.tsx?raw';

const meta = {
  title: 'Forms/Company VAT',
  args: { onSubmit: fn() },
  render: withReceipt(CompanyVat),
  parameters: showing({ 'company-vat.tsx': source }),
} satisfies Meta<typeof CompanyVat>;

export default meta;
type Story = StoryObj<typeof CompanyVat>;

export const TryIt: Story = {
  async play({ canvas }) {
    await expect(canvas.getByLabelText('A person')).toBeChecked();
    await expect(canvas.queryByLabelText('VAT number')).not.toBeInTheDocument();
  },
};

export const WithErrors: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    await userEvent.click(canvas.getByLabelText('A company'));
    await userEvent.type(canvas.getByLabelText('Full name'), 'Sam');
    await userEvent.type(canvas.getByLabelText('VAT number'), '123');
    await userEvent.click(canvas.getByRole('button', { name: 'Save' }));
    await waitFor(() => expect(canvas.getByLabelText('Company name')).toHaveFocus());
    await expect(canvas.getByLabelText('VAT number')).toHaveAccessibleDescription(/two letters/);
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};

export const Submitted: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    await userEvent.click(canvas.getByLabelText('A company'));
    await userEvent.type(canvas.getByLabelText('VAT number'), 'de123456789');
    await userEvent.click(canvas.getByLabelText('A person'));
    await userEvent.type(canvas.getByLabelText('Full name'), 'Sam{Enter}');
    await waitFor(() => expect(args.onSubmit).toHaveBeenLastCalledWith({ buyer: 'person', name: 'Sam' }));

    await userEvent.click(canvas.getByLabelText('A company'));
    await expect(canvas.getByLabelText('VAT number')).toHaveValue('de123456789');
    await userEvent.type(canvas.getByLabelText('Company name'), 'Example GmbH{Enter}');
    await waitFor(() =>
      expect(args.onSubmit).toHaveBeenLastCalledWith({
        buyer: 'company',
        name: 'Sam',
        company: 'Example GmbH',
        vatNumber: 'DE123456789',
      }),
    );
  },
};

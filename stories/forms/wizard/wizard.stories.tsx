import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { showing } from '../../stage/source.js';
import { withReceipt } from '../../stage/stage.js';
import { Wizard } from './wizard.js';
import source from './wizard.tsx?raw';

const meta = {
  title: 'Forms/Wizard',
  args: { onSubmit: fn() },
  render: withReceipt(Wizard),
  parameters: showing({ 'wizard.tsx': source }),
} satisfies Meta<typeof Wizard>;

export default meta;
type Story = StoryObj<typeof Wizard>;

export const TryIt: Story = {
  async play({ canvas }) {
    await expect(canvas.getByRole('heading', { name: 'Step 1 of 3: Contact' })).toBeVisible();
    await expect(canvas.queryByLabelText('Street')).not.toBeInTheDocument();
  },
};

export const WithErrors: Story = {
  globals: { locale: 'en' },
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Email'), 'sam@example,com');
    await userEvent.click(canvas.getByRole('button', { name: 'Continue' }));
    await waitFor(() => expect(canvas.getByLabelText('Full name')).toHaveFocus());
    await expect(canvas.getByLabelText('Email')).toBeInvalid();
    await expect(canvas.getByRole('heading', { name: 'Step 1 of 3: Contact' })).toBeVisible();
    await expect(canvas.getByRole('alert')).toBeEmptyDOMElement();
  },
};

export const Submitted: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Full name'), 'Sam');
    await userEvent.type(canvas.getByLabelText('Email'), 'sam@example.com{Enter}');
    await expect(await canvas.findByRole('heading', { name: 'Step 2 of 3: Address' })).toHaveFocus();
    await expect(canvas.getByLabelText('Street')).toBeValid();

    await userEvent.click(canvas.getByRole('button', { name: 'Back' }));
    await expect(canvas.getByLabelText('Full name')).toHaveValue('Sam');
    await userEvent.click(canvas.getByRole('button', { name: 'Continue' }));

    await userEvent.type(await canvas.findByLabelText('Street'), '1 High Street');
    await userEvent.type(canvas.getByLabelText('Postcode'), 'ab1 2cd');
    await userEvent.type(canvas.getByLabelText('City'), 'Aberdeen{Enter}');
    await userEvent.click(await canvas.findByLabelText('Express'));
    await userEvent.click(canvas.getByLabelText('I accept the terms of sale'));
    await userEvent.click(canvas.getByRole('button', { name: 'Place order' }));

    await canvas.findByRole('region', { name: 'Submitted value' });
    await expect(args.onSubmit).toHaveBeenCalledOnce();
    await expect(args.onSubmit).toHaveBeenCalledWith({
      contact: { name: 'Sam', email: 'sam@example.com' },
      address: { street: '1 High Street', postcode: 'AB1 2CD', city: 'Aberdeen' },
      delivery: { speed: 'express', terms: true },
    });
  },
};

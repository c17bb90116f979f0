import type { Meta, StoryObj } from '@storybook/react-vite';
import type { Output } from 'jane-forms';
import { useEffect, useRef } from 'react';
import { expect, fn, waitFor } from 'storybook/test';
import { useLanguage } from '../../stage/language.js';
import { showing } from '../../stage/source.js';
import { withReceipt } from '../../stage/stage.js';
import markup from './donation.html?raw';
import { mountDonation, type donation } from './donation.js';
import source from './donation.ts?raw';

/** This Storybook renders with React, so an empty element is lent to the form. */
function Host({ onSubmit }: { onSubmit: (value: Output<typeof donation>) => void }) {
  const host = useRef<HTMLDivElement>(null);
  const language = useLanguage();
  useEffect(() => {
    if (host.current) mountDonation(host.current, { ...language, onSubmit });
  }, [language, onSubmit]);
  return <div ref={host} />;
}

const meta = {
  title: 'Forms/Without React',
  args: { onSubmit: fn() },
  render: withReceipt(Host),
  parameters: showing({ 'donation.ts': source, 'donation.html': markup }),
} satisfies Meta<typeof Host>;

export default meta;
type Story = StoryObj<typeof Host>;

export const TryIt: Story = {
  async play({ canvas }) {
    await expect(await canvas.findByLabelText('Email')).toHaveValue('');
    await expect(canvas.getByLabelText('Email')).toBeValid();
  },
};

export const WithErrors: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    await userEvent.type(await canvas.findByLabelText('Amount in euros'), '2{Enter}');
    await waitFor(() => expect(canvas.getByLabelText('Email')).toHaveFocus());
    await expect(canvas.getByLabelText('Amount in euros')).toHaveAccessibleDescription(/5/);
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};

export const Submitted: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    await userEvent.type(await canvas.findByLabelText('Email'), 'sam@example.com');
    await userEvent.type(canvas.getByLabelText('Amount in euros'), '€1,000{Enter}');
    await canvas.findByRole('region', { name: 'Submitted value' });
    await expect(canvas.getByLabelText('Amount in euros')).toHaveValue('€1,000');
    await expect(args.onSubmit).toHaveBeenCalledOnce();
    await expect(args.onSubmit).toHaveBeenCalledWith({ email: 'sam@example.com', amount: 1000 });
  },
};

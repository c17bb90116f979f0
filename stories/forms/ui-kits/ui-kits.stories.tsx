import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { showing } from '../../stage/source.js';
import { withReceipt } from '../../stage/stage.js';
import { UiKits } from './ui-kits.js';
import source from './ui-kits.tsx?raw';
import mui from './mui-field.tsx?raw';
import radix from './radix-field.tsx?raw';
import reactSelect from './react-select-field.tsx?raw';

const meta = {
  title: 'Forms/UI kits',
  args: { onSubmit: fn() },
  render: withReceipt(UiKits),
  parameters: showing({
    'ui-kits.tsx': source,
    'mui-field.tsx': mui,
    'radix-field.tsx': radix,
    'react-select-field.tsx': reactSelect,
  }),
} satisfies Meta<typeof UiKits>;

export default meta;
type Story = StoryObj<typeof UiKits>;

export const TryIt: Story = {
  async play({ canvas }) {
    await expect(canvas.getByLabelText('Project name')).toHaveValue('');
    await expect(canvas.getByRole('combobox', { name: 'Plan' })).toHaveTextContent('Choose…');
    await expect(canvas.getByRole('combobox', { name: 'Region' })).toBeValid();
  },
};

export const WithErrors: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    const name = canvas.getByLabelText('Project name');
    await userEvent.type(name, 'At');
    await userEvent.click(canvas.getByRole('button', { name: 'Create project' }));
    await waitFor(() => expect(name).toHaveFocus());
    await expect(name).toHaveAccessibleDescription('Use at least 3 characters.');
    await expect(canvas.getByRole('combobox', { name: 'Plan' })).toBeInvalid();
    await expect(canvas.getByRole('combobox', { name: 'Region' })).toHaveAccessibleErrorMessage();
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};

export const Submitted: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    const plan = canvas.getByRole('combobox', { name: 'Plan' });
    const region = canvas.getByRole('combobox', { name: 'Region' });
    await userEvent.type(canvas.getByLabelText('Project name'), 'Atlas');
    await userEvent.click(canvas.getByRole('button', { name: 'Create project' }));
    await waitFor(() => expect(plan).toHaveFocus());

    await userEvent.click(plan);
    await userEvent.click(await canvas.findByRole('option', { name: 'Team' }));
    await waitFor(() => expect(plan).toHaveFocus());
    await userEvent.click(await canvas.findByRole('button', { name: 'Create project' }));
    await waitFor(() => expect(region).toHaveFocus());

    await userEvent.keyboard('tok{Enter}');
    await userEvent.click(canvas.getByRole('button', { name: 'Create project' }));
    await canvas.findByRole('region', { name: 'Submitted value' });
    await expect(args.onSubmit).toHaveBeenCalledOnce();
    await expect(args.onSubmit).toHaveBeenCalledWith({
      name: 'Atlas',
      plan: 'Team',
      region: { value: 'nrt', label: 'Tokyo' },
    });
  },
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { showing } from '../../stage/source.js';
import { withReceipt } from '../../stage/stage.js';
import { RunTime } from './run-time.js';
import source from './run-time.tsx?raw';
import questions from './questions.ts?raw';

const meta = {
  title: 'Forms/Built at run time',
  args: { onSubmit: fn() },
  render: withReceipt(RunTime),
  parameters: showing({ 'run-time.tsx': source, 'questions.ts': questions }),
} satisfies Meta<typeof RunTime>;

export default meta;
type Story = StoryObj<typeof RunTime>;

export const TryIt: Story = {
  async play({ canvas }) {
    await expect(await canvas.findByLabelText('Number of guests')).toHaveValue('0');
  },
};

export const WithErrors: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    await userEvent.type(await canvas.findByLabelText('Number of guests'), '9');
    await userEvent.click(canvas.getByRole('button', { name: 'Register' }));
    await waitFor(() => expect(canvas.getByLabelText('Email')).toHaveFocus());
    await expect(canvas.getByLabelText('Meal')).toBeInvalid();
    await expect(canvas.getByLabelText('Number of guests')).toBeInvalid();
    await expect(canvas.getByLabelText('Allergies')).toBeValid();
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};

export const Submitted: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Email'), 'ana@example.com');
    await userEvent.selectOptions(await canvas.findByLabelText('Meal'), 'Vegan');
    await userEvent.click(canvas.getByLabelText('I need a seat on the shuttle'));
    await userEvent.click(canvas.getByRole('button', { name: 'Register' }));
    await canvas.findByRole('region', { name: 'Submitted value' });
    await expect(args.onSubmit).toHaveBeenCalledWith({
      email: 'ana@example.com',
      answers: { meal: 'Vegan', guests: 0, shuttle: true },
    });
  },
};

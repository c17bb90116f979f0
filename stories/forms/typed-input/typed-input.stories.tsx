import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { showing } from '../../stage/source.js';
import { Stage } from '../../stage/stage.js';
import { TypedInput } from './typed-input.js';
import source from './typed-input.tsx?raw';

const meta = {
  title: 'Forms/Typed and meant',
  render: () => (
    <Stage>
      <TypedInput />
    </Stage>
  ),
  parameters: showing({ 'typed-input.tsx': source }),
} satisfies Meta;

export default meta;

export const TryIt: StoryObj = {
  async play({ canvas }) {
    await expect(canvas.getByLabelText('Amount')).toHaveValue('');
    await expect(canvas.getByText('Means').parentElement).toHaveTextContent('nothing');
  },
};

export const Cleaned: StoryObj = {
  globals: { locale: 'en' },
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Amount'), '  1,234.5 ');
    await expect(canvas.getByLabelText('Amount')).toHaveValue('  1,234.5 ');
    await expect(canvas.getByText('1234.5')).toBeVisible();
    await expect(canvas.getByRole('list')).toHaveTextContent(/spaces .* were removed.*into a number/);
  },
};

export const WithErrors: StoryObj = {
  globals: { locale: 'en' },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: '1.234,5' }));
    await expect(canvas.getByLabelText('Amount')).toHaveValue('1.234,5');
    await expect(canvas.getByLabelText('Amount')).toBeInvalid();
    await expect(canvas.getByText('Means').parentElement).toHaveTextContent('nothing');
  },
};

export const InGerman: StoryObj = {
  globals: { locale: 'de' },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: '1.234,5' }));
    await expect(canvas.getByText('1234.5')).toBeVisible();
    await userEvent.click(canvas.getByRole('button', { name: '12abc' }));
    await expect(canvas.getByLabelText('Amount')).toHaveAccessibleDescription(/Zahl/);
  },
};

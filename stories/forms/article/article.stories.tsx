import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { showing } from '../../stage/source.js';
import { withReceipt } from '../../stage/stage.js';
import { Article } from './article.js';
import source from './article.tsx?raw';

const meta = {
  title: 'Forms/Article',
  args: { onSubmit: fn() },
  // An autosave must not move the page while the person types.
  render: withReceipt(Article, { scrolls: false }),
  parameters: showing({ 'article.tsx': source }),
} satisfies Meta<typeof Article>;

export default meta;
type Story = StoryObj<typeof Article>;

const BODY = 'Three small roasters, and what to order at each.';

export const TryIt: Story = {
  async play({ canvas }) {
    await expect(canvas.getByLabelText('Slug')).toHaveValue('');
  },
};

export const WithErrors: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Title'), 'Cafés');
    await expect(canvas.getByLabelText('Slug')).toHaveValue('cafes');
    await userEvent.clear(canvas.getByLabelText('Title'));
    await expect(canvas.getByLabelText('Slug')).toHaveValue('');
    await expect(canvas.getByLabelText('Slug')).toBeValid();

    await userEvent.type(canvas.getByLabelText('Slug'), 'My own');
    await userEvent.type(canvas.getByLabelText('Title'), 'Cafés of Lyon');
    await expect(canvas.getByLabelText('Slug')).toHaveValue('My own');

    await userEvent.click(canvas.getByRole('button', { name: 'Publish' }));
    await waitFor(() => expect(canvas.getByLabelText('Slug')).toHaveFocus());
    await expect(canvas.getByLabelText('Body')).toBeInvalid();
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};

export const Draft: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Title'), 'Cafés of Lyon');
    await userEvent.click(canvas.getByRole('button', { name: 'Save draft' }));
    await expect(await canvas.findByText('Draft saved')).toBeVisible();
    await expect(canvas.getByLabelText('Body')).toBeValid();
    await expect(args.onSubmit).toHaveBeenCalledWith({
      title: 'Cafés of Lyon',
      slug: 'cafes-of-lyon',
    });
  },
};

export const AutosavedAndPublished: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    const text = { title: 'Cafés of Lyon', slug: 'cafes-of-lyon', body: BODY };
    await userEvent.type(canvas.getByLabelText('Title'), text.title);
    await userEvent.type(canvas.getByLabelText('Body'), BODY);
    await expect(await canvas.findByText('Draft saved')).toBeVisible();
    await expect(canvas.getByLabelText('Body')).toHaveFocus();
    await expect(args.onSubmit).toHaveBeenLastCalledWith(text);

    await userEvent.click(canvas.getByRole('button', { name: 'Publish' }));
    await expect(await canvas.findByText('Published')).toBeVisible();
    await expect(args.onSubmit).toHaveBeenLastCalledWith({ ...text, intent: 'publish' });
  },
};

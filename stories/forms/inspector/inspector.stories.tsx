import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { showing } from '../../stage/source.js';
import { Stage, withReceipt } from '../../stage/stage.js';
import plainDom from '../plain-dom/plain-dom.stories.js';
import { SignUp } from '../sign-up/sign-up.js';
import { TypedInput } from '../typed-input/typed-input.js';

const USAGE = `import { JaneInspector } from 'jane-forms/devtools';

// The toolbar's switch does this for every form story.
<JaneInspector form={form} />;
`;

const meta = {
  title: 'Forms/Inspector',
  args: { onSubmit: fn() },
  globals: { inspector: 'on', locale: 'en' },
  parameters: showing({ 'usage.tsx': USAGE }),
} satisfies Meta;

export default meta;
type Story = StoryObj<typeof meta.args>;

const INSPECTOR = { name: 'Form inspector' };

export const BesideAForm: Story = {
  render: withReceipt(SignUp),
  async play({ canvas, userEvent }) {
    const inspector = await canvas.findByRole('region', INSPECTOR);
    await userEvent.type(canvas.getByLabelText('Name'), ' Ada  Lovelace\u200b');
    await userEvent.type(canvas.getByLabelText('Age'), '１７');
    await userEvent.type(canvas.getByLabelText('Password'), 'hunter2');
    await expect(inspector).toHaveTextContent('"·Ada··LovelaceU+200B"');
    await expect(inspector).toHaveTextContent('Age: You must be 18 or over.');
    await expect(inspector.outerHTML).not.toContain('hunter2');
  },
};

export const BesideALoneField: Story = {
  render: () => (
    <Stage>
      <TypedInput />
    </Stage>
  ),
  async play({ canvas, userEvent }) {
    const inspector = await canvas.findByRole('region', INSPECTOR);
    await userEvent.type(canvas.getByLabelText('Amount'), '1,234.5');
    await expect(inspector).toHaveTextContent('Typed "1,234.5" → means 1234.5');
  },
};

export const BesideAStore: Story = {
  render: plainDom.render,
  async play({ canvas, userEvent }) {
    await userEvent.type(await canvas.findByLabelText('Amount in euros'), '€20');
    await waitFor(() => expect(canvas.getByRole('region', INSPECTOR)).toHaveTextContent('"€20" → means 20'));
  },
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fireEvent, fn, waitFor } from 'storybook/test';
import { showing } from '../../stage/source.js';
import { withReceipt } from '../../stage/stage.js';
import { AllControls } from './all-controls.js';
import source from './all-controls.tsx?raw';
import choices from '../../fields/choices.tsx?raw';
import files from '../../fields/files.tsx?raw';
import slider from '../../fields/slider.tsx?raw';

const meta = {
  title: 'Forms/All controls',
  args: { onSubmit: fn() },
  render: withReceipt(AllControls),
  parameters: showing({
    'all-controls.tsx': source,
    'fields/choices.tsx': choices,
    'fields/files.tsx': files,
    'fields/slider.tsx': slider,
  }),
} satisfies Meta<typeof AllControls>;

export default meta;
type Story = StoryObj<typeof AllControls>;

export const TryIt: Story = {
  async play({ canvas }) {
    await expect(canvas.getByLabelText('Track')).toHaveValue('');
    await expect(canvas.getByLabelText('Difficulty')).toHaveValue('3');
    await expect(canvas.getByLabelText('Slides')).toHaveAttribute('accept', '.pdf');
  },
};

export const WithErrors: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Summary'), 'Too short');
    await userEvent.type(canvas.getByLabelText('Seats'), '5');
    await userEvent.click(canvas.getByRole('button', { name: 'Send proposal' }));
    await waitFor(() => expect(canvas.getByLabelText('Title')).toHaveFocus());
    for (const label of [
      'Track',
      'Summary',
      '10 min',
      'Preferred day',
      'Seats',
      'Languages',
      'Slides',
      /recorded/,
    ])
      await expect(canvas.getByLabelText(label)).toBeInvalid();
    await expect(canvas.getByLabelText('Photos')).toBeValid();
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};

export const Submitted: Story = {
  globals: { locale: 'en' },
  async play({ args, canvas, userEvent }) {
    const slides = new File(['%PDF'], 'slides.pdf', { type: 'application/pdf' });
    const photos = ['front.png', 'side.png'].map((name) => new File(['png'], name, { type: 'image/png' }));

    await userEvent.type(canvas.getByLabelText('Title'), 'Draft');
    await userEvent.click(canvas.getByRole('button', { name: 'Start again' }));
    await userEvent.type(canvas.getByLabelText('Title'), 'Kinder forms');
    await userEvent.selectOptions(canvas.getByLabelText('Track'), 'Design');
    await userEvent.type(canvas.getByLabelText('Summary'), 'What people really type.');
    await userEvent.click(canvas.getByLabelText('25 min'));
    await userEvent.click(canvas.getByLabelText('Sound'));
    await userEvent.type(canvas.getByLabelText('Preferred day'), '2031-05-03');
    await userEvent.type(canvas.getByLabelText('Seats'), '120');
    await userEvent.selectOptions(canvas.getByLabelText('Languages'), ['English', 'German']);
    await fireEvent.change(canvas.getByLabelText('Difficulty'), { target: { value: '4' } });
    await userEvent.upload(canvas.getByLabelText('Slides'), slides);
    await userEvent.upload(canvas.getByLabelText('Photos'), photos);
    await userEvent.click(canvas.getByLabelText('The talk may be recorded'));
    await userEvent.click(canvas.getByRole('button', { name: 'Send proposal' }));

    await canvas.findByText(/File\("slides.pdf"\)[^]*File\("front.png"\), File\("side.png"\)/);
    await expect(args.onSubmit).toHaveBeenCalledOnce();
    await expect(args.onSubmit).toHaveBeenCalledWith({
      title: 'Kinder forms',
      track: 'design',
      summary: 'What people really type.',
      minutes: 25,
      equipment: ['sound'],
      day: new Date('2031-05-03'),
      seats: 120,
      languages: ['en', 'de'],
      level: 4,
      slides,
      photos,
      consent: true,
    });
  },
};

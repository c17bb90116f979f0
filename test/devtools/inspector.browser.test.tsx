import { act, render, screen } from '@testing-library/react';
import axe from 'axe-core';
import { jane } from 'jane-forms';
import { JaneInspector } from 'jane-forms/devtools';
import { useJaneForm } from 'jane-forms/react';
import { expect, it, vi } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { Field, Form } from '../react/fields.js';
import { panel, rows } from './inspect.js';

const definition = jane.form({ name: jane.field(), tags: jane.list(jane.field().maxLength(20)) });
const tags = Array.from({ length: 30 }, (_, at) => (at ? `tag ${at}` : ` \u200b${'long'.repeat(100)}`));

function App({ onSubmit = () => {}, onChange = () => {} }) {
  const form = useJaneForm(definition, {
    defaultValues: { name: 'Ada', tags },
    onSubmit,
    onInvalid: onSubmit,
  });
  return (
    <Form form={form} onChange={onChange}>
      <Field field={form.fields.name} />
      <JaneInspector form={form} />
    </Form>
  );
}

const press = (keys: string) => act(() => user.keyboard(keys));

it('works by keyboard inside a form, which it neither posts to nor submits', async () => {
  const [onSubmit, onChange] = [vi.fn(), vi.fn()];
  const { container } = render(<App onSubmit={onSubmit} onChange={onChange} />);
  act(() => screen.getByLabelText('Name').focus());
  await press('{Tab}tags{Enter}');
  expect(screen.getByLabelText('Filter')).toHaveValue('tags');
  await press('{Tab}{Enter} ');
  expect(rows()).toHaveLength(1);
  await press(' {Tab}{Tab}{Enter}');
  expect(panel()).toHaveTextContent('26–30 of 30');
  expect(screen.getByRole('button', { name: 'Next' })).toHaveFocus();
  await press('{Tab}{Enter}');
  expect(rows()[0].querySelector('dl')).toBeVisible();

  const form = container.querySelector('form')!;
  expect([...form.elements].filter((element) => panel().contains(element))).toEqual([]);
  expect(onSubmit).not.toHaveBeenCalled();
  expect(onChange).not.toHaveBeenCalled();
});

it.each([
  ['light', { color: '#222', background: '#fff' }],
  ['dark', { color: '#e6e6e6', background: '#16181d', colorScheme: 'dark' }],
])('passes axe and fits 375 px on a %s page', async (_, colors) => {
  render(
    <div style={{ ...colors, width: 375 }}>
      <App />
    </div>,
  );
  for (const details of panel().querySelectorAll('details')) details.open = true;
  const { violations } = await axe.run(panel());
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(panel().offsetWidth).toBe(375);
  expect(panel().scrollWidth).toBe(panel().clientWidth);
});

import { transformFileAsync } from '@babel/core';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { StrictMode } from 'react';
import { expect, it, vi } from 'vitest';
import { box, button, REQUIRED } from './fields.js';
import { Order as Plain } from './fixtures/order.js';

/** Builds the fixture with the React Compiler, and makes sure that it skipped no component. */
async function compiled() {
  const events = [];
  const logger = { logEvent: (_, { kind, fnName }) => events.push(`${kind} ${fnName}`) };
  const { code } = await transformFileAsync(join(import.meta.dirname, 'fixtures/order.tsx'), {
    configFile: false,
    parserOpts: { plugins: ['jsx', 'typescript'] },
    plugins: [['babel-plugin-react-compiler', { logger }]],
  });
  expect(events).toEqual(['Text', 'Size', 'Lines', 'Total', 'Order'].map((name) => `CompileSuccess ${name}`));
  expect(code).toContain('react/compiler-runtime');

  // Inside the project, so that its imports resolve as the fixture's do.
  const folder = await mkdtemp(join(import.meta.dirname, 'fixtures/.compiled-'));
  try {
    await writeFile(join(folder, 'order.tsx'), code);
    return (await import(/* @vite-ignore */ join(folder, 'order.tsx'))).Order;
  } finally {
    await rm(folder, { recursive: true });
  }
}

it.each([
  ['without', () => Plain],
  ['with', compiled],
])('memoized children that are given handles behave the same %s the React Compiler', async (_, load) => {
  const Order = await load();
  const onSubmit = vi.fn();
  const { rerender } = render(<Order min={5} onSubmit={onSubmit} />, { wrapper: StrictMode });
  await user.click(button('Send (0)'));
  expect(box('Name')).toHaveAccessibleDescription(REQUIRED);
  await user.keyboard('Ada');
  expect(box('Name')).toHaveAccessibleDescription('Use at least 5 characters.');
  rerender(<Order min={2} onSubmit={onSubmit} />);
  expect(box('Name')).toBeValid();

  await user.click(box('M'));
  await user.dblClick(button('Add'));
  await user.type(screen.getAllByLabelText('Count')[0], '0');
  await user.click(button('Swap'));
  expect(screen.getByRole('status')).toHaveTextContent('11');
  await user.click(button('Send (1)'));
  expect(onSubmit.mock.calls).toEqual([[{ name: 'Ada', size: 'M', lines: [{ count: 1 }, { count: 10 }] }]]);

  await user.click(button('Reset'));
  expect(box('Name')).toHaveValue('');
  expect(box('S')).toBeChecked();
  expect(screen.queryByLabelText('Count')).toBeNull();
});

import { render, screen, within } from '@testing-library/react';
import { createFormStore } from 'jane-forms';
import { JaneInspector } from 'jane-forms/devtools';
import { StrictMode } from 'react';

/** Makes a store, and shows an inspector on it. */
export function inspect(definition, options = {}) {
  const store: ReturnType<typeof JSON.parse> = createFormStore(definition, options);
  render(<JaneInspector form={store} />, { wrapper: StrictMode });
  return store;
}

const itemsOf = (name: string) => [...screen.getByRole('list', { name }).children] as HTMLElement[];

export const panel = () => screen.getByRole('region', { name: 'Form inspector' });
export const blockers = () => itemsOf('What blocks a submit').map((item) => item.textContent);
export const rows = () => itemsOf('Fields');
export const row = (label: string) =>
  rows().find((item) => item.querySelector('bdi')!.textContent === label)!;
export const stage = (label: string, title: string) => within(row(label)).getByText(title).nextElementSibling;

/** A promise that the test resolves. */
export function later<T>() {
  let resolve!: (value: T) => void;
  return { promise: new Promise<T>((given) => (resolve = given)), resolve };
}

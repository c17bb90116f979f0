import { act, render, screen } from '@testing-library/react';
import { createFormStore, jane } from 'jane-forms';
import { StrictMode } from 'react';
import { describe, expect, it } from 'vitest';
import { Field, renderForm, REQUIRED } from './fields.js';

const named = jane.form({ name: jane.field() });

function expectOwnIds() {
  const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  expect(new Set(screen.getAllByLabelText('Name')).size).toBe(2);
}

describe('ids', () => {
  it('differ between stores made outside React', async () => {
    const [first, second] = [createFormStore(named), createFormStore(named)];
    render(
      <>
        <Field field={first.fields.name} />
        <Field field={second.fields.name} />
      </>,
      { wrapper: StrictMode },
    );
    expectOwnIds();
    await act(first.submit);
    expect(screen.getAllByLabelText('Name')[0]).toHaveAccessibleDescription(REQUIRED);
    expect(screen.getAllByLabelText('Name')[1]).not.toHaveAccessibleDescription();
  });

  it('differ between React roots', () => {
    renderForm(named);
    renderForm(named);
    expectOwnIds();
  });
});

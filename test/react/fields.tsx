// The components that an app would write once, for the tests to build forms from.
import { act, render, screen } from '@testing-library/react';
import { useJaneField, useJaneForm } from 'jane-forms/react';
import { StrictMode } from 'react';
import { vi } from 'vitest';

export function Field({ field, as: Tag = 'input', label = undefined, ...own }) {
  const state = useJaneField(field);
  return (
    <div>
      <label {...state.labelProps}>{label ?? state.label}</label>
      <Tag {...state.inputProps} {...own} />
      <p {...state.messageProps}>{state.userMessage ?? state.warning}</p>
    </div>
  );
}

export function Select({ options, ...rest }) {
  return (
    <Field as="select" {...rest}>
      {options.map((option) => (
        <option key={option}>{String(option)}</option>
      ))}
    </Field>
  );
}

/** Radios, or a group of checkboxes. */
export function Options({ field, options, ...own }) {
  const { label, name, optionProps, messageProps, userMessage } = useJaneField(field);
  return (
    <fieldset>
      <legend>{label || name}</legend>
      {options.map((option) => (
        <label key={option}>
          <input {...optionProps(option)} {...own} />
          {String(option)}
        </label>
      ))}
      <p {...messageProps}>{userMessage}</p>
    </fieldset>
  );
}

export function Form({ form, children, ...own }) {
  return (
    <form {...form.formProps} {...own}>
      {children}
      <p {...form.messageProps} data-testid="form-message">
        {form.userMessage}
      </p>
      <button>Send</button>
      <button type="reset">Reset</button>
    </form>
  );
}

const everyField = ({ fields }) =>
  Object.entries(fields).map(([key, field]) => <Field key={key} field={field} />);

/** Renders a form in StrictMode. `update` renders it again, with further options. */
export function renderForm(definition, { view = everyField, ...options } = {}) {
  const onSubmit = vi.fn(options.onSubmit);
  const seen = vi.fn();
  function App(later) {
    const form = useJaneForm(definition, { ...options, onSubmit, ...later });
    seen(form);
    return <Form form={form}>{view(form, later)}</Form>;
  }
  const { rerender, ...rest } = render(<App />, { wrapper: StrictMode });
  return {
    ...rest,
    onSubmit,
    sent: () => onSubmit.mock.calls.map(([value]) => value),
    form: () => seen.mock.lastCall[0],
    update: (later = {}) => rerender(<App {...later} />),
  };
}

export const box = (label) => screen.getByLabelText(label);
export const button = (name) => screen.getByRole('button', { name });
export const formMessage = () => screen.getByTestId('form-message').textContent;

export const REQUIRED = 'This field is required.';
export const NOT_SAVED = new Error('A record may not have been saved, and another has been opened since.');

/** An async check whose answers the test gives, in any order. */
export function slowCheck() {
  const calls = [];
  const check = (value, { signal }) =>
    new Promise((answer, fail) => calls.push({ value, signal, answer, fail }));
  return { check, calls, asked: () => calls.map(({ value }) => value) };
}

export const pause = () => act(() => new Promise((resolve) => setTimeout(resolve, 50)));

/** A handler that is still at work until `finish` is called. */
export function slowHandler() {
  const waiting = [];
  return {
    handler: vi.fn(() => new Promise((answer, fail) => waiting.push({ answer, fail }))),
    async finish(reply?) {
      await act(async () => waiting.shift()?.answer(reply));
      await pause();
    },
    async fail() {
      await act(async () => waiting.shift()?.fail(new Error('Offline')));
      await pause();
    },
  };
}

/** The entries that a mock action has been given, for each call. */
export const posted = (action) => action.mock.calls.map(([data]) => Object.fromEntries(data));

import { render, screen, waitFor } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneField } from 'jane-forms/react';
import { StrictMode } from 'react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { box, button, slowCheck } from './fields.js';

function Lone({ definition, ...options }) {
  const { inputProps, messageProps, userMessage, status, value, reset } = useJaneField(definition, options);
  return (
    <>
      <input aria-label="Lone" {...inputProps} />
      <p {...messageProps}>{userMessage}</p>
      <output>{`${status} ${value}`}</output>
      <button type="button" onClick={reset}>
        Undo
      </button>
    </>
  );
}
const status = () => screen.getByRole('status').textContent;

describe('a field alone', () => {
  it('checks as it is typed, and resets', async () => {
    render(<Lone definition={jane.field().email()} defaultValue="" name="email" />, { wrapper: StrictMode });
    expect(box('Lone')).toHaveAttribute('name', 'email');
    expect(box('Lone')).toBeValid();
    await user.type(box('Lone'), ' a@');
    expect(box('Lone')).toHaveAccessibleDescription(/email address/);
    await user.keyboard('example.com');
    expect(status()).toBe('valid a@example.com');
    await user.click(button('Undo'));
    expect(box('Lone')).toHaveValue('');
    expect(box('Lone')).toBeValid();
  });

  it('formats a typed default in its locale, and takes a late one only while unedited', async () => {
    const lone = (value) => (
      <Lone definition={jane.field().parse('numeric')} locale="de" defaultValue={value} />
    );
    const { rerender } = render(lone(undefined));
    rerender(lone(1.5));
    expect(box('Lone')).toHaveValue('1,5');
    await user.type(box('Lone'), '5');
    rerender(lone(2));
    expect(status()).toBe('valid 1.55');
  });

  it('runs an async check once, and aborts it on unmount', async () => {
    const { check, calls, asked } = slowCheck();
    const lone = () => <Lone definition={jane.field().refineAsync((...args) => check(...args))} />;
    const { rerender, unmount } = render(lone(), { wrapper: StrictMode });
    await user.type(box('Lone'), 'a');
    rerender(lone());
    expect(status()).toBe('pending a');
    expect(asked()).toEqual(['a']);
    unmount();
    expect(calls[0].signal.aborted).toBe(true);
  });

  it('follows the reset of a plain form around it, and of no other', async () => {
    render(
      <>
        <form>
          <Lone definition={jane.field()} defaultValue="a" />
          <button type="reset">Reset</button>
        </form>
        <form>
          <button type="reset">Other</button>
        </form>
      </>,
    );
    await user.type(box('Lone'), 'b');
    await user.click(button('Other'));
    expect(status()).toBe('valid ab');
    await user.click(button('Reset'));
    expect(status()).toBe('valid a');
  });

  it('keeps its radios apart from those of another, with no name given', async () => {
    function Radios({ options }) {
      const { optionProps } = useJaneField(jane.choice(options));
      return options.map((option) => <input key={option} aria-label={option} {...optionProps(option)} />);
    }
    render(
      <>
        <Radios options={['a', 'b']} />
        <Radios options={['c', 'd']} />
      </>,
    );
    for (const option of 'abc') await user.click(box(option));
    expect(screen.getAllByRole('radio', { checked: true })).toEqual([box('b'), box('c')]);
    expect(box('a').name).toBe(box('b').name);
    expect(box('a').name).not.toBe(box('c').name);
  });

  it.each([undefined, jane.list(jane.field())])('names the fix when given no field', (definition) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const silence = (event) => event.preventDefault();
    addEventListener('error', silence);
    onTestFinished(() => removeEventListener('error', silence));
    expect(() => render(<Lone definition={definition} />)).toThrow(/Check the key; a list needs useJaneList/);
  });
});

it('a native reset brings back a default that came late, and the field knows its name', async () => {
  function Lone({ defaultValue }) {
    const { inputProps, name } = useJaneField(jane.field(), { defaultValue, name: 'who' });
    return (
      <form>
        <input aria-label={name} {...inputProps} />
        <button type="reset">Reset</button>
      </form>
    );
  }
  render(<Lone defaultValue="" />).rerender(<Lone defaultValue="Ann" />);
  await user.type(box('who'), 'a');
  await user.click(button('Reset'));
  await waitFor(() => expect(box('who')).toHaveValue('Ann'));
});

import { act, fireEvent } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneField } from 'jane-forms/react';
import { describe, expect, it, vi } from 'vitest';
import { box, button, Field, renderForm, slowCheck } from './fields.js';

function setUp({ debounceMs, ...options } = {}) {
  const server = slowCheck();
  const statuses = [];
  function Name({ field }) {
    statuses.push(useJaneField(field).status);
    return <Field field={field} />;
  }
  const definition = jane.form({
    name: jane.field().refineAsync(server.check, { message: 'Taken.', debounceMs }),
  });
  const rendered = renderForm(definition, { ...options, view: ({ fields }) => <Name field={fields.name} /> });
  const answer = (index, isFree) => act(async () => server.calls.at(index).answer(isFree));
  return { ...server, ...rendered, statuses, answer };
}

describe('an async check', () => {
  it('is aborted by the next key, and its late answer is ignored', async () => {
    const { calls, answer, statuses } = setUp();
    await user.type(box('Name'), 'AB');
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    await answer(1, true);
    await answer(0, false);
    expect(statuses.at(-1)).toBe('valid');
    expect(box('Name')).toBeValid();
  });

  it('is pending without a gap through debounce, request, another key and another request', async () => {
    vi.useFakeTimers();
    const { statuses, asked, answer } = setUp({ debounceMs: 300 });
    const wait = (ms) => act(() => vi.advanceTimersByTimeAsync(ms));
    statuses.length = 0;
    fireEvent.input(box('Name'), { target: { value: 'a' } });
    await wait(299);
    expect(asked()).toEqual([]);
    await wait(1);
    fireEvent.input(box('Name'), { target: { value: 'ab' } });
    await answer(0, true);
    await wait(300);
    expect(asked()).toEqual(['a', 'ab']);
    expect(new Set(statuses)).toEqual(new Set(['pending']));
    await answer(1, true);
    expect(statuses.at(-1)).toBe('valid');
  });

  it('holds a submit until it answers, and never lets an unchecked value out', async () => {
    const { sent, asked, answer, form } = setUp({ debounceMs: 60_000 });
    await user.type(box('Name'), 'ada{Enter}');
    expect(form().isSubmitting).toBe(true);
    await answer(-1, false);
    expect(box('Name')).toHaveAccessibleDescription('Taken.');
    expect(sent()).toEqual([]);

    await user.keyboard('2{Enter}');
    await answer(-1, true);
    expect(sent()).toEqual([{ name: 'ada2' }]);

    await user.keyboard('3{Enter}4');
    await answer(-1, true);
    expect(asked()).toEqual(['ada', 'ada2', 'ada23']);
    expect(sent()).toHaveLength(1);
    expect(form().isSubmitting).toBe(false);
  });

  it('is aborted by a reset, which also ends the submit that waits', async () => {
    const { calls, answer, sent, form } = setUp();
    await user.type(box('Name'), 'a{Enter}');
    await user.click(button('Reset'));
    expect(calls[0].signal.aborted).toBe(true);
    await answer(0, true);
    expect(sent()).toEqual([]);
    expect(form()).toMatchObject({ isSubmitting: false, submitCount: 0 });
  });

  it('of a default still answers after StrictMode has mounted twice', async () => {
    const { answer, statuses } = setUp({ defaultValues: { name: 'ada' } });
    await answer(-1, true);
    expect(statuses.at(-1)).toBe('valid');
  });

  it('that rejects blocks with a message, and is asked again by the next submit', async () => {
    const onError = vi.fn();
    const cause = new Error('offline');
    const { calls, answer, sent, form } = setUp({ onError });
    await user.type(box('Name'), 'a{Enter}');
    await act(async () => calls[0].fail(cause));
    expect(box('Name')).toHaveAccessibleDescription('This could not be checked. Please try again.');
    expect(onError.mock.calls).toEqual([[cause]]);
    expect(form().isSubmitting).toBe(false);
    expect(form().store.getState().isPending).toBe(false);
    await user.keyboard('{Enter}');
    await answer(1, true);
    expect(sent()).toEqual([{ name: 'a' }]);
  });
});

import { act, render, screen, waitFor } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane, noUnknownFields } from 'jane-forms';
import { useJaneForm } from 'jane-forms/react';
import { startTransition, StrictMode, useActionState } from 'react';
import { useFormStatus } from 'react-dom';
import { describe, expect, it, vi } from 'vitest';
import { box, button, Field, Form, formMessage, renderForm, slowCheck } from './fields.js';

const Pending = () => <output>{useFormStatus().pending ? 'pending' : 'idle'}</output>;
const status = () => screen.getByRole('status').textContent;
const named = jane.form({ name: jane.field() });

function setUp({ definition = named, ...options }, usesState) {
  const server = slowCheck();
  const post = (data) => server.check(data, {});
  function App() {
    const [lastResult, dispatch] = useActionState((_, data) => post(data), null);
    const form = useJaneForm(definition, { action: usesState ? dispatch : post, lastResult, ...options });
    return (
      <Form form={form}>
        <fieldset disabled={form.isSubmitting}>
          <Field field={form.fields.name} />
          <input type="hidden" name="token" value="t" />
          <button name="intent" value="publish">
            Publish
          </button>
        </fieldset>
        <Pending />
      </Form>
    );
  }
  render(<App />, { wrapper: StrictMode });
  return { calls: server.calls, reply: (result) => act(async () => server.calls.at(-1).answer(result)) };
}

describe.each([
  ['an async function', false],
  ['from useActionState', true],
])('an action that is %s', (_, usesState) => {
  it('is not called while the form has issues', async () => {
    const { calls } = setUp({}, usesState);
    await user.click(button('Send'));
    expect(calls).toEqual([]);
    expect(status()).toBe('idle');
  });

  it('runs once, pending to both useFormStatus and isSubmitting, and its issue shows each time', async () => {
    const { calls, reply } = setUp({}, usesState);
    await user.type(box('Name'), 'Ada');
    for (const count of [1, 2]) {
      await user.dblClick(button('Send'));
      expect(status()).toBe('pending');
      expect(box('Name')).toBeDisabled();
      expect(calls).toHaveLength(count);
      await reply({ issues: { name: 'Taken.' } });
      expect(status()).toBe('idle');
      expect(box('Name')).toHaveAccessibleDescription('Taken.');
      expect(box('Name')).toHaveValue('Ada');
      expect(box('Name')).toHaveFocus();
    }
  });

  it('is pending from the press when a check comes first, and gets the button and the other inputs', async () => {
    const { check, calls: checks } = slowCheck();
    const definition = jane.form({
      name: jane.field().refineAsync(check),
      unmounted: jane.field(),
      news: jane.checkbox(),
    });
    const { calls, reply } = setUp({ definition, defaultValues: { unmounted: 'kept' } }, usesState);
    await user.type(box('Name'), 'A');
    await user.click(button('Publish'));
    expect(status()).toBe('pending');
    await act(async () => checks[0].answer(true));
    expect(status()).toBe('pending');
    expect(Object.fromEntries(calls[0].value)).toEqual({
      name: 'A',
      unmounted: 'kept',
      token: 't',
      intent: 'publish',
    });
    await reply(null);
    expect(status()).toBe('idle');
    expect(box('Name')).toBeEnabled();
  });

  it('follows onSubmit, unless that returns issues', async () => {
    const onSubmit = vi.fn().mockResolvedValueOnce({ issues: { name: 'No.' } });
    const { calls, reply } = setUp({ onSubmit, defaultValues: { name: 'Ada' } }, usesState);
    await user.click(button('Send'));
    expect(calls).toHaveLength(0);
    expect(status()).toBe('idle');
    await user.click(button('Send'));
    expect(calls).toHaveLength(1);
    expect(status()).toBe('pending');
    await reply(null);
    expect(status()).toBe('idle');
  });
});

it('an action that rejects fails the submit with a message', async () => {
  const onError = vi.fn();
  const cause = new Error('offline');
  const { calls } = setUp({ onError, defaultValues: { name: 'Ada' } });
  await user.click(button('Send'));
  await act(async () => calls[0].fail(cause));
  expect(formMessage()).toBe('Something went wrong. Please try again.');
  expect(onError.mock.calls).toEqual([[cause]]);
  expect(status()).toBe('idle');
});

it("submit() can be awaited inside the developer's own transition", async () => {
  const { form } = renderForm(named, { defaultValues: { name: 'Ada' }, action: async () => {} });
  const done = vi.fn();
  await act(async () => startTransition(async () => done(await form().submit())));
  expect(done).toHaveBeenCalledWith(true);
});

it("a button with an action of its own runs that one, and not the form's", async () => {
  const [action, remove] = [vi.fn(), vi.fn()];
  renderForm(named, {
    action,
    defaultValues: { name: 'Ada' },
    view: () => <button formAction={remove}>Delete</button>,
  });
  await user.click(button('Delete'));
  expect(remove).toHaveBeenCalledOnce();
  expect(action).not.toHaveBeenCalled();
});

it("a button's own function calls off an earlier press that waits for a check", async () => {
  const { check, calls } = slowCheck();
  const remove = vi.fn();
  const { sent } = renderForm(jane.form({ title: jane.field().refineAsync(check as never) }), {
    view: ({ fields }) => (
      <>
        <Field field={fields.title} />
        <button formAction={remove}>Delete</button>
      </>
    ),
  });
  await user.type(box('Title'), 'A');
  await user.click(button('Send'));
  await user.click(button('Delete'));
  await act(async () => calls.forEach(({ answer }) => answer(true)));
  expect([remove.mock.calls.length, sent()]).toEqual([1, []]);
});

it('an action put on the element in place of the hook names the fix', async () => {
  const onError = vi.fn();
  function App() {
    const form = useJaneForm(named, { defaultValues: { name: 'Ada' }, onError });
    return <Form form={form} action={() => {}} method={undefined} />;
  }
  render(<App />);
  await user.click(button('Send'));
  expect(onError.mock.lastCall[0].message).toMatch(/Give the action to useJaneForm/);
});

describe('what an action is given', () => {
  const named = jane.form({ name: jane.field().minLength(2) });
  const defaultValues = { name: 'Ada' };

  it('is what was checked, although the form changes while onSubmit runs', async () => {
    const action = vi.fn();
    const { form } = renderForm(named, {
      defaultValues,
      action,
      onSubmit: () => form().setValues({ name: 'x' }),
    });
    await user.click(button('Send'));
    await waitFor(() => expect(action.mock.calls[0][0].get('name')).toBe('Ada'));
  });

  it('is posted after an onSubmit whose issues are empty', async () => {
    const action = vi.fn();
    renderForm(named, { defaultValues, action, onSubmit: () => ({ issues: { name: undefined } }) });
    await user.click(button('Send'));
    await waitFor(() => expect(action).toHaveBeenCalledOnce());
  });

  it("gives the server the page's value, with widgets' values and rows that hold only an empty list", async () => {
    const action = vi.fn();
    const widget = jane.custom();
    const rows = jane.list(jane.group({ tags: jane.list(jane.field()) }));
    const definition = jane.form(
      { at: widget, on: widget, count: widget, code: widget, rows },
      { rules: [noUnknownFields()] },
    );
    const value = { at: { lat: 1 }, on: false, count: 5, code: '5', rows: [{ tags: ['a'] }, { tags: [] }] };
    renderForm(definition, { defaultValues: value, action, view: () => null });
    await user.click(button('Send'));
    expect(definition.check(action.mock.calls[0][0])).toEqual({ ok: true, value });
  });
});

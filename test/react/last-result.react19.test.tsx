import { act, render } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneForm } from 'jane-forms/react';
import { StrictMode, useActionState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { box, button, Field, Form, slowCheck } from './fields.js';

const named = jane.form({ name: jane.field() });
const taken = () => ({ errors: { name: 'Taken.' } });

function setUp(toResult = (state) => state && { issues: state.errors }) {
  const server = slowCheck();
  const seen = vi.fn();
  function Editor({ state, action }) {
    const form = useJaneForm(named, { defaultValues: { name: 'Ada' }, action, lastResult: toResult(state) });
    seen(form);
    return (
      <Form form={form}>
        <Field field={form.fields.name} />
      </Form>
    );
  }
  function App({ isOpen = true }) {
    const [state, action] = useActionState((_, data) => server.check(data, {}), null);
    return isOpen && <Editor state={state} action={action} />;
  }
  const { rerender, unmount } = render(<App />, { wrapper: StrictMode });
  const reply = (state) => act(async () => server.calls.at(-1).answer(state));
  return {
    unmount,
    reply,
    calls: server.calls,
    update: (props) => act(async () => rerender(<App {...props} />)),
    async post(state) {
      await user.click(button('Send'));
      await reply(state);
    },
    /** Gives a spy that is called with what `submit()` resolves with. */
    async submit() {
      const settled = vi.fn();
      await act(async () => void seen.mock.lastCall[0].submit().then(settled));
      return settled;
    },
  };
}

describe.each([
  ['around the same issues', (state) => state && { issues: state.errors }],
  ['even with no answer', (state) => ({ issues: state?.errors })],
  [
    'with issues that are made anew',
    (state) =>
      state && { issues: Object.entries(state.errors).map(([path, message]) => ({ path, message })) },
  ],
])('a lastResult that is written inline, %s,', (_, toResult) => {
  it('leaves no message after the field is mended and the answer is null', async () => {
    const { post, reply, update } = setUp(toResult);
    await post(taken());
    expect(box('Name')).toHaveAccessibleDescription('Taken.');
    await user.type(box('Name'), '!');
    await update();
    expect(box('Name')).toBeValid();
    await user.click(button('Send'));
    await update();
    expect(box('Name')).toBeValid();
    await reply(null);
    await update();
    expect(box('Name')).toBeValid();
  });

  it('shows the same rejection each time that it is given', async () => {
    const { post, update } = setUp(toResult);
    for (const key of '12') {
      await post(taken());
      expect(box('Name')).toHaveAccessibleDescription('Taken.');
      await user.type(box('Name'), key);
      await update();
      expect(box('Name')).toBeValid();
    }
  });

  it('does not bring its message back after a reset, or with a submit that is blocked', async () => {
    const { post, update } = setUp(toResult);
    await post(taken());
    await user.click(button('Reset'));
    await update();
    expect(box('Name')).toBeValid();
    await user.clear(box('Name'));
    await user.click(button('Send'));
    await user.type(box('Name'), 'Ada');
    await update();
    expect(box('Name')).toBeValid();
  });

  it('decides what submit() resolves with', async () => {
    const { submit, reply } = setUp(toResult);
    for (const [state, expected] of [
      [taken(), false],
      [taken(), false],
      [null, true],
      [null, true],
    ]) {
      const settled = await submit();
      expect(settled).not.toHaveBeenCalled();
      await reply(state);
      expect(settled.mock.calls).toEqual([[expected]]);
    }
  });
});

describe('submit() with the action of useActionState', () => {
  it('shares the running post, unless there has been an edit', async () => {
    const { submit, reply, calls } = setUp();
    const [first, second] = [await submit(), await submit()];
    await user.type(box('Name'), '!');
    expect(await submit()).toHaveBeenCalledWith(false);
    await reply(null);
    for (const settled of [first, second]) expect(settled).toHaveBeenCalledWith(true);
    expect(calls).toHaveLength(1);
  });

  it.each([
    ['the form', ({ update }) => update({ isOpen: false })],
    ['the whole page', ({ unmount }) => unmount()],
  ])('settles, and claims no success, if %s is unmounted before a refusal', async (_, leave) => {
    const page = setUp();
    const settled = await page.submit();
    await leave(page);
    await page.reply(taken());
    expect(settled.mock.calls).toEqual([[false]]);
  });

  it('settles if it is called after the form has been unmounted', async () => {
    const { submit, reply, update, calls } = setUp();
    await update({ isOpen: false });
    const settled = await submit();
    if (calls.length) await reply(taken());
    expect(settled.mock.calls).toEqual([[false]]);
  });
});

it('an action written inline leaves the form the same object, and the latest one is called', async () => {
  const [seen, posted] = [vi.fn(), vi.fn()];
  function App({ id }) {
    const form = useJaneForm(named, { defaultValues: { name: 'Ada' }, action: async () => void posted(id) });
    seen(form);
    return <Form form={form} />;
  }
  const { rerender } = render(<App id={1} />);
  rerender(<App id={2} />);
  expect(new Set(seen.mock.calls.flat()).size).toBe(1);
  await user.click(button('Send'));
  expect(posted.mock.calls).toEqual([[2]]);
});

import { jane } from 'jane-forms';
import { describe, expect, it, vi } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { box, button, formMessage, renderForm } from './fields.js';

const named = jane.form({ name: jane.field() });
const thrownWith = (fields) => Object.assign(new Error('NEXT_REDIRECT'), fields);
const redirect = (fields = {}) => thrownWith({ digest: 'NEXT_REDIRECT;push;/welcome;307;', ...fields });

const throwing = (thrown) => () => {
  throw thrown;
};

describe.each([
  ['onSubmit throws', (thrown) => ({ onSubmit: throwing(thrown) })],
  ['onSubmit rejects with', (thrown) => ({ onSubmit: () => Promise.reject(thrown) })],
  ['an action throws', (thrown) => ({ action: throwing(thrown) })],
  ['an action rejects with', (thrown) => ({ action: () => Promise.reject(thrown) })],
])('when %s', (_, handlers) => {
  async function send(thrown) {
    // Next.js's router follows a redirect that is reported to the window.
    const router = vi.spyOn(window, 'reportError').mockImplementation(() => {});
    const onError = vi.fn();
    const { form } = renderForm(named, { ...handlers(thrown), onError });
    await user.fill(box('Name'), 'Ada');
    await user.click(button('Send'));
    await expect.poll(() => form().submitCount === 1 && !form().isSubmitting).toBe(true);
    expect(box('Name')).toHaveValue('Ada');
    return {
      followed: router.mock.calls.flat(),
      reported: onError.mock.calls.flat(),
      message: formMessage(),
      isSubmitSuccessful: form().isSubmitSuccessful,
    };
  }
  const wentThrough = { reported: [], message: '', isSubmitSuccessful: true };

  it('a redirect, the router gets it once, and it is no failure', async () => {
    const thrown = redirect();
    expect(await send(thrown)).toEqual({ ...wentThrough, followed: [thrown] });
  });

  it('a redirect that the router is already following, it is not followed twice', async () => {
    expect(await send(redirect({ handled: true }))).toEqual({ ...wentThrough, followed: [] });
  });

  it.each([thrownWith({ digest: '2738492' }), null])('%s, the submit has failed', async (thrown) => {
    expect(await send(thrown)).toEqual({
      followed: [],
      reported: [thrown],
      message: 'Something went wrong. Please try again.',
      isSubmitSuccessful: false,
    });
  });
});

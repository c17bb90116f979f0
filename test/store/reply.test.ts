import { createFormStore, jane, toReply } from 'jane-forms';
import { expect, test, vi } from 'vitest';

const form = jane.form({
  email: jane.field().email(),
  password: jane.field().secret(),
  code: jane
    .field()
    .optional()
    .refine(() => Promise.reject({ database: 'internal detail' })),
});

test('a reply to an accepted post can add an issue, and holds no secret', async () => {
  const result = await form.run({ email: ' a@b.example', password: 'hunter2' });
  const metadata = { raw: { email: ' a@b.example' } };
  expect(toReply(result)).toStrictEqual({ ok: true, metadata });
  expect(toReply(result, { email: 'Taken.' })).toStrictEqual({
    ok: false,
    issues: [{ path: 'email', userMessage: 'Taken.' }],
    metadata,
  });
});

test('a reply refills a form and shows its issues in the language of the page, without what was thrown', async () => {
  const lastResult = toReply(await form.run({ email: 'nope', code: 'x' }));
  expect(JSON.stringify(lastResult)).not.toContain('internal detail');
  const { fields } = createFormStore(form, {
    lastResult,
    onError: vi.fn(),
    messages: { 'value.is.required': 'Fehlt.' },
  });
  expect(fields.email.getState()).toMatchObject({
    input: 'nope',
    userMessages: [expect.stringMatching(/email/)],
  });
  expect(fields.password.getState().userMessage).toBe('Fehlt.');
});

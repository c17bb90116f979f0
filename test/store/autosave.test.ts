import { createFormStore, jane } from 'jane-forms';
import { describe, expect, it, vi } from 'vitest';
import { messageOf, REQUIRED, slow, tick } from './doubles.js';

const note = jane.form({ title: jane.field(), tags: jane.list(jane.field()) });

function setUp(more = {}, definition = note) {
  const server = slow();
  const options = { defaultValues: { title: 'A' }, onSubmit: server.call, onError() {}, ...more };
  const store = createFormStore(definition, options);
  return {
    store,
    calls: server.calls,
    type: store.fields.title.setInput,
    titles: () => server.asked().map(({ title }) => title),
    configure: (later) => store.configure(definition, { ...options, ...later }),
    isSuccessful: () => store.getStatus().isSubmitSuccessful,
    async answer(reply) {
      server.calls.at(-1).answer(reply);
      await tick();
    },
  };
}

describe('save', () => {
  it('sends, and is no press', async () => {
    const { store, answer, titles } = setUp();
    const result = store.save();
    expect(store.getStatus()).toMatchObject({ isSubmitting: true, submitCount: 0 });
    await answer();
    expect([await result, titles(), store.getStatus().isSubmitSuccessful]).toEqual([true, ['A'], true]);
  });

  it('does nothing at all while the form fails', async () => {
    const onInvalid = vi.fn();
    const { store, answer, titles } = setUp({ onInvalid });
    void store.save();
    await answer();
    store.fill({ title: '' });
    const before = [store.getStatus(), store.fields.title.getState()];
    expect([await store.save(), titles(), onInvalid.mock.calls]).toEqual([false, ['A'], []]);
    expect([store.getStatus(), store.fields.title.getState()]).toEqual(before);
  });

  it('runs once more with the latest input, however often it is called meanwhile', async () => {
    const { store, type, answer, titles } = setUp();
    const results = [store.save(), ...['B', 'C'].map((text) => (type(text), store.save()))];
    await answer();
    expect(store.getStatus().isSubmitting).toBe(true);
    await answer({ issues: { title: 'No.' } });
    expect([await Promise.all(results), titles()]).toEqual([
      [true, false, false],
      ['A', 'C'],
    ]);
    expect(messageOf(store.fields.title)).toBe('No.');
  });

  it('shows a failure, until a save goes through', async () => {
    const { store, calls, answer } = setUp();
    const result = store.save();
    calls[0].fail(new Error('Offline'));
    expect([await result, store.getStatus().userMessage]).toEqual([false, expect.stringMatching(/wrong/)]);
    void store.save();
    await answer();
    expect(store.getStatus().userMessage).toBeUndefined();
  });

  it("leaves a press's failure on show, until the next press", async () => {
    const { store, calls, type, answer } = setUp();
    void store.submit();
    type('B');
    const result = store.save();
    calls[0].fail(new Error('Offline'));
    await tick();
    const failure = { userMessage: expect.stringMatching(/wrong/), isSubmitSuccessful: false };
    expect(store.getStatus()).toMatchObject({ ...failure, isSubmitting: true });
    await answer();
    expect([await result, store.getStatus()]).toMatchObject([true, failure]);
    void store.submit();
    expect(store.getStatus().userMessage).toBeUndefined();
  });

  it('waits for async checks, and sends nothing that they refuse', async () => {
    const check = slow();
    const { store, titles } = setUp({}, note.extend({ title: jane.field().refineAsync(check.call) }));
    const result = store.save();
    check.calls[0].answer(false);
    expect([await result, titles(), messageOf(store.fields.title)]).toEqual([false, [], undefined]);
  });

  it('lets a press run after it, which then shows what is wrong', async () => {
    const { store, answer } = setUp();
    void store.save();
    store.fill({ title: '' });
    const results = [store.save(), store.submit(), store.save()];
    await answer();
    expect(await Promise.all(results)).toEqual([false, false, false]);
    expect([messageOf(store.fields.title), store.getStatus().submitCount]).toEqual([REQUIRED, 1]);
  });

  it('joins a press that has the same input, and follows one that has not', async () => {
    const { store, type, answer, titles } = setUp();
    const results = [store.submit(), store.save(), (type('B'), store.save())];
    await answer();
    await answer();
    expect([await Promise.all(results), titles()]).toEqual([
      [true, true, true],
      ['A', 'B'],
    ]);
  });

  it('drops what is queued at a reset', async () => {
    const { store, type, answer, titles } = setUp();
    const results = [store.save(), (type('B'), store.save()), store.submit()];
    store.reset();
    await answer();
    expect([await Promise.all(results), titles()]).toEqual([[true, false, false], ['A']]);
  });
});

describe('isSubmitSuccessful', () => {
  it('outlasts an edit, and is false from the next press or a reset', async () => {
    const { store, type, answer, isSuccessful } = setUp();
    const steps = [store.submit, answer, () => type('B'), store.submit, answer, store.reset];
    const seen = [];
    for (const step of steps) seen.push((step(), await tick(), isSuccessful()));
    expect(seen).toEqual([false, true, true, false, true, false]);
  });

  it('is true when the handler resets the form', async () => {
    const { store, isSuccessful } = setUp({ onSubmit: () => store.reset() });
    await store.submit();
    expect(isSuccessful()).toBe(true);
  });

  it('is false once issues come for a handler that returned at once', async () => {
    const { store, isSuccessful } = setUp({ onSubmit() {} });
    await store.submit();
    store.setIssues({ title: 'No.' });
    expect(isSuccessful()).toBe(false);
  });

  it.each([[[2]], [[2, 1]]])('is false when resetKey has meanwhile gone from 1 to %j', async (keys) => {
    const { store, answer, configure, isSuccessful } = setUp({ resetKey: 1 });
    const result = store.submit();
    for (const resetKey of keys) configure({ resetKey });
    await answer();
    expect([await result, isSuccessful()]).toEqual([true, false]);
  });
});

describe('resetKey', () => {
  it('starts again from the new defaults, with nothing of the last record', async () => {
    const { store, type, configure } = setUp({
      resetKey: 1,
      defaultValues: { title: 'A', tags: ['a', 'b'] },
    });
    type('');
    store.fields.tags.update(1, 'mine');
    store.fields.tags.move(0, 1);
    await store.submit();
    const defaultValues = { title: 'A', tags: ['b', 'c', 'd'] };
    configure({ resetKey: 2, defaultValues });
    expect(store.getState()).toMatchObject({ input: defaultValues, isDirty: false, issues: [] });
    expect(store.getStatus()).toMatchObject({ submitCount: 0, userMessage: undefined });
  });

  it('is compared by content, and lets the defaults come later', () => {
    const { store, type, configure } = setUp({ resetKey: ['note', 1] });
    type('Mine');
    configure({ resetKey: ['note', 1] });
    expect(store.getState().input.title).toBe('Mine');
    configure({ resetKey: ['note', 2], defaultValues: undefined });
    configure({ resetKey: ['note', 2], defaultValues: { title: 'B' } });
    expect(store.getState()).toMatchObject({ input: { title: 'B' }, isDirty: false });
  });

  it.each([
    ['issues', ({ answer }) => answer({ issues: { title: 'No.', $: 'No.' } }), /may not have been saved/],
    ['failure', ({ fail }) => fail(new Error('Offline')), /Offline/],
  ])("lets go of the last record's submit, whose %s the next does not show", async (_, end, error) => {
    const onError = vi.fn();
    const { store, calls, answer, configure, titles } = setUp({ resetKey: 1, onError });
    const last = store.submit();
    configure({ resetKey: 2 });
    expect(store.getStatus().isSubmitting).toBe(false);
    const next = store.submit();
    end(calls[0]);
    expect([await last, titles()]).toEqual([false, ['A', 'A']]);
    expect(onError.mock.calls.map(String)).toEqual([expect.stringMatching(error)]);
    expect(store.getStatus()).toMatchObject({ isSubmitting: true, userMessage: undefined });
    await answer();
    expect([await next, store.getState().issues]).toEqual([true, []]);
  });
});

describe('discarding during a save', () => {
  const first = { title: 'A', tags: ['x', 'y'] };
  const edited = { title: 'Oops', tags: ['y'] };
  function edit() {
    const form = setUp({ defaultValues: first });
    form.type('Oops');
    form.store.fields.tags.remove(0);
    return form;
  }

  it('with setValues stays when the record comes back, and is sent by the next save', async () => {
    const { store, answer, configure } = edit();
    void store.save();
    store.setValues(first);
    expect(store.getChanges()).toEqual(first);
    await answer(edited);
    configure({ defaultValues: edited });
    expect([store.getState().value, store.getChanges()]).toEqual([first, first]);
  });

  it.each(['submit', 'save'])(
    'with reset does not undo a %s, whose handler may be the one that resets',
    async (send) => {
      const { store, answer, configure } = edit();
      void store[send]();
      store.reset();
      await answer(edited);
      configure({ defaultValues: edited });
      expect([store.getState().value, store.getChanges()]).toEqual([edited, {}]);
    },
  );
});

it('a handler that resets the form after its save does not undo that save', async () => {
  let saved;
  const store = createFormStore(jane.form({ text: jane.field() }), {
    defaultValues: { text: 'old' },
    async onSubmit(value) {
      saved = await Promise.resolve({ ...value });
      store.reset();
      return saved;
    },
  });
  store.fields.text.setInput('new');
  await store.save();
  store.configure(jane.form({ text: jane.field() }), { defaultValues: saved });
  expect([store.getState().input, store.getChanges()]).toEqual([{ text: 'new' }, {}]);
});

it('a form that its handler has cleared for the next entry has no changes after save()', async () => {
  const store = createFormStore(jane.form({ text: jane.field() }), {
    async onSubmit() {
      await Promise.resolve();
      store.reset();
    },
  });
  store.fields.text.setInput('Hello');
  await store.save();
  expect(store.getChanges()).toEqual({});
});

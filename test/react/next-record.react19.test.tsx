import { act, render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneForm, useJaneList } from 'jane-forms/react';
import { StrictMode, useActionState, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { box, button, Field, Form, NOT_SAVED, pause, renderForm, slowHandler } from './fields.js';
import { party } from './guests.js';

const note = jane.form({ title: jane.field() });

describe('a record that is switched while onSubmit is awaited', () => {
  function setUp() {
    const posts = [];
    const [slow, onError] = [slowHandler(), vi.fn()];
    function Editor({ id, title }) {
      const [lastResult, action] = useActionState(async (_, data: FormData) => {
        posts.push([id, data.get('title')]);
        return null;
      }, null);
      const form = useJaneForm(note, {
        defaultValues: { title },
        resetKey: id,
        onSubmit: slow.handler,
        onError,
        action,
        lastResult,
      });
      return (
        <Form form={form}>
          <Field field={form.fields.title} />
        </Form>
      );
    }
    const { rerender } = render(<Editor id={1} title="Ann" />, { wrapper: StrictMode });
    return { posts, slow, onError, open: (id, title) => rerender(<Editor id={id} title={title} />) };
  }

  it("does not give the last record's data to the next record's useActionState", async () => {
    const { posts, slow, onError, open } = setUp();
    await user.type(box('Title'), '!');
    await user.click(button('Send'));
    open(2, 'Bob');
    await slow.finish();
    expect(posts).toEqual([]);
    expect(onError.mock.calls).toEqual([[NOT_SAVED]]);
  });

  it('gives it to its own action, if that is a plain function', async () => {
    const [first, second, slow] = [vi.fn(), vi.fn(), slowHandler()];
    const { update } = renderForm(note, {
      defaultValues: { title: 'Ann' },
      resetKey: 1,
      onSubmit: slow.handler,
      action: first,
    });
    await user.click(button('Send'));
    update({ resetKey: 2, defaultValues: { title: 'Bob' }, action: second });
    await slow.finish();
    expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 0]);
  });

  it('is posted although the next record has been refused meanwhile', async () => {
    const [first, slow] = [vi.fn(), slowHandler()];
    const { update, form } = renderForm(note, {
      defaultValues: { title: 'Ann' },
      resetKey: 1,
      onSubmit: slow.handler,
      action: first,
    });
    let result;
    act(() => void (result = form().submit()));
    update({ resetKey: 2, defaultValues: { title: 'Bob' }, action: vi.fn() });
    await user.click(button('Send'));
    act(() => form().setIssues({ title: 'Taken.' }));
    await slow.finish();
    await slow.finish();
    expect([await result, first.mock.calls.length]).toEqual([true, 1]);
  });
});

it('what onSubmit has refused is not posted, though the record is switched before it ends', async () => {
  const [action, slow] = [vi.fn(), slowHandler()];
  const { update, form } = renderForm(note, {
    defaultValues: { title: 'Ann' },
    resetKey: 1,
    onSubmit: slow.handler,
    action,
  });
  await user.click(button('Send'));
  act(() => form().setIssues({ title: 'Taken.' }));
  update({ resetKey: 2, defaultValues: { title: 'Bob' } });
  await slow.finish();
  expect(action).not.toHaveBeenCalled();
});

it("the last record's lastResult does not show in the next record's form", async () => {
  const slow = slowHandler();
  function Editor({ id, title }) {
    const [lastResult, action] = useActionState(slow.handler, null);
    const form = useJaneForm(note, { defaultValues: { title }, resetKey: id, action, lastResult });
    return (
      <Form form={form}>
        <Field field={form.fields.title} />
      </Form>
    );
  }
  const { rerender } = render(<Editor id={1} title="Ann" />);
  await user.click(button('Send'));
  rerender(<Editor id={2} title="Bob" />);
  await slow.finish({ issues: { title: 'Ann is taken.' } });
  expect(screen.queryByText('Ann is taken.')).toBeNull();
});

describe('a record that is left just after a row is removed and saved', () => {
  async function removeAndLeave(wraps) {
    const writes = [];
    const records = { 1: { guests: [{ name: 'Ann' }, { name: 'Bob' }] }, 2: { guests: [{ name: 'Cy' }] } };
    function Editor() {
      const [id, setId] = useState(1);
      const [lastResult, dispatch] = useActionState(async (_, data) => {
        writes.push([id, data.get('guests[0].name')]);
        return null;
      }, null);
      const form = useJaneForm(party, {
        action: wraps ? (data) => (data.set('zone', 'UTC'), dispatch(data)) : dispatch,
        ...(wraps && { lastResult }),
        defaultValues: records[id],
        resetKey: id,
        onError() {},
      });
      const { remove } = useJaneList(form.fields.guests);
      return (
        <form {...form.formProps}>
          <button type="button" onClick={() => (remove(0), form.save(), setId(2))}>
            Remove and go on
          </button>
        </form>
      );
    }
    render(<Editor />);
    await user.click(button('Remove and go on'));
    await pause();
    return writes;
  }
  it('is not written to the next record through a wrapped useActionState', async () => {
    expect(await removeAndLeave(true)).not.toContainEqual([2, 'Bob']);
  });
  it('is not written there through the bare function', async () => {
    expect(await removeAndLeave(false)).not.toContainEqual([2, 'Bob']);
  });
});

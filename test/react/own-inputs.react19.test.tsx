import { act, render } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneForm, useJaneList } from 'jane-forms/react';
import { useEffect } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { box, button, Field, Form, pause, posted, slowHandler } from './fields.js';
import { party } from './guests.js';
import { Autosave, useLeave } from './saving-recipes.js';

const note = jane.form({ text: jane.field() });
const guests = [{ name: 'Ann' }, { name: 'Bob' }];
const wait = (ms) => act(() => new Promise((next) => setTimeout(next, ms)));

describe("the app's hidden id", () => {
  async function leaveDuringAutosave(lag) {
    const { handler: action, finish } = slowHandler();
    function Editor() {
      const form = useJaneForm(note, { action, defaultValues: { text: 'a' } });
      const { isLeaving, leave } = useLeave(form);
      return (
        <Form form={form}>
          <fieldset disabled={isLeaving}>
            <input type="hidden" name="id" value="7" />
            <Field field={form.fields.text} />
          </fieldset>
          <Autosave form={form} />
          <button type="button" onClick={() => leave(() => {})}>
            Next
          </button>
        </Form>
      );
    }
    render(<Editor />);
    await user.type(box('Text'), 'b');
    await wait(1100);
    await user.type(box('Text'), 'c');
    await user.click(button('Next'));
    await wait(lag);
    await finish();
    await pause();
    await finish();
    return posted(action);
  }
  const both = [
    { id: '7', text: 'ab' },
    { id: '7', text: 'abc' },
  ];
  it("is posted when the autosave's timer fires while useLeave waits", async () => {
    expect(await leaveDuringAutosave(1100)).toEqual(both);
  });
  it('is posted when the first save ends before the timer', async () => {
    expect(await leaveDuringAutosave(0)).toEqual(both);
  });

  async function submitBehindSpinner(removes) {
    const action = vi.fn(async () => {});
    function Editor() {
      const form = useJaneForm(party, { action, defaultValues: { guests } });
      const { rows, remove } = useJaneList(form.fields.guests);
      return (
        <form {...form.formProps}>
          {form.isSubmitting ? (
            <p>Saving…</p>
          ) : (
            <>
              <input type="hidden" name="id" value="7" />
              {rows.map(({ key, field }) => (
                <Field key={key} field={field.name} />
              ))}
              <button type="button" onClick={() => (removes && remove(0), form.submit())}>
                Done
              </button>
            </>
          )}
        </form>
      );
    }
    render(<Editor />);
    await user.click(button('Done'));
    await pause();
    return posted(action)[0].id;
  }
  it('is posted after a row is removed, though a spinner replaces the controls', async () => {
    expect(await submitBehindSpinner(true)).toBe('7');
  });
  it('is posted behind a spinner when no row has changed', async () => {
    expect(await submitBehindSpinner(false)).toBe('7');
  });

  it('is posted by a save at unmount', async () => {
    const action = vi.fn(async () => {});
    function Editor() {
      const form = useJaneForm(note, { action });
      const { store } = form;
      useEffect(() => () => void (store.getState().isDirty && store.save()), [store]);
      return (
        <Form form={form}>
          <input type="hidden" name="id" value="7" />
          <Field field={form.fields.text} />
        </Form>
      );
    }
    const { unmount } = render(<Editor />);
    await user.type(box('Text'), 'a');
    unmount();
    await pause();
    expect(posted(action)).toEqual([{ id: '7', text: 'a' }]);
  });
});

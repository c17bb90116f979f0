import { act, fireEvent, render } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneForm, useJaneList } from 'jane-forms/react';
import { useState } from 'react';
import { describe, expect, it } from 'vitest';
import { rowsOf } from '../store/doubles.js';
import { box, Field, pause, renderForm, slowHandler } from './fields.js';

const text = jane.field();
const id = text.optional();

describe('the saved record that follows an optimistic one', () => {
  const order = jane.form({ lines: jane.list(jane.group({ id, item: text, count: text })) });
  const nuts = { id: '1', item: 'Nuts', count: '5' };

  /** Adds Bolts, saves, and edits their count before `saved` comes. */
  async function play(guess, saved) {
    const server = slowHandler();
    let form;
    function Editor() {
      const [record, setRecord] = useState({ lines: [{ ...nuts, updatedAt: 1 }] });
      form = useJaneForm(order, {
        defaultValues: record,
        async onSubmit(value) {
          setRecord(guess(value));
          const stored = await server.handler();
          setRecord(stored);
          return stored;
        },
      });
      return null;
    }
    render(<Editor />);
    act(() => form.fields.lines.append());
    act(() => form.fields.lines.update(1, { item: 'Bolts', count: '7' }));
    await act(async () => void form.save());
    act(() => rowsOf(form.fields.lines)[1].count.setInput('70'));
    await server.finish(saved);
    return form.store.getState().input.lines;
  }

  it('keeps an edit in its row when the server sorts the rows', async () => {
    const lines = [{ id: '2', item: 'Bolts', count: '7' }, nuts].map((line) => ({ ...line, updatedAt: 2 }));
    expect(await play((value) => value, { lines })).toEqual([{ id: '2', item: 'Bolts', count: '70' }, nuts]);
  });

  it("gives an edited row the server's id in place of a temporary one", async () => {
    const guess = ({ lines }) => ({ lines: lines.map((line) => ({ id: 'temp', ...line })) });
    const lines = [nuts, { id: '2', item: 'Bolts', count: '7' }];
    expect(await play(guess, { lines })).toEqual([nuts, { id: '2', item: 'Bolts', count: '70' }]);
  });
});

it('A sort that would move the row with the focus waits until that is left', async () => {
  const tagged = jane.form({ tags: jane.list(text) });
  const Tags = ({ field }) =>
    useJaneList(field).rows.map(({ key, field }, at) => (
      <Field key={key} field={field} label={`Tag ${at}`} />
    ));
  const { handler, finish } = slowHandler();
  const { form, update } = renderForm(tagged, {
    view: ({ fields }) => <Tags field={fields.tags} />,
    defaultValues: { tags: ['a', 'm'] },
    onSubmit: handler,
  });
  act(() => box('Tag 0').focus());
  fireEvent.input(box('Tag 0'), { target: { value: 'z' } });
  await act(async () => void form().save());
  await finish();
  update({ defaultValues: { tags: ['m', 'z'] } });
  expect(box('Tag 0').value).toBe('z');
  act(() => box('Tag 0').blur());
  await pause();
  expect(form().store.getState()).toMatchObject({ input: { tags: ['m', 'z'] }, isDirty: false });
});

describe("what shows while the server's version waits for the focus to leave", () => {
  async function saveWhileIn(label, value, record, definition, options) {
    const { handler, finish } = slowHandler();
    const all = renderForm(definition, { ...options, onSubmit: handler });
    act(() => box(label).focus());
    fireEvent.input(box(label), { target: { value } });
    await act(async () => void all.form().save());
    await finish();
    all.update({ defaultValues: record });
    return { ...all, unsaved: () => [all.form().store.getState().isDirty, all.form().getChanges()] };
  }
  const saveNote = () =>
    saveWhileIn('Note', 'sick', { note: 'Sick' }, jane.form({ note: text }), {
      defaultValues: { note: 'a' },
    });
  const Tags = ({ field }) =>
    useJaneList(field).rows.map(({ key, field }, at) => (
      <Field key={key} field={field} label={`Tag ${at}`} />
    ));
  const saveTags = () =>
    saveWhileIn('Tag 0', 'z', { tags: ['m', 'z'] }, jane.form({ tags: jane.list(text) }), {
      view: ({ fields }) => <Tags field={fields.tags} />,
      defaultValues: { tags: ['a', 'm'] },
    });

  it("is no change, and is not sent over a colleague's value", async () => {
    const { update, unsaved } = await saveNote();
    expect([box('Note').value, ...unsaved()]).toEqual(['sick', false, {}]);
    update({ defaultValues: { note: 'Approved' } });
    expect(unsaved()).toEqual([false, {}]);
    act(() => box('Note').blur());
    await pause();
    expect([box('Note').value, ...unsaved()]).toEqual(['Approved', false, {}]);
  });

  it('is a change once typing goes on', async () => {
    const { unsaved } = await saveNote();
    fireEvent.input(box('Note'), { target: { value: 'sick today' } });
    expect(unsaved()).toEqual([true, { note: 'sick today' }]);
  });

  it("is no change to a list's order", async () => {
    const { unsaved } = await saveTags();
    expect([box('Tag 0').value, ...unsaved()]).toEqual(['z', false, {}]);
  });

  it('stays in place until the press that takes the focus is over', async () => {
    await saveTags();
    fireEvent.mouseDown(document.body);
    act(() => box('Tag 0').blur());
    await pause();
    expect(box('Tag 0').value).toBe('z');
    fireEvent.mouseUp(document.body);
    await pause();
    expect(box('Tag 0').value).toBe('m');
  });
});

import { render } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneForm, useJaneList } from 'jane-forms/react';
import { StrictMode, useState } from 'react';
import { beforeEach, describe, expect, it } from 'vitest';
import { box, button, Field, Form, slowHandler } from './fields.js';
import { saveAndForget, useDraft } from './saving-recipes.js';

const order = jane.form({
  title: jane.field(),
  isUrgent: jane.checkbox(),
  lines: jane.list(jane.group({ id: jane.field().optional(), item: jane.field() })),
});
const ann = { title: 'Ann', isUrgent: true, lines: [] };
const bob = { title: 'Bob', isUrgent: false, lines: [] };

function Editor({ id, isLoading, save }) {
  const [records, setRecords] = useState({ 1: ann, 2: bob });
  const key = `order-${id}`;
  const form = useJaneForm(order, {
    defaultValues: isLoading ? undefined : records[id],
    resetKey: id,
    onError() {},
    async onSubmit(value) {
      const saved = await saveAndForget(key, () => save(value));
      if (!saved.issues) setRecords((all) => ({ ...all, [id]: saved }));
      return saved;
    },
  });
  const isReady = useDraft(form.store, isLoading ? undefined : key);
  const { rows, append } = useJaneList(form.fields.lines);
  return (
    <Form form={form}>
      <fieldset disabled={!isReady}>
        <Field field={form.fields.title} />
        <Field field={form.fields.isUrgent} label="Urgent" />
        {rows.map((row) => (
          <Field key={row.key} field={row.field.item} label="Item" />
        ))}
        <button type="button" onClick={() => append()}>
          Add
        </button>
      </fieldset>
    </Form>
  );
}

function renderEditor(props) {
  const server = slowHandler();
  const view = (more) => <Editor id={1} save={server.handler} {...more} />;
  const { rerender, unmount } = render(view(props), { wrapper: StrictMode });
  const open = (id) => rerender(view({ id }));
  const leaveAndReturn = () => [2, 1].forEach(open);
  return { server, open, leaveAndReturn, unmount };
}

beforeEach(() => localStorage.clear());

describe('the recipe for a saved draft', () => {
  it("keeps a record's draft while another record is open", async () => {
    const { open } = renderEditor();
    await user.type(box('Title'), ' Lee');
    expect(localStorage.getItem('order-1')).toContain('Ann Lee');
    open(2);
    expect(box('Title')).toHaveValue('Bob');
    open(1);
    expect(box('Title')).toHaveValue('Ann Lee');
  });

  it('restores an untick once the record has loaded', async () => {
    const { unmount } = renderEditor();
    await user.click(box('Urgent'));
    unmount();
    const { open } = renderEditor({ isLoading: true });
    expect(box('Urgent')).toBeDisabled();
    open(1);
    expect([box('Title').value, box('Urgent').checked]).toEqual(['Ann', false]);
  });

  it('keeps no draft of edits that are discarded after a failed save', async () => {
    const { server } = renderEditor();
    await user.type(box('Title'), ' Lee{Enter}');
    await server.fail();
    await user.click(button('Reset'));
    expect(localStorage).toHaveLength(0);
  });

  it("leaves another tab's draft alone while nothing is edited here", async () => {
    renderEditor();
    localStorage.setItem('order-1', '{"title":"Theirs"}');
    await user.click(box('Title'));
    await user.tab();
    expect(localStorage.getItem('order-1')).toBe('{"title":"Theirs"}');
  });

  it('keeps the draft of a save that is refused', async () => {
    const { server } = renderEditor();
    await user.type(box('Title'), ' Lee{Enter}');
    await server.finish({ issues: { title: 'Taken.' } });
    expect(localStorage.getItem('order-1')).toBe('{"title":"Ann Lee"}');
  });

  it('removes the draft after a save, and leaves the fields enabled during it', async () => {
    const { server } = renderEditor();
    await user.type(box('Title'), ' Lee{Enter}');
    expect(box('Title')).toBeEnabled();
    await server.finish({ ...ann, title: 'Ann Lee' });
    expect(localStorage).toHaveLength(0);
  });
});

describe('a record that is opened again during its own save', () => {
  it("waits for that, and so has a new row's id", async () => {
    const { server, leaveAndReturn } = renderEditor();
    await user.click(button('Add'));
    await user.type(box('Item'), 'Pen{Enter}');
    leaveAndReturn();
    expect(box('Title')).toBeDisabled();
    await server.finish({ ...ann, lines: [{ id: '7', item: 'Pen' }] });
    await user.type(box('Item'), 'cil{Enter}');
    expect(server.handler).toHaveBeenLastCalledWith({ ...ann, lines: [{ id: '7', item: 'Pencil' }] });
    await server.finish(ann);
  });

  it('keeps an edit back to the old default', async () => {
    const { server, leaveAndReturn } = renderEditor();
    await user.type(box('Title'), 'a{Enter}{Backspace}');
    leaveAndReturn();
    await server.finish({ ...ann, title: 'Anna' });
    expect(box('Title')).toHaveValue('Ann');
    expect(localStorage.getItem('order-1')).toBe('{"title":"Ann"}');
  });

  it('gets its draft back if the save fails', async () => {
    const { server, leaveAndReturn } = renderEditor();
    await user.type(box('Title'), ' Lee{Enter}');
    leaveAndReturn();
    await server.fail();
    expect(box('Title')).toBeEnabled();
    expect(box('Title')).toHaveValue('Ann Lee');
  });
});

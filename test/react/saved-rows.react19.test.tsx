import { act } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneList } from 'jane-forms/react';
import { expect, it, vi } from 'vitest';
import { box, button, Field, pause, renderForm } from './fields.js';

it("A new record that a button's own function has saved does not get its rows twice", async () => {
  const order = jane.form({
    lines: jane.list(jane.group({ id: jane.field().optional(), item: jane.field() })),
  });
  function Lines({ field }) {
    const { rows, append } = useJaneList(field);
    return (
      <>
        {rows.map((row) => (
          <Field key={row.key} field={row.field.item} />
        ))}
        <button type="button" onClick={() => append()}>
          Add
        </button>
      </>
    );
  }
  const keep = vi.fn(async () => {});
  const { update, form } = renderForm(order, {
    view: ({ fields }) => (
      <>
        <Lines field={fields.lines} />
        <button formAction={keep}>Keep</button>
      </>
    ),
  });
  await user.click(button('Add'));
  await user.type(box('Item'), 'Tea');
  await user.click(button('Keep'));
  await pause();
  expect(keep).toHaveBeenCalledOnce();
  update({ defaultValues: { lines: [{ id: '7', item: 'Tea' }] } });
  expect(
    form()
      .store.getState()
      .input.lines.map(({ item }) => item),
  ).toEqual(['Tea']);
});

it("A new record that a button's own function has saved does not get a row twice when the server tidies it", async () => {
  const order = jane.form({
    lines: jane.list(jane.group({ id: jane.field().optional(), item: jane.field() })),
  });
  const keep = vi.fn(async () => {});
  const { update, form } = renderForm(order, { view: () => <button formAction={keep}>Keep</button> });
  act(() => form().fields.lines.append({ item: 'tea' }));
  await user.click(button('Keep'));
  await pause();
  update({ defaultValues: { lines: [{ id: '7', item: 'Tea' }] } });
  expect(form().store.getState().input.lines).toHaveLength(1);
});

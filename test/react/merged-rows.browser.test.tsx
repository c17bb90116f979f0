import { act, render } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneForm, useJaneList } from 'jane-forms/react';
import { useState } from 'react';
import { expect, it } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { box, button, Field, pause } from './fields.js';

function cart() {
  const line = jane.group({
    id: jane.field().optional(),
    item: jane.field(),
    qty: jane.field().parse('integer'),
  });
  const order = jane.form({ lines: jane.list(line) });
  const server = { record: { lines: [{ id: '1', item: 'apple', qty: 2 }] }, form: undefined };
  function App() {
    const [record, setRecord] = useState(server.record);
    const form = (server.form = useJaneForm(order, {
      defaultValues: record,
      async onSubmit({ lines }) {
        await Promise.resolve();
        // It merges the lines of one item.
        const merged = [];
        for (const one of lines) {
          const same = merged.find(({ item }) => item === one.item);
          if (same) same.qty += one.qty;
          else merged.push({ ...one, id: one.id ?? String(merged.length + 1) });
        }
        setRecord((server.record = { lines: merged }));
        return server.record;
      },
    }));
    const lines = useJaneList(form.fields.lines);
    return (
      <form {...form.formProps}>
        <button>Save</button>
        <button type="button" onClick={() => lines.append()}>
          Add
        </button>
        {lines.rows.map(({ key, field }, at) => (
          <div key={key}>
            <Field field={field.item} label={`item ${at}`} />
            <Field field={field.qty} label={`qty ${at}`} />
          </div>
        ))}
      </form>
    );
  }
  render(<App />);
  return server;
}
async function mergeByAutosave(server) {
  await user.click(button('Add'));
  await user.fill(box('item 1'), 'apple');
  await user.fill(box('qty 1'), '3');
  await act(() => server.form.save());
  await pause();
  expect(server.record.lines).toEqual([{ id: '1', item: 'apple', qty: 5 }]);
}

it('a click on Save does not send again a row that the server has merged', async () => {
  const server = cart();
  await mergeByAutosave(server);
  await user.click(button('Save'), { delay: 100 });
  await pause();
  expect(server.record.lines).toEqual([{ id: '1', item: 'apple', qty: 5 }]);
});

it('a click on Add does not keep a row that the server has merged', async () => {
  const server = cart();
  await mergeByAutosave(server);
  await user.click(button('Add'), { delay: 100 });
  await pause();
  expect(server.form.store.getState().input.lines.map(({ qty }) => qty)).toEqual(['5', '']);
});

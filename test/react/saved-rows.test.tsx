import { act, fireEvent } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneList } from 'jane-forms/react';
import { describe, expect, it } from 'vitest';
import { box, Field, renderForm, slowHandler } from './fields.js';

const type = (label, value) => fireEvent.input(box(label), { target: { value } });

it('an edit stays with its row when the server sorts the saved rows and renumbers them', async () => {
  const team = jane.form({ people: jane.list(jane.group({ id: jane.field(), name: jane.field() })) });
  function Rows({ field }) {
    return useJaneList(field).rows.map(({ key, field }, at) => (
      <Field key={key} field={field.name} label={`Name ${at}`} />
    ));
  }
  const slow = slowHandler();
  const ann = { id: 'a', name: 'Ann', position: 0 };
  const bob = { id: 'b', name: 'Bob', position: 1 };
  const { form, update, sent } = renderForm(team, {
    defaultValues: { people: [ann, bob] },
    onSubmit: slow.handler,
    view: ({ fields }) => <Rows field={fields.people} />,
  });
  await user.clear(box('Name 0'));
  await user.type(box('Name 0'), 'Zo');
  act(() => void form().save());
  update({
    defaultValues: {
      people: [
        { ...bob, position: 0 },
        { ...ann, name: 'Zo', position: 1 },
      ],
    },
  });
  await slow.finish();
  await user.keyboard('e');
  act(() => void form().save());
  await slow.finish();
  expect(sent().at(-1).people).toEqual(
    expect.arrayContaining([
      { id: 'a', name: 'Zoe' },
      { id: 'b', name: 'Bob' },
    ]),
  );
});

describe.each([false, true])('a new row, when the server tidies it: %s', (tidies) => {
  const order = jane.form({
    lines: jane.list(
      jane.group({ id: jane.field().optional(), item: jane.field(), note: jane.field().nullable() }),
    ),
  });
  const Lines = ({ form }) =>
    useJaneList(form.fields.lines).rows.map(({ key, field }) => (
      <div key={key}>
        <Field field={field.item} label="Item" />
        <Field field={field.note} label="Note" />
      </div>
    ));
  it.each(['during', 'after'])('has its id in the next save, with more typed %s the first', async (when) => {
    const slow = slowHandler();
    const { form, update, sent } = renderForm(order, {
      view: (form) => <Lines form={form} />,
      defaultValues: { lines: [] },
      onSubmit: slow.handler,
    });
    act(() => form().fields.lines.append());
    act(() => box('Item').focus());
    type('Item', 'tea');
    act(() => box('Note').focus());
    await act(async () => void form().save());
    if (when === 'during') type('Note', 'green');
    update({ defaultValues: { lines: [{ id: '7', item: tidies ? 'Tea' : 'tea', note: null }] } });
    await slow.finish();
    if (when === 'after') type('Note', 'green');
    await act(async () => void form().save());
    expect(sent().at(-1).lines).toMatchObject([{ id: '7', note: 'green' }]);
  });
});

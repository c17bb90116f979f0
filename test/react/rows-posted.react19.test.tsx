import { act, render } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneForm, useJaneList } from 'jane-forms/react';
import { Activity, memo, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { box, button, Field, pause, renderForm } from './fields.js';

const party = jane.form({ guests: jane.list(jane.group({ name: jane.field() })) });
const defaultValues = { guests: [{ name: 'Ann' }, { name: 'Bob' }] };
const namesIn = (action) => party.check(action.mock.lastCall[0]).value.guests.map(({ name }) => name);

function Guests({ form }) {
  const { rows, remove, move } = useJaneList(form.fields.guests);
  return rows.map(({ key, field }, at) => (
    <div key={key}>
      <Field field={field.name} label={`Guest ${at}`} />
      <button type="button" onClick={() => (remove(at), form.save())}>{`Remove ${at}`}</button>
      <button type="button" onClick={() => (move(at, 0), form.save())}>{`Raise ${at}`}</button>
    </div>
  ));
}
const view = (form) => <Guests form={form} />;

describe('an action that is called in the same event as a change of rows', () => {
  it('does not get the last row twice when the first is removed', async () => {
    const action = vi.fn(async () => {});
    renderForm(party, { view, defaultValues, action });
    await user.click(button('Remove 0'));
    await pause();
    expect(namesIn(action)).toEqual(['Bob']);
  });

  it('does not get the row that was removed', async () => {
    const action = vi.fn(async () => {});
    renderForm(party, { view, defaultValues, action });
    await user.click(button('Remove 1'));
    await pause();
    expect(namesIn(action)).toEqual(['Ann']);
  });

  it('gets no more rows than setValues has left', async () => {
    const action = vi.fn(async () => {});
    const { form } = renderForm(party, { view, defaultValues, action });
    await act(async () => {
      form().setValues({ guests: [{ name: 'Cy' }] });
      void form().submit();
    });
    expect(namesIn(action)).toEqual(['Cy']);
  });

  it('gets moved rows in their new order', async () => {
    const action = vi.fn(async () => {});
    renderForm(party, { view, defaultValues, action });
    await user.click(button('Raise 1'));
    await pause();
    expect(namesIn(action)).toEqual(['Bob', 'Ann']);
  });
});

describe('a list in a hidden Activity', () => {
  function Names({ list }) {
    return useJaneList(list).rows.map(({ key, field }, at) => (
      <Field key={key} field={field.name} label={`Guest ${at}`} />
    ));
  }
  const onTab =
    (List) =>
    ({ fields }, { mode = 'visible' }) => (
      <Activity mode={mode as never}>
        <List list={fields.guests} />
      </Activity>
    );

  it('does not post a row that was removed while it was hidden', async () => {
    const action = vi.fn(async () => {});
    const { form, update } = renderForm(party, { view: onTab(Names), defaultValues, action });
    await act(async () => update({ mode: 'hidden' }));
    await act(async () => form().fields.guests.remove(1));
    await pause();
    await user.click(button('Send'));
    expect(namesIn(action)).toEqual(['Ann']);
  });

  it.each([
    ['plain', Names],
    ['memoized', memo(Names)],
  ])("does not post the last record's rows with the next record, from a %s component", async (_, List) => {
    const action = vi.fn(async () => {});
    const { update } = renderForm(party, { view: onTab(List), defaultValues, action, resetKey: 1 });
    await act(async () => update({ mode: 'hidden' }));
    await act(async () =>
      update({ mode: 'hidden', resetKey: 2, defaultValues: { guests: [{ name: 'Cy' }] } }),
    );
    await pause();
    await user.click(button('Send'));
    expect(namesIn(action)).toEqual(['Cy']);
  });
});

it("An app's hidden id of a removed row is not posted with the next row", async () => {
  const ids = new Map();
  function Guests({ form }) {
    const { rows, remove } = useJaneList(form.fields.guests);
    for (const { key, field } of rows) if (!ids.has(key)) ids.set(key, `id-${field.name.getState().input}`);
    return rows.map(({ key, field }, at) => (
      <div key={key}>
        <input type="hidden" name={`guests[${at}].id`} value={ids.get(key)} />
        <Field field={field.name} />
        <button type="button" onClick={() => (remove(at), form.save())}>{`Remove ${at}`}</button>
      </div>
    ));
  }
  const action = vi.fn(async () => {});
  renderForm(party, {
    view: (form) => <Guests form={form} />,
    defaultValues: { guests: [{ name: 'Ann' }, { name: 'Bob' }] },
    action,
  });
  await user.click(button('Remove 0'));
  await pause();
  expect(Object.fromEntries(action.mock.lastCall[0])).toEqual({
    'guests[0].id': 'id-Bob',
    'guests[0].name': 'Bob',
  });
});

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

it('A record that loads after a blocked press still shows its rows', async () => {
  const { update, form, sent } = renderForm(
    jane.form({ title: jane.field(), tags: jane.list(jane.field()) }),
    { view: () => null },
  );
  act(() => form().fields.tags.append('new'));
  await user.click(button('Send'));
  expect(sent()).toEqual([]);
  update({ defaultValues: { title: 'One', tags: ['a', 'b'] } });
  expect(form().store.getState().input.tags).toEqual(['a', 'b', 'new']);
});

describe('a submit from code just after a row is removed', () => {
  function Editor({ action, after }) {
    const form = useJaneForm(party, { defaultValues, action });
    const { rows, remove } = useJaneList(form.fields.guests);
    return (
      <form {...form.formProps}>
        <input type="hidden" name="id" value="7" />
        {rows.map(({ key, field }) => (
          <Field key={key} field={field.name} />
        ))}
        <button type="button" onClick={() => (remove(0), form.submit(), after(form))}>
          Done
        </button>
      </form>
    );
  }
  const posted = (action) => action.mock.calls.map(([data]) => Object.fromEntries(data));

  it("posts the record's id though the dialog closes at once", async () => {
    const action = vi.fn(async () => {});
    function Dialog() {
      const [isOpen, setOpen] = useState(true);
      return isOpen && <Editor action={action} after={() => setOpen(false)} />;
    }
    render(<Dialog />);
    await user.click(button('Done'));
    await pause();
    expect(posted(action)).toEqual([{ id: '7', 'guests[0].name': 'Bob' }]);
  });

  it('posts the input at the call though a reset follows', async () => {
    const action = vi.fn(async () => {});
    render(<Editor action={action} after={(form) => form.reset()} />);
    await user.click(button('Done'));
    await pause();
    expect(posted(action)).toEqual([{ id: '7', 'guests[0].name': 'Bob' }]);
  });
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

describe("the app's own inputs in rows that have just changed", () => {
  const defaultValues = { guests: [{ name: 'Ann' }, { name: 'Bob' }, { name: 'Cy' }] };
  function Guests({ form, own, open = undefined }) {
    const { rows, remove, move } = useJaneList(form.fields.guests);
    return rows.map(({ key, field }, at) => {
      const name = field.name.getState().input;
      return (
        <div key={key}>
          {own(at, `id-${name}`)}
          {!open || open === name ? <Field field={field.name} label={`Guest ${at}`} /> : name}
          <button type="button" onClick={() => (remove(at), form.save())}>{`Remove ${at}`}</button>
          <button type="button" onClick={() => (move(at, 0), form.save())}>{`Raise ${at}`}</button>
        </div>
      );
    });
  }
  async function post(press, props) {
    const action = vi.fn(async () => {});
    renderForm(party, { view: (form) => <Guests form={form} {...props} />, defaultValues, action });
    await user.click(button(press));
    await pause();
    return action.mock.lastCall[0];
  }
  it('are posted with the ids of rows whose boxes are folded away', async () => {
    const own = (at, id) => <input type="hidden" name={`guests[${at}].id`} value={id} />;
    const data = await post('Remove 0', { own, open: 'Cy' });
    expect([data.get('guests[0].name'), data.getAll('guests[0].id')]).toEqual(['Bob', ['id-Bob']]);
  });
  it('are posted with the new position of a moved row', async () => {
    const own = (at) => <input type="hidden" name={`guests[${at}].position`} value={at} />;
    const data = await post('Raise 2', { own });
    expect([data.get('guests[0].name'), data.get('guests[0].position')]).toEqual(['Cy', '0']);
  });
  it('that share one name are posted in the order of the rows', async () => {
    const data = await post('Remove 0', { own: (_, id) => <input type="hidden" name="ids" value={id} /> });
    expect(data.getAll('ids')).toEqual(['id-Bob', 'id-Cy']);
  });
});

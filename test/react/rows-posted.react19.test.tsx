import { act, render } from '@testing-library/react';
import user from '@testing-library/user-event';
import { useJaneForm, useJaneList } from 'jane-forms/react';
import { Activity, memo, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { button, Field, pause, renderForm } from './fields.js';
import { Guests, party } from './guests.js';

const defaultValues = { guests: [{ name: 'Ann' }, { name: 'Bob' }] };
const namesIn = (action) => party.check(action.mock.lastCall[0]).value.guests.map(({ name }) => name);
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

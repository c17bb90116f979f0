import { act, fireEvent } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneField, useJaneGroup, useJaneList } from 'jane-forms/react';
import { Activity, memo, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { button, pause, renderForm } from './fields.js';
import { Guests, party } from './guests.js';

const click = async (name) => (fireEvent.click(button(name)), await pause());
const defaultValues = { guests: [{ name: 'Ann' }, { name: 'Bob' }, { name: 'Cy' }] };
const idInput = (at, id) => <input type="hidden" name={`guests[${at}].id`} value={id} />;

describe("the app's own inputs in rows", () => {
  const Count = ({ form }) => <p>{useJaneList(form.fields.guests).rows.length}</p>;

  it.each([false, true])(
    'follow their rows after a second reader of the list has unmounted: %s',
    async (closes) => {
      const action = vi.fn(async () => {});
      function Summary({ form }) {
        const [isOpen, setOpen] = useState(true);
        return (
          isOpen && (
            <>
              <Count form={form} />
              <button type="button" onClick={() => setOpen(false)}>
                Close
              </button>
            </>
          )
        );
      }
      renderForm(party, {
        view: (form) => (
          <>
            <Guests form={form} sendBy="submit" own={idInput} />
            <Summary form={form} />
          </>
        ),
        defaultValues,
        action,
      });
      if (closes) await click('Close');
      await click('Remove 0');
      const data = action.mock.lastCall[0];
      expect([data.get('guests[0].name'), data.get('guests[0].id')]).toEqual(['Bob', 'id-Bob']);
    },
  );

  it('follow their rows when a dialog that reads the list removes one and submits', async () => {
    const action = vi.fn(async () => {});
    function Confirm({ form, close }) {
      const { remove } = useJaneList(form.fields.guests);
      return (
        <button type="button" onClick={() => (remove(0), close(), form.submit())}>
          Yes
        </button>
      );
    }
    function Ask({ form }) {
      const [isOpen, setOpen] = useState(false);
      return isOpen ? (
        <>
          <Confirm form={form} close={() => setOpen(false)} />
          <button type="button" onClick={() => setOpen(false)}>
            No
          </button>
        </>
      ) : (
        <button type="button" onClick={() => setOpen(true)}>
          Ask
        </button>
      );
    }
    renderForm(party, {
      view: (form) => (
        <>
          <Guests form={form} sendBy="submit" own={idInput} />
          <Ask form={form} />
        </>
      ),
      defaultValues,
      action,
    });
    for (const name of ['Ask', 'No', 'Ask', 'Yes']) await click(name);
    const data = action.mock.lastCall[0];
    expect([data.get('guests[0].name'), data.get('guests[0].id')]).toEqual(['Bob', 'id-Bob']);
  });

  it('are posted for a row that has just been appended', async () => {
    const action = vi.fn(async () => {});
    const own = (at) => <input type="hidden" name={`guests[${at}].position`} value={at} />;
    renderForm(party, {
      view: (form) => <Guests form={form} sendBy="submit" own={own} />,
      defaultValues,
      action,
    });
    await click('Add');
    const data = action.mock.lastCall[0];
    expect([data.get('guests[3].name'), data.get('guests[3].position')]).toEqual(['Di', '3']);
  });

  it('that share one name are posted to an address in the order of the rows', async () => {
    let data;
    const spy = vi.spyOn(HTMLFormElement.prototype, 'submit').mockImplementation(function () {
      data = new FormData(this);
      this.dispatchEvent(Object.assign(new Event('formdata'), { formData: data }));
    });
    const own = (_, id) => <input type="hidden" name="ids" value={id} />;
    renderForm(party, {
      view: (form) => <Guests form={form} sendBy="submit" own={own} />,
      defaultValues,
      action: '/guests',
    });
    await click('Remove 0');
    spy.mockRestore();
    expect([data.get('guests[0].name'), data.getAll('ids')]).toEqual(['Bob', ['id-Bob', 'id-Cy']]);
  });
});

describe("the app's own inputs in rows that have just changed", () => {
  async function post(press, props) {
    const action = vi.fn(async () => {});
    renderForm(party, { view: (form) => <Guests form={form} {...props} />, defaultValues, action });
    await user.click(button(press));
    await pause();
    return action.mock.lastCall[0];
  }

  it('are posted with the ids of rows whose boxes are folded away', async () => {
    const data = await post('Remove 0', { own: idInput, open: 'Cy' });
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

it("An app's hidden id of a removed row is not posted with the next row", async () => {
  const ids = new Map();
  function own(at, id, key) {
    if (!ids.has(key)) ids.set(key, id);
    return idInput(at, ids.get(key));
  }
  const action = vi.fn(async () => {});
  renderForm(party, {
    view: (form) => <Guests form={form} own={own} />,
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

describe('a memoized row that names its own id after its field', () => {
  const Row = memo(({ field }) => {
    const { name, input, inputProps } = useJaneField(field.name);
    return (
      <>
        <input type="hidden" name={name.replace(/name$/, 'id')} value={`id-${input}`} />
        <input {...inputProps} />
      </>
    );
  });
  const Rows = ({ field }) =>
    useJaneList(field).rows.map(({ key, field }) => <Row key={key} field={field} />);
  const FoldedRows = ({ field }) =>
    useJaneList(field).rows.map(({ key, field }) => (
      <Activity key={key} mode="hidden">
        <Row field={field} />
      </Activity>
    ));
  const HiddenRows = ({ field }) => (
    <Activity mode="hidden">
      <Rows field={field} />
    </Activity>
  );

  it.each([
    ['the list', HiddenRows],
    ['each row', FoldedRows],
  ])('posts it with that row after a removal while %s is hidden', async (_, List) => {
    const action = vi.fn(async () => {});
    renderForm(party, {
      view: ({ fields }) => (
        <>
          <List field={fields.guests} />
          <button type="button" onClick={() => fields.guests.remove(0)}>
            Remove
          </button>
        </>
      ),
      defaultValues,
      action,
    });
    await click('Remove');
    await click('Send');
    expect([...action.mock.lastCall[0]]).toEqual([
      ['guests[0].id', 'id-Bob'],
      ['guests[0].name', 'Bob'],
      ['guests[1].id', 'id-Cy'],
      ['guests[1].name', 'Cy'],
    ]);
  });
});

it.each([
  [
    'group',
    function useName(field) {
      return useJaneGroup(field).name;
    },
  ],
  [
    'list',
    function useName(field) {
      return useJaneList(field.tags).name.replace(/\.tags$/, '');
    },
  ],
])('an id named after a %s in a hidden, memoized row stays with that row', async (_, useName) => {
  const action = vi.fn(async () => {});
  const Row = memo(({ field }) => (
    <input type="hidden" name={`${useName(field)}.id`} value={`id-${field.name.getState().input}`} />
  ));
  const Rows = ({ field }) =>
    useJaneList(field).rows.map(({ key, field }) => <Row key={key} field={field} />);
  const guest = jane.group({ name: jane.field(), tags: jane.list(jane.field()) });
  const { form } = renderForm(jane.form({ guests: jane.list(guest) }), {
    view: ({ fields }) => (
      <Activity mode="hidden">
        <Rows field={fields.guests} />
      </Activity>
    ),
    defaultValues,
    action,
  });
  await act(async () => form().fields.guests.move(0, 1));
  await click('Send');
  const data = action.mock.lastCall[0];
  expect([data.get('guests[0].name'), data.get('guests[0].id')]).toEqual(['Bob', 'id-Bob']);
});

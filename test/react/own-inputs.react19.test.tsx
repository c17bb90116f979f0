import { fireEvent } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneList } from 'jane-forms/react';
import { useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { button, Field, pause, renderForm } from './fields.js';

const click = async (name) => (fireEvent.click(button(name)), await pause());

describe("the app's own inputs in rows", () => {
  const party = jane.form({ guests: jane.list(jane.group({ name: jane.field() })) });
  const defaultValues = { guests: [{ name: 'Ann' }, { name: 'Bob' }, { name: 'Cy' }] };
  function Guests({ form, own }) {
    const { rows, remove, append } = useJaneList(form.fields.guests);
    return (
      <>
        {rows.map(({ key, field }, at) => (
          <div key={key}>
            {own(at, `id-${field.name.getState().input}`)}
            <Field field={field.name} label={`Guest ${at}`} />
            <button type="button" onClick={() => (remove(at), form.submit())}>{`Remove ${at}`}</button>
          </div>
        ))}
        <button type="button" onClick={() => (append({ name: 'Di' }), form.submit())}>
          Add
        </button>
      </>
    );
  }
  const Count = ({ form }) => <p>{useJaneList(form.fields.guests).rows.length}</p>;
  const idInput = (at, id) => <input type="hidden" name={`guests[${at}].id`} value={id} />;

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
            <Guests form={form} own={idInput} />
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
          <Guests form={form} own={idInput} />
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
    renderForm(party, { view: (form) => <Guests form={form} own={own} />, defaultValues, action });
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
    renderForm(party, { view: (form) => <Guests form={form} own={own} />, defaultValues, action: '/guests' });
    await click('Remove 0');
    spy.mockRestore();
    expect([data.get('guests[0].name'), data.getAll('ids')]).toEqual(['Bob', ['id-Bob', 'id-Cy']]);
  });
});

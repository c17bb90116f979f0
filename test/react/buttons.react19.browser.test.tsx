import { act } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneList } from 'jane-forms/react';
import { useRef } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { box, button, Field, formMessage, pause, renderForm, slowHandler } from './fields.js';

describe('a button with its own function', () => {
  it("does not post a removed row's id with the next row", async () => {
    const party = jane.form({ guests: jane.list(jane.group({ name: jane.field() })) });
    const posts = [];
    function Guests({ field }) {
      const { rows, remove } = useJaneList(field);
      const keep = useRef(null);
      return (
        <>
          {rows.map(({ key, field }, at) => (
            <div key={key}>
              <input type="hidden" name={`guests[${at}].id`} value={`id-${field.name.getState().input}`} />
              <Field field={field.name} />
              <button
                type="button"
                onClick={() => (remove(at), keep.current.click())}
              >{`Remove ${at}`}</button>
            </div>
          ))}
          <button ref={keep} formAction={async (data) => void posts.push(Object.fromEntries(data))}>
            Keep
          </button>
        </>
      );
    }
    renderForm(party, {
      view: ({ fields }) => <Guests field={fields.guests} />,
      defaultValues: { guests: [{ name: 'Ann' }, { name: 'Bob' }] },
    });
    await user.click(button('Remove 0'));
    await pause();
    expect(posts).toEqual([{ 'guests[0].id': 'id-Bob', 'guests[0].name': 'Bob' }]);
  });

  it('resets nothing when it is pressed twice', async () => {
    const { handler, finish } = slowHandler();
    renderForm(jane.form({ text: jane.field() }), {
      view: ({ fields }) => (
        <>
          <Field field={fields.text} />
          <button formAction={handler}>Keep</button>
        </>
      ),
    });
    await user.type(box('Text'), 'a');
    await user.dblClick(button('Keep'));
    await finish();
    await finish();
    expect(box('Text').value).toBe('a');
  });
});

it('a press that waits for the first autosave is called off when its button gets another address', async () => {
  // Nothing is posted: the address is only noted.
  const addresses = [];
  vi.spyOn(HTMLFormElement.prototype, 'submit').mockImplementation(function () {
    addresses.push(this.getAttribute('action'));
  });
  const { handler, finish } = slowHandler();
  const { form, update } = renderForm(jane.form({ text: jane.field() }), {
    onSubmit: handler,
    view: ({ fields }, { id = 'new' }) => (
      <>
        <Field field={fields.text} />
        <button formAction={`/posts/${id}/publish`}>Publish</button>
      </>
    ),
  });
  await user.type(box('Text'), 'a');
  act(() => void form().save());
  await user.click(button('Publish'));
  update({ id: 7 });
  await finish();
  await pause();
  expect(addresses).toEqual([]);
  expect(formMessage()).toMatch(/try again/);
  await user.click(button('Publish'));
  expect(addresses).toEqual(['/posts/7/publish']);
});

it('a double click during an autosave sends one press', async () => {
  const { handler, finish } = slowHandler();
  const { form } = renderForm(jane.form({ text: jane.field() }), { onSubmit: handler });
  await user.type(box('Text'), 'a');
  act(() => void form().save());
  await user.dblClick(button('Send'));
  for (let turn = 0; turn < 3; turn++) await finish();
  expect(handler).toHaveBeenCalledTimes(2);
});

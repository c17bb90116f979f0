import { act, render } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneForm, useJaneList } from 'jane-forms/react';
import { useRef, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { box, button, Field, formMessage, pause, posted, renderForm, slowHandler } from './fields.js';

const note = jane.form({ text: jane.field() });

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

describe('a press that the app asks about', () => {
  async function ask(view) {
    const action = vi.fn(async () => {});
    const errors = [];
    let agree;
    function Editor() {
      const form = useJaneForm(note, { action, defaultValues: { text: 'a' } });
      const [isAsking, setAsking] = useState(false);
      async function onSubmit(event) {
        event.preventDefault();
        setAsking(true);
        await new Promise((next) => (agree = next));
        setAsking(false);
        try {
          form.formProps.onSubmit(event);
        } catch (error) {
          errors.push(error.name);
        }
      }
      return (
        <form {...form.formProps} onSubmit={onSubmit}>
          {view(isAsking, <Field field={form.fields.text} />)}
        </form>
      );
    }
    render(<Editor />);
    await user.click(button('Publish'));
    await act(async () => agree());
    await pause();
    return [...errors, ...posted(action)];
  }
  it('posts its button and the hidden id, though they are disabled during the question', async () => {
    expect(
      await ask((isAsking, text) => (
        <fieldset disabled={isAsking}>
          <input type="hidden" name="id" value="7" />
          {text}
          <button name="intent" value="publish">
            Publish
          </button>
        </fieldset>
      )),
    ).toEqual([{ id: '7', text: 'a', intent: 'publish' }]);
  });
  it('is posted though the question has replaced its button', async () => {
    expect(
      await ask((isAsking, text) => (
        <>
          {text}
          {isAsking ? <p>Sure?</p> : <button>Publish</button>}
        </>
      )),
    ).toEqual([{ text: 'a' }]);
  });
});

it('a press that waits for the first autosave posts the new id, though its button is mounted anew', async () => {
  const { handler, finish } = slowHandler();
  let save;
  const Create = () => <button>Create</button>;
  const Update = () => <button>Update</button>;
  function Editor() {
    const [id, setId] = useState();
    const form = useJaneForm(note, {
      action: async (data) => {
        await handler(data);
        setId(7);
      },
    });
    save = form.save;
    return (
      <form {...form.formProps}>
        {id && <input type="hidden" name="id" value={id} />}
        <Field field={form.fields.text} />
        {id ? <Update /> : <Create />}
      </form>
    );
  }
  render(<Editor />);
  await user.type(box('Text'), 'a');
  act(() => void save());
  await user.click(button('Create'));
  await finish();
  await finish();
  expect(posted(handler)).toEqual([{ text: 'a' }, { id: '7', text: 'a' }]);
});

it("a review step with no form element does not post a removed row's id with the next row", async () => {
  const party = jane.form({ guests: jane.list(jane.group({ name: jane.field() })) });
  const action = vi.fn(async () => {});
  function Wizard() {
    const form = useJaneForm(party, {
      action,
      defaultValues: { guests: [{ name: 'Ann' }, { name: 'Bob' }] },
    });
    const { rows, remove } = useJaneList(form.fields.guests);
    const [isReview, setReview] = useState(false);
    if (isReview)
      return (
        <div>
          <button onClick={() => remove(0)}>Remove</button>
          <button onClick={() => form.submit()}>Confirm</button>
        </div>
      );
    return (
      <form {...form.formProps}>
        {rows.map(({ key, field }, at) => (
          <div key={key}>
            <input type="hidden" name={`guests[${at}].id`} value={['ann', 'bob'][at]} />
            <Field field={field.name} />
          </div>
        ))}
        <button type="button" onClick={() => setReview(true)}>
          Review
        </button>
      </form>
    );
  }
  render(<Wizard />);
  for (const name of ['Review', 'Remove', 'Confirm']) await user.click(button(name));
  await pause();
  expect(posted(action)[0]).toEqual({ 'guests[0].id': 'bob', 'guests[0].name': 'Bob' });
});

it('a waiting draft is still sent when a later press is blocked', async () => {
  const { handler: onDraft, finish } = slowHandler();
  const view = ({ fields }) => (
    <>
      <Field field={fields.text} />
      <button formNoValidate>Draft</button>
    </>
  );
  renderForm(jane.form({ text: jane.field().minLength(20) }), { view, onDraft });
  await user.type(box('Text'), 'a');
  await user.click(button('Draft'));
  await user.type(box('Text'), 'b');
  await user.click(button('Draft'));
  await user.click(button('Send'));
  await finish();
  await finish();
  expect(onDraft.mock.calls.map(([{ text }]) => text)).toEqual(['a', 'ab']);
});

it('a second draft button is posted after the first', async () => {
  const waiting = [];
  const action = vi.fn(() => new Promise((answer) => waiting.push(answer)));
  renderForm(jane.form({ text: jane.field() }), {
    action,
    onSubmit: undefined,
    view: () =>
      ['keep', 'close'].map((intent) => (
        <button key={intent} formNoValidate name="intent" value={intent}>
          {intent}
        </button>
      )),
  });
  await user.click(button('keep'));
  await user.click(button('close'));
  for (let turn = 0; turn < 2; turn++) {
    await act(async () => waiting.shift()?.());
    await pause();
  }
  expect(posted(action).map(({ intent }) => intent)).toEqual(['keep', 'close']);
});

it('a File in a jane.custom is posted to an address as a file', async () => {
  // Nothing is posted: the encoding is only noted.
  const seen = [];
  vi.spyOn(HTMLFormElement.prototype, 'submit').mockImplementation(function () {
    seen.push([this.enctype, new FormData(this).get('photo') instanceof File]);
  });
  const { form } = renderForm(jane.form({ photo: jane.custom() }), { action: '/upload', view: () => null });
  form().fields.photo.setInput(new File(['pixels'], 'me.png'));
  await user.click(button('Send'));
  expect(seen).toEqual([['multipart/form-data', true]]);
});

import { act } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneForm, useJaneList } from 'jane-forms/react';
import { useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { Field, pause } from './fields.js';
import { Autosave } from './saving-recipes.js';

describe('Back with a reload', () => {
  /** Serves the app's HTML in a frame, lets `work` act on it, leaves, comes back and submits. */
  async function afterBack(App, work, presses = true) {
    const onSubmit = vi.fn();
    const app = <App onSubmit={onSubmit} />;
    const urlOf = (html) => URL.createObjectURL(new Blob([`<!doctype html>${html}`], { type: 'text/html' }));
    const frame = document.createElement('iframe');
    const loaded = async (go) => {
      await new Promise((next) => (frame.addEventListener('load', next, { once: true }), go()));
      await pause();
    };
    const find = (selector) => frame.contentDocument.querySelector(selector);
    let root;
    const hydrate = () => act(async () => void (root = hydrateRoot(find('#app'), app)));
    frame.src = urlOf(`<div id="app">${renderToString(app)}</div>`);
    onTestFinished(() => frame.remove());
    await loaded(() => document.body.append(frame));
    await hydrate();
    await work({
      click: (selector) => act(async () => find(selector).click()),
      async type(selector, text) {
        find(selector).focus();
        find(selector).select();
        await user.keyboard(text);
      },
    });
    await loaded(() => frame.contentWindow.location.assign(urlOf('Elsewhere')));
    act(() => root.unmount());
    await loaded(() => frame.contentWindow.history.back());
    await hydrate();
    if (presses) await act(async () => find('#save').click());
    else await act(() => new Promise((next) => setTimeout(next, 1300)));
    act(() => root.unmount());
    return onSubmit.mock.calls[0]?.[0];
  }

  it("does not put a row's text into the row that was removed above it", async () => {
    const order = jane.form({
      title: jane.field(),
      buyer: jane.field(),
      lines: jane.list(jane.group({ id: jane.field().optional(), amount: jane.field() })),
    });
    const lines = [
      { id: 'a', amount: '10' },
      { id: 'b', amount: '20' },
    ];
    function App({ onSubmit }) {
      const form = useJaneForm(order, { defaultValues: { title: 't', buyer: 'x', lines }, onSubmit });
      const { rows, remove } = useJaneList(form.fields.lines);
      return (
        <form {...form.formProps}>
          <Field field={form.fields.title} />
          <Field field={form.fields.buyer} />
          {rows.map(({ key, field }, at) => (
            <div key={key}>
              <Field field={field.amount} />
              <button type="button" id={`remove-${at}`} onClick={() => remove(at)} />
            </div>
          ))}
          <button id="save" />
        </form>
      );
    }
    const value = await afterBack(App, async ({ click, type }) => {
      await type('[name="lines[1].amount"]', '25');
      await click('#remove-0');
    });
    expect(value.lines).toEqual(lines);
  });

  const contact = jane.form({ name: jane.field(), phone: jane.field() });
  const records = [
    { id: 1, name: 'Ada', phone: '111' },
    { id: 2, name: 'Bob', phone: '222' },
  ];
  function Editor({ onSubmit, first = records[0] }) {
    const [record, open] = useState(first);
    const form = useJaneForm(contact, {
      defaultValues: record,
      resetKey: record.id,
      onSubmit: (value) => onSubmit({ id: record.id, ...value }),
    });
    return (
      <form {...form.formProps}>
        <button type="button" id="next" onClick={() => open(records[1])} />
        <Field field={form.fields.name} />
        <Field field={form.fields.phone} />
        <Autosave form={form} />
        <button id="save" />
      </form>
    );
  }
  const look = ({ click }) => click('#next');
  const edit = async ({ click, type }) => (await click('#next'), type('[name=phone]', '999'));

  it("does not put an edited record's text into another", async () => {
    expect(await afterBack(Editor, edit)).toEqual(records[0]);
  });
  it('does not put a record that was only looked at into another', async () => {
    expect(await afterBack(Editor, look)).toEqual(records[0]);
  });
  it('does not autosave one record over another', async () => {
    expect(await afterBack(Editor, edit, false)).toBeUndefined();
  });
  it("does not put the text of an editor with a new key into the first one's record", async () => {
    function App({ onSubmit }) {
      const [at, setAt] = useState(0);
      return (
        <>
          <button id="other" onClick={() => setAt(1)} />
          <Editor key={at} first={records[at]} onSubmit={onSubmit} />
        </>
      );
    }
    const work = async ({ click, type }) => (await click('#other'), type('[name=phone]', '999'));
    expect(await afterBack(App, work)).toEqual(records[0]);
  });
  it('restores an edit of the record that the page first showed', async () => {
    const value = await afterBack(Editor, ({ type }) => type('[name=phone]', '999'));
    expect(value).toEqual({ ...records[0], phone: '999' });
  });
});

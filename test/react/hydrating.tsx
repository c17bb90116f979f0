// Pages that a server has rendered, and of which a part hydrates late.
import { act } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneField, useJaneForm } from 'jane-forms/react';
import { memo, Suspense, use } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { onTestFinished, vi } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { box, button, Form, pause } from './fields.js';

export const Area = ({ field }) => <textarea aria-label="Box" {...useJaneField(field).inputProps} />;
export const Text = ({ field }) => <input aria-label="Box" {...useJaneField(field).inputProps} />;
export const Kit = ({ field }) => <input aria-label="Box" {...useJaneField(field).controlProps} />;
export const KitArea = ({ field }) => <textarea aria-label="Box" {...useJaneField(field).controlProps} />;
export const Hidden = ({ field }) => <input {...useJaneField(field).inputProps} type="hidden" />;

/** Hydrates the HTML of `server` with `client`. `between` runs once that HTML is on the page. */
export async function hydrate(server, client = server, between = () => {}) {
  const host = document.body.appendChild(document.createElement('div'));
  host.innerHTML = renderToString(server);
  between();
  const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
  const root = await act(async () => hydrateRoot(host, client));
  onTestFinished(() => (act(() => root.unmount()), host.remove(), quiet.mockRestore()));
}

export const sleep = () => new Promise((done) => setTimeout(done, 300));

/** Hydrates with no `act`, so that boundaries come after the shell's effects, as on a real page. */
export async function hydrateInTurns(server, client = server) {
  const was = globalThis.IS_REACT_ACT_ENVIRONMENT;
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  const host = document.body.appendChild(document.createElement('div'));
  host.innerHTML = renderToString(server);
  const root = hydrateRoot(host, client);
  onTestFinished(() => (root.unmount(), host.remove(), void (globalThis.IS_REACT_ACT_ENVIRONMENT = was)));
  await sleep();
}

/** A server-rendered section with a lazy widget, which stands before or after the control. */
export async function late(
  Control,
  { first = '', client = first, widget = 'after', between, field = jane.field().nullable() } = {},
) {
  const page = jane.form({ note: field });
  const onSubmit = vi.fn();
  const onForm = vi.fn();
  let wait, finish;
  const Widget = () => (wait && use(wait), null);
  const Section = memo(({ field }) => (
    <Suspense>
      {widget === 'before' && <Widget />}
      <input aria-label="Other" />
      <Control field={field} />
      {widget === 'after' && <Widget />}
    </Suspense>
  ));
  function App({ note }) {
    const form = useJaneForm(page, { onSubmit, defaultValues: { note } });
    onForm(form);
    return (
      <Form form={form}>
        <Section field={form.fields.note} />
      </Form>
    );
  }
  await hydrate(
    <App note={first} />,
    <App note={client} />,
    () => ((wait = new Promise((done) => (finish = done))), between?.()),
  );
  return {
    form: onForm.mock.lastCall[0],
    load: async () => (dispatchEvent(new Event('pageshow')), await pause()),
    arrive: async () => (await act(async () => finish()), await pause()),
    send: async () => (await user.click(button('Send')), onSubmit.mock.calls.flat()),
  };
}

export async function type(text) {
  await user.click(box('Box'));
  await pause();
  await user.keyboard(`{End}${text}`);
  await pause();
}

/** A section like that of `late`, whose hook is outside its boundary. `draw` gives the control. */
export async function outside(field, note, draw, widget = 'before') {
  const page = jane.form({ note: field });
  const onSubmit = vi.fn();
  const onForm = vi.fn();
  let wait, finish;
  const Widget = () => (wait && use(wait), null);
  function Note({ field }) {
    const control = draw(useJaneField(field));
    return (
      <Suspense>
        {widget === 'before' && <Widget />}
        {control}
        {widget === 'after' && <Widget />}
      </Suspense>
    );
  }
  function App() {
    const form = useJaneForm(page, { onSubmit, defaultValues: { note } });
    onForm(form);
    return (
      <Form form={form}>
        <input aria-label="Other" />
        <Note field={form.fields.note} />
      </Form>
    );
  }
  await hydrate(<App />, <App />, () => (wait = new Promise((done) => (finish = done))));
  return {
    form: () => onForm.mock.lastCall[0],
    arrive: async () => (await act(async () => finish()), await sleep()),
    send: async () => (await user.click(button('Send')), onSubmit.mock.lastCall?.[0]),
  };
}

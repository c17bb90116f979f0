// React writes the server's text back into a hidden input and a textarea as it hydrates them.
import { act } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneField, useJaneForm } from 'jane-forms/react';
import { Activity, memo, Suspense, use, useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, it, onTestFinished, vi } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { button, Form, pause } from './fields.js';
import { hydrate, named } from './tabs.js';

const Area = ({ field }) => <textarea aria-label="Area" {...useJaneField(field).inputProps} />;
const Hidden = ({ field }) => <input {...useJaneField(field).inputProps} type="hidden" />;
const Text = ({ field }) => <input {...useJaneField(field).inputProps} />;

async function late(Control, first, between = () => {}) {
  const page = jane.form({ id: jane.field().nullable() });
  const onSubmit = vi.fn();
  const onForm = vi.fn();
  let wait, finish;
  const Late = ({ field }) => (wait && use(wait), (<Control field={field} />));
  const Boundary = memo(({ field }) => (
    <Suspense>
      <Late field={field} />
    </Suspense>
  ));
  function App() {
    const form = useJaneForm(page, { onSubmit, defaultValues: { id: first } });
    onForm(form);
    return (
      <Form form={form}>
        <Boundary field={form.fields.id} />
      </Form>
    );
  }
  await hydrate(<App />, <App />, () => ((wait = new Promise((done) => (finish = done))), between()));
  return {
    form: onForm.mock.lastCall[0],
    async send() {
      await act(async () => finish());
      await pause();
      await user.click(button('Send'));
      return onSubmit.mock.calls.flat();
    },
  };
}

for (const [name, Control] of Object.entries({ Hidden, Area, Text })) {
  it.each(['a', ''])(`a late ${name} keeps the record of reset (server had "%s")`, async (first) => {
    const { form, send } = await late(Control, first);
    await act(async () => form.reset({ id: 'b' }));
    expect(await send()).toEqual([{ id: 'b' }]);
  });
  it(`a late ${name} keeps a fill after validate`, async () => {
    const { form, send } = await late(Control, '');
    await act(async () => form.fill({ id: 'b' }));
    await act(async () => form.validate());
    expect(await send()).toEqual([{ id: 'b' }]);
  });
  it(`a late ${name} keeps a fill after pageshow`, async () => {
    const { form, send } = await late(Control, '');
    await act(async () => form.fill({ id: 'b' }));
    dispatchEvent(new Event('pageshow'));
    await pause(20);
    expect(await send()).toEqual([{ id: 'b' }]);
  });
  it(`a late ${name} keeps a fill after a reset`, async () => {
    const { form, send } = await late(Control, 'a');
    await act(async () => form.reset({ id: 'b' }));
    await act(async () => form.fill({ id: 'draft' }));
    expect(await send()).toEqual([{ id: 'draft' }]);
  });
  it.each(['before', 'after'])(`a late ${name} keeps a script's write %s pageshow`, async (when) => {
    const { send } = await late(Control, '');
    if (when === 'before') named('id').value = 'token';
    dispatchEvent(new Event('pageshow'));
    await pause(20);
    if (when === 'after') named('id').value = 'token';
    await pause(20);
    expect(await send()).toEqual([{ id: 'token' }]);
  });
}

it.each(['', 'direct'])(
  'what a script fills in before hydration replaces the default "%s"',
  async (source) => {
    const lead = jane.form({ source: jane.field() });
    const onSubmit = vi.fn();
    function App() {
      const form = useJaneForm(lead, { onSubmit, defaultValues: { source } });
      return (
        <Form form={form}>
          <Hidden field={form.fields.source} />
        </Form>
      );
    }
    await hydrate(<App />, <App />, () => (named('source').value = 'newsletter'));
    await user.click(button('Send'));
    expect(onSubmit.mock.calls).toEqual([[{ source: 'newsletter' }]]);
  },
);

// No memo, no lazy code and no act: React hydrates every boundary after the shell's effects.
for (const [wrap, Wrap] of Object.entries({ Suspense, Activity }))
  it.each([
    ['Hidden', Hidden, (form) => form.reset({ id: 'b' }), 'b'],
    ['Text', Text, (form) => form.reset({ id: 'b' }), 'b'],
    ['Area', Area, (form) => (form.reset({ id: 'b' }), form.fill({ id: 'draft' })), 'draft'],
    ['Hidden validate', Hidden, (form) => (form.fill({ id: 'b' }), form.validate()), 'b'],
  ])(`what a mount effect writes to a field in a ${wrap} is sent: %s`, async (_, Control, write, id) => {
    const page = jane.form({ id: jane.field().nullable() });
    const onSubmit = vi.fn();
    function App() {
      const form = useJaneForm(page, { onSubmit });
      const { store } = form;
      useEffect(() => void write(store), [store]);
      return (
        <Form form={form}>
          <Wrap>
            <Control field={form.fields.id} />
          </Wrap>
        </Form>
      );
    }
    const was = globalThis.IS_REACT_ACT_ENVIRONMENT;
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    const host = document.body.appendChild(document.createElement('div'));
    host.innerHTML = renderToString(<App />);
    const root = hydrateRoot(host, <App />);
    onTestFinished(() => (root.unmount(), host.remove(), void (globalThis.IS_REACT_ACT_ENVIRONMENT = was)));
    await new Promise((done) => setTimeout(done, 200));
    await user.click(button('Send'));
    expect(onSubmit.mock.calls.flat()).toEqual([{ id }]);
  });

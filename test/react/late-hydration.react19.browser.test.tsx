// React writes the server's text back into a hidden input and a textarea as it hydrates them.
import { act } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneForm } from 'jane-forms/react';
import { Activity, Suspense, useEffect } from 'react';
import { expect, it, vi } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { button, Form, pause } from './fields.js';
import { Area, Hidden, hydrate, hydrateInTurns, late, Text } from './hydrating.js';
import { named } from './tabs.js';

for (const [name, Control] of Object.entries({ Hidden, Area, Text })) {
  it.each(['a', ''])(`a late ${name} keeps the record of reset (server had "%s")`, async (first) => {
    const { form, arrive, send } = await late(Control, { first, widget: 'before' });
    await act(async () => form.reset({ note: 'b' }));
    await arrive();
    expect(await send()).toEqual([{ note: 'b' }]);
  });
  it(`a late ${name} keeps a fill after validate`, async () => {
    const { form, arrive, send } = await late(Control, { widget: 'before' });
    await act(async () => form.fill({ note: 'b' }));
    await act(async () => form.validate());
    await arrive();
    expect(await send()).toEqual([{ note: 'b' }]);
  });
  it(`a late ${name} keeps a fill after pageshow`, async () => {
    const { form, arrive, send } = await late(Control, { widget: 'before' });
    await act(async () => form.fill({ note: 'b' }));
    dispatchEvent(new Event('pageshow'));
    await pause(20);
    await arrive();
    expect(await send()).toEqual([{ note: 'b' }]);
  });
  it(`a late ${name} keeps a fill after a reset`, async () => {
    const { form, arrive, send } = await late(Control, { first: 'a', widget: 'before' });
    await act(async () => form.reset({ note: 'b' }));
    await act(async () => form.fill({ note: 'draft' }));
    await arrive();
    expect(await send()).toEqual([{ note: 'draft' }]);
  });
  it.each(['before', 'after'])(`a late ${name} keeps a script's write %s pageshow`, async (when) => {
    const { arrive, send } = await late(Control, { widget: 'before' });
    if (when === 'before') named('note').value = 'token';
    dispatchEvent(new Event('pageshow'));
    await pause(20);
    if (when === 'after') named('note').value = 'token';
    await pause(20);
    await arrive();
    expect(await send()).toEqual([{ note: 'token' }]);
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
    ['Hidden', Hidden, (form) => form.reset({ note: 'b' }), 'b'],
    ['Text', Text, (form) => form.reset({ note: 'b' }), 'b'],
    ['Area', Area, (form) => (form.reset({ note: 'b' }), form.fill({ note: 'draft' })), 'draft'],
    ['Hidden validate', Hidden, (form) => (form.fill({ note: 'b' }), form.validate()), 'b'],
  ])(`what a mount effect writes to a field in a ${wrap} is sent: %s`, async (_, Control, write, note) => {
    const page = jane.form({ note: jane.field().nullable() });
    const onSubmit = vi.fn();
    function App() {
      const form = useJaneForm(page, { onSubmit });
      const { store } = form;
      useEffect(() => void write(store), [store]);
      return (
        <Form form={form}>
          <Wrap>
            <Control field={form.fields.note} />
          </Wrap>
        </Form>
      );
    }
    await hydrateInTurns(<App />);
    await user.click(button('Send'));
    expect(onSubmit.mock.calls.flat()).toEqual([{ note }]);
  });

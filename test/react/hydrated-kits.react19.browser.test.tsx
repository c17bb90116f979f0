import TextField from '@mui/material/TextField';
import { act, render } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneField, useJaneForm } from 'jane-forms/react';
import { Suspense, use, useEffect, useLayoutEffect, useRef } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { box, button, Form } from './fields.js';
import { Area, hydrate, hydrateInTurns, Kit, KitArea, late, sleep, Text, type } from './hydrating.js';
import { named } from './tabs.js';

const mui = (more) =>
  function Mui({ field }) {
    const { ref, ...control } = useJaneField(field).controlProps;
    return <TextField {...control} label="Box" inputRef={ref} {...more} />;
  };
function plain(Control, note, field = jane.field().nullable()) {
  const page = jane.form({ note: field });
  const onSubmit = vi.fn();
  function App() {
    const form = useJaneForm(page, { onSubmit, defaultValues: { note } });
    return (
      <Form form={form}>
        <Control field={form.fields.note} />
      </Form>
    );
  }
  return { app: <App />, send: async () => (await user.click(button('Send')), onSubmit.mock.calls.flat()) };
}

describe('a page that hydrates at once', () => {
  for (const [name, C] of Object.entries({
    Area,
    Text,
    Kit,
    KitArea,
    Mui: mui({}),
    Multi: mui({ multiline: true }),
  }))
    for (const early of [undefined, 'New', ''])
      it(`sends what a ${name} shows, when ${JSON.stringify(early)} was entered early`, async () => {
        const { app, send } = plain(C, 'Old');
        await hydrate(app, app, () => early !== undefined && (named('note').value = early));
        expect(named('note').value).toBe(early ?? 'Old');
        expect(await send()).toEqual([{ note: (early ?? 'Old') || null }]);
      });
});

describe('an editor that fills its textarea only in the browser', () => {
  // It follows `value`, and reports each change of its document, the first included.
  function Editor({ value, onChange, ref, ...rest }) {
    const area = useRef(null);
    useEffect(() => {
      area.current.value = value;
      onChange(area.current.value);
    }, [value, onChange]);
    return (
      <textarea
        aria-label="Box"
        {...rest}
        ref={(e) => void ((area.current = e), ref(e))}
        onInput={(e) => onChange(e.currentTarget.value)}
      />
    );
  }
  const Bound = ({ field }) => <Editor {...useJaneField(field).controlProps} />;
  it('keeps the stored text without a server', async () => {
    const { app, send } = plain(Bound, 'Stored');
    render(app);
    expect(await send()).toEqual([{ note: 'Stored' }]);
  });
  it('keeps the stored text through hydration', async () => {
    const { app, send } = plain(Bound, 'Stored');
    await hydrateInTurns(app);
    expect(await send()).toEqual([{ note: 'Stored' }]);
  });
  it('is never given a blank for the stored text', async () => {
    const seen = new Set();
    const Spy = ({ field }) => {
      const { value, id, name } = useJaneField(field).controlProps;
      seen.add(value);
      return <textarea id={id} name={name} hidden />;
    };
    await hydrateInTurns(plain(Spy, 'Stored').app);
    expect([...seen]).toEqual(['Stored']);
  });
});

it('a secret controlProps textarea keeps what is typed through tries that are given up', async () => {
  const { arrive, send } = await late(KitArea, {
    first: 'Old',
    field: jane.field().secret(),
    between: () => (named('note').value = 'New'),
  });
  await arrive();
  expect(await send()).toEqual([{ note: 'New' }]);
});

describe('a control in a boundary that its hook is outside', () => {
  async function outside(props, Tag, { widget = 'before', own = {} } = {}) {
    const page = jane.form({ note: jane.field().nullable() });
    const onSubmit = vi.fn();
    let wait, finish;
    const Widget = () => (wait && use(wait), null);
    function Note({ field }) {
      const all = useJaneField(field);
      return (
        <Suspense>
          {widget === 'before' && <Widget />}
          <Tag aria-label="Box" {...all[props]} {...own} />
          {widget === 'after' && <Widget />}
        </Suspense>
      );
    }
    function App() {
      const form = useJaneForm(page, { onSubmit, defaultValues: { note: 'Old' } });
      return (
        <Form form={form}>
          <input aria-label="Other" />
          <Note field={form.fields.note} />
        </Form>
      );
    }
    await hydrate(<App />, <App />, () => (wait = new Promise((done) => (finish = done))));
    return {
      arrive: async () => (await act(async () => finish()), await sleep()),
      send: async () => (await user.click(button('Send')), onSubmit.mock.calls.flat()),
    };
  }
  for (const props of ['inputProps', 'controlProps'])
    for (const Tag of ['input', 'textarea'])
      for (const widget of ['before', 'after'])
        it(`keeps what is typed in a ${props} ${Tag}, lazy widget ${widget}`, async () => {
          const { arrive, send } = await outside(props, Tag, { widget });
          await type('hello');
          const before = box('Box').value;
          await arrive();
          const shown = box('Box').value;
          expect([before, shown, (await send())[0].note]).toEqual(['Oldhello', 'Oldhello', 'Oldhello']);
        });
  it('keeps what is typed in a textarea when the person leaves and comes back', async () => {
    const { arrive, send } = await outside('inputProps', 'textarea', { widget: 'after' });
    await type('hello');
    await user.click(box('Other'));
    await type(' more');
    await arrive();
    expect(await send()).toEqual([{ note: 'Oldhello more' }]);
  });
  it('sends what is typed in a controlProps input that has yet to hydrate', async () => {
    const { send } = await outside('controlProps', 'input');
    await type('hello');
    expect(await send()).toEqual([{ note: 'Oldhello' }]);
  });
  it("keeps typed text with the app's own ref", async () => {
    const { arrive, send } = await outside('inputProps', 'textarea', { own: { ref: { current: null } } });
    await type('hello');
    await arrive();
    expect(await send()).toEqual([{ note: 'Oldhello' }]);
  });
  it('keeps what a layout effect in the boundary writes to a hidden input', async () => {
    const Zone = () => (useLayoutEffect(() => void (named('note').value = 'Europe/Paris'), []), null);
    function C({ field }) {
      const { inputProps } = useJaneField(field);
      return (
        <Suspense>
          <Zone />
          <input {...inputProps} type="hidden" />
        </Suspense>
      );
    }
    const { app, send } = plain(C, '');
    await hydrateInTurns(app);
    expect(await send()).toEqual([{ note: 'Europe/Paris' }]);
  });
});

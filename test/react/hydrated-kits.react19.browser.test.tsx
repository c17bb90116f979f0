import TextField from '@mui/material/TextField';
import { render } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneField, useJaneForm } from 'jane-forms/react';
import { Suspense, useEffect, useLayoutEffect, useRef } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { box, button, Form } from './fields.js';
import { Area, hydrate, hydrateInTurns, Kit, KitArea, late, outside, Text, type } from './hydrating.js';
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
  const boxOf = (props, Tag, { widget = 'before', own = {} } = {}) =>
    outside(
      jane.field().nullable(),
      'Old',
      (all) => <Tag aria-label="Box" {...all[props]} {...own} />,
      widget,
    );
  for (const props of ['inputProps', 'controlProps'])
    for (const Tag of ['input', 'textarea'])
      for (const widget of ['before', 'after'])
        it(`keeps what is typed in a ${props} ${Tag}, lazy widget ${widget}`, async () => {
          const { arrive, send } = await boxOf(props, Tag, { widget });
          await type('hello');
          const before = box('Box').value;
          await arrive();
          const shown = box('Box').value;
          expect([before, shown, (await send()).note]).toEqual(['Oldhello', 'Oldhello', 'Oldhello']);
        });
  it('keeps what is typed in a textarea when the person leaves and comes back', async () => {
    const { arrive, send } = await boxOf('inputProps', 'textarea', { widget: 'after' });
    await type('hello');
    await user.click(box('Other'));
    await type(' more');
    await arrive();
    expect(await send()).toEqual({ note: 'Oldhello more' });
  });
  it('sends what is typed in a controlProps input that has yet to hydrate', async () => {
    const { send } = await boxOf('controlProps', 'input');
    await type('hello');
    expect(await send()).toEqual({ note: 'Oldhello' });
  });
  it("keeps typed text with the app's own ref", async () => {
    const { arrive, send } = await boxOf('inputProps', 'textarea', { own: { ref: { current: null } } });
    await type('hello');
    await arrive();
    expect(await send()).toEqual({ note: 'Oldhello' });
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

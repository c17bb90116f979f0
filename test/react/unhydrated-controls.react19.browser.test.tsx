// Controls that are used, or written to, before their own boundary has hydrated.
import TextField from '@mui/material/TextField';
import { act } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneField, useJaneForm, useJaneList } from 'jane-forms/react';
import { Activity, lazy, memo, Suspense, use, useEffect } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { box, button, Form, Options } from './fields.js';
import { Area, Hidden, hydrate, hydrateInTurns, Kit, KitArea, late, sleep, Text, type } from './hydrating.js';
import { named, Press } from './tabs.js';

const Radios = ({ field }) => <Options field={field} options={['S', 'M', 'L']} />;
// As in docs/ui-kits.md.
function Mui({ field }) {
  const { controlProps } = useJaneField(field);
  const { ref, ...control } = controlProps;
  return <TextField {...control} label="Box" inputRef={ref} />;
}

describe('the hook is outside the boundary and its control inside', () => {
  it.each(['Old', ''])('keeps what is typed in a lazy textarea (default "%s")', async (note) => {
    const page = jane.form({ note: jane.field().nullable() });
    const onSubmit = vi.fn();
    let finish;
    const Editor = (props) => <textarea aria-label="Box" {...props} />;
    const Lazy = lazy(() => new Promise((done) => (finish = () => done({ default: Editor }))));
    function Note({ field, As }) {
      const { inputProps } = useJaneField(field);
      return (
        <Suspense>
          <As {...inputProps} />
        </Suspense>
      );
    }
    function App({ As }) {
      const form = useJaneForm(page, { onSubmit, defaultValues: { note } });
      return (
        <Form form={form}>
          <Note field={form.fields.note} As={As} />
        </Form>
      );
    }
    await hydrateInTurns(<App As={Editor} />, <App As={Lazy} />);
    await user.click(box('Box'));
    await user.keyboard('{End}hello');
    expect(box('Box').value).toBe(`${note}hello`);
    finish();
    await sleep();
    await user.click(button('Send'));
    expect(onSubmit.mock.calls.flat()).toEqual([{ note: `${note}hello` }]);
  });
  for (const [wrap, Wrap] of Object.entries({ Suspense, Activity }))
    for (const tag of ['textarea', 'hidden', 'text'])
      for (const how of ['fill', 'reset'])
        it(`sends what a mount effect's ${how} writes to a ${tag} in a ${wrap}`, async () => {
          const page = jane.form({ note: jane.field().nullable() });
          const onSubmit = vi.fn();
          function App() {
            const form = useJaneForm(page, { onSubmit, defaultValues: { note: 'Old' } });
            const { inputProps } = useJaneField(form.fields.note);
            const { store } = form;
            useEffect(() => void store[how]({ note: 'draft' }), [store]);
            return (
              <Form form={form}>
                <Wrap>
                  {tag === 'textarea' ? <textarea {...inputProps} /> : <input {...inputProps} type={tag} />}
                </Wrap>
              </Form>
            );
          }
          await hydrateInTurns(<App />);
          await user.click(button('Send'));
          expect(onSubmit.mock.calls.flat()).toEqual([{ note: 'draft' }]);
        });
});

describe('a secret', () => {
  for (const [name, Control] of Object.entries({ Hidden, Area }))
    for (const isSecret of [true, false]) {
      const field = isSecret ? jane.field().secret().nullable() : jane.field().nullable();
      it(`a late ${name} keeps its default after pageshow (secret ${isSecret})`, async () => {
        const { load, arrive, send } = await late(Control, { field, first: 'token', widget: 'before' });
        await load();
        await arrive();
        expect(await send()).toEqual([{ note: 'token' }]);
      });
      it(`a ${name} in a Suspense keeps a mount effect's reset (secret ${isSecret})`, async () => {
        const page = jane.form({ note: field });
        const onSubmit = vi.fn();
        function App() {
          const form = useJaneForm(page, { onSubmit });
          const { store } = form;
          useEffect(() => void store.reset({ note: 'token' }), [store]);
          return (
            <Form form={form}>
              <Suspense>
                <Control field={form.fields.note} />
              </Suspense>
            </Form>
          );
        }
        await hydrateInTurns(<App />);
        await user.click(button('Send'));
        expect(onSubmit.mock.calls.flat()).toEqual([{ note: 'token' }]);
      });
    }
});

describe('a controlProps textarea', () => {
  it.each(['Old', ''])(
    'keeps what is typed through tries that are given up (default "%s")',
    async (first) => {
      const { arrive, send } = await late(KitArea, { first });
      await type('hello');
      await arrive();
      expect(await send()).toEqual([{ note: `${first}hello` }]);
    },
  );
  it("does not bring the last record's stored text into the next", async () => {
    const { form, arrive, send } = await late(KitArea, { first: 'about A' });
    named('note').value = 'about A, edited';
    await act(async () => form.reset({ note: 'about B' }));
    await user.click(box('Other'));
    await arrive();
    expect(await send()).toEqual([{ note: 'about B' }]);
  });
});

describe('what an abandoned try has noted', () => {
  it('does not bring back a deleted character', async () => {
    const { arrive, send } = await late(Kit, { first: '10' });
    await type('0');
    await user.keyboard('{Backspace}');
    expect(box('Box').value).toBe('10');
    await arrive();
    expect(await send()).toEqual([{ note: '10' }]);
  });
  it('does not replace later text that a validate has taken', async () => {
    const { form, arrive, send } = await late(Kit);
    await type('hel');
    await user.keyboard('{Shift>}');
    await user.fill(box('Box'), 'hello');
    await act(async () => form.validate());
    await arrive();
    await user.keyboard('{/Shift}');
    expect(await send()).toEqual([{ note: 'hello' }]);
  });
});

describe('MUI as in the docs', () => {
  it('sends what the box shows before its section hydrates', async () => {
    const { send } = await late(Mui, { first: 'Old', widget: 'before' });
    await user.fill(named('note'), 'New');
    expect(await send()).toEqual([{ note: 'New' }]);
  });
  it("does not bring the last record's text into the next", async () => {
    const { form, arrive, send } = await late(Mui, { widget: 'before' });
    await user.fill(named('note'), 'about A');
    await act(async () => form.reset({ note: 'about B' }));
    await arrive();
    expect(await send()).toEqual([{ note: 'about B' }]);
  });
});

describe('a choice after a write from code', () => {
  it.each([true, false])('keeps the radio that is picked after a fill (pageshow %s)', async (loads) => {
    const { form, load, send } = await late(Radios, {
      first: 'S',
      widget: 'before',
      field: jane.choice(['S', 'M', 'L']),
    });
    if (loads) await load();
    await act(async () => form.fill({ note: 'M' }));
    await user.click(box('L'));
    expect(box('L').checked).toBe(true);
    expect(await send()).toEqual([{ note: 'L' }]);
  });
});

describe('rows that have yet to hydrate', () => {
  it.each(['before', 'after'])('text typed %s a removal stays in its row', async (when) => {
    const page = jane.form({ rows: jane.list(jane.field()) });
    const onSubmit = vi.fn();
    let wait;
    const Late = ({ field }) => (wait && use(wait), (<Text field={field} />));
    const Row = memo(({ field }) => (
      <Suspense>
        <Late field={field} />
      </Suspense>
    ));
    function App() {
      const form = useJaneForm(page, { onSubmit, defaultValues: { rows: ['Ann', 'Bob', 'Cy'] } });
      const list = useJaneList(form.fields.rows);
      return (
        <Form form={form}>
          {list.rows.map(({ key, field }) => (
            <Row key={key} field={field} />
          ))}
          <Press onClick={() => list.remove(0)}>Remove</Press>
        </Form>
      );
    }
    await hydrate(<App />, <App />, () => (wait = new Promise(() => {})));
    const bob = named('rows[1]');
    if (when === 'before') await user.fill(bob, 'Robert');
    await user.click(button('Remove'));
    if (when === 'after') await user.fill(bob, 'Robert');
    expect([...document.querySelectorAll('input')].map((one) => one.value)).toEqual(['Robert', 'Cy']);
    await user.click(button('Send'));
    expect(onSubmit.mock.calls.flat()).toEqual([{ rows: ['Robert', 'Cy'] }]);
  });
});

// React tries to hydrate a section that waits for its code at each click and key press, and gives each try up.
import { act } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneForm } from 'jane-forms/react';
import { lazy, Suspense } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { box, button, Form, pause } from './fields.js';
import { Area, Hidden, hydrateInTurns, Kit, late, sleep, Text, type } from './hydrating.js';
import { named } from './tabs.js';

describe('a hydration that suspends', () => {
  for (const [name, Control] of Object.entries({ Area, Text }))
    for (const first of ['', 'Old'])
      for (const loads of [true, false]) {
        it(`keeps what is typed in ${name} (default "${first}", pageshow ${loads})`, async () => {
          const { load, arrive, send } = await late(Control, { first });
          if (loads) await load();
          await type('hello');
          await arrive();
          expect(await send()).toEqual([{ note: `${first}hello` }]);
        });
      }
  it("keeps a script's write to a hidden input", async () => {
    const { load, arrive, send } = await late(Hidden);
    await load();
    await user.click(box('Other'));
    named('note').value = 'token';
    await pause();
    await arrive();
    expect(await send()).toEqual([{ note: 'token' }]);
  });
  it.each([
    ['', true],
    ['Old', false],
  ])(
    'keeps a textarea beside React.lazy, with no memo or act (default "%s", pageshow %s)',
    async (note, loads) => {
      const page = jane.form({ note: jane.field().nullable() });
      const onSubmit = vi.fn();
      let finish;
      const Preview = () => <p>Preview</p>;
      const Lazy = lazy(() => new Promise((done) => (finish = () => done({ default: Preview }))));
      function App({ Widget }) {
        const form = useJaneForm(page, { onSubmit, defaultValues: { note } });
        return (
          <Form form={form}>
            <Suspense>
              <Area field={form.fields.note} />
              <Widget />
            </Suspense>
          </Form>
        );
      }
      await hydrateInTurns(<App Widget={Preview} />, <App Widget={Lazy} />);
      if (loads) dispatchEvent(new Event('pageshow'));
      await sleep();
      await user.click(box('Box'));
      await user.keyboard('{End}hello');
      finish();
      await sleep();
      await user.click(button('Send'));
      expect(onSubmit.mock.calls.flat()).toEqual([{ note: `${note}hello` }]);
    },
  );
  it('sends what is typed in a textarea before the section arrives', async () => {
    const { load, send } = await late(Area);
    await load();
    await type('hello');
    expect(await send()).toEqual([{ note: 'hello' }]);
  });
});

describe('an abandoned hydration', () => {
  it.each(Object.entries({ Area, Hidden, Kit }))(
    "does not bring the last record's %s into the next",
    async (_, Control) => {
      const between = () => (named('note').value = 'about A');
      const { form, arrive, send } = await late(Control, { between });
      await act(async () => form.reset({ note: 'about B' }));
      await arrive();
      expect(await send()).toEqual([{ note: 'about B' }]);
    },
  );
});

describe('typing after a write from code', () => {
  for (const [name, Control] of Object.entries({ Area, Text }))
    for (const loads of [true, false])
      it(`keeps what is typed in a late ${name} after a fill (pageshow ${loads})`, async () => {
        const { form, load, arrive, send } = await late(Control, { widget: 'before' });
        if (loads) await load();
        await act(async () => form.fill({ note: 'draft' }));
        await user.fill(box('Box'), 'hello');
        await arrive();
        expect(await send()).toEqual([{ note: 'hello' }]);
      });
});

it('sends what a controlProps box shows before its section hydrates', async () => {
  const { send } = await late(Kit, { first: 'Old', widget: 'before' });
  await user.fill(box('Box'), 'New');
  expect(await send()).toEqual([{ note: 'New' }]);
});

it('a late hidden input keeps a fill when the browser has another default than the server', async () => {
  const { form, arrive, send } = await late(Hidden, {
    first: 'UTC',
    client: 'Europe/Oslo',
    widget: 'before',
  });
  await act(async () => form.fill({ note: 'Asia/Tokyo' }));
  await arrive();
  expect(await send()).toEqual([{ note: 'Asia/Tokyo' }]);
});

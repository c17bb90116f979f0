import { act, render } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneField, useJaneForm } from 'jane-forms/react';
import { memo, Suspense, use, useRef, useState } from 'react';
import { expect, it, onTestFinished, vi } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { box, button, Field, Form, pause, renderForm } from './fields.js';
import { hydrate } from './hydrating.js';
import { optionsOf, Press, Tabs } from './tabs.js';

it('a cleared box stays empty after it was a hidden input during a review', async () => {
  function Steps({ fields }) {
    const [isReview, setReview] = useState(false);
    return (
      <>
        <Press onClick={() => setReview(!isReview)}>Switch</Press>
        <Field field={fields.note} type={isReview ? 'hidden' : 'text'} />
      </>
    );
  }
  const { sent } = renderForm(jane.form({ note: jane.field().nullable() }), {
    defaultValues: { note: 'Leave at the door' },
    view: ({ fields }) => <Steps fields={fields} />,
  });
  await user.clear(box('Note'));
  await user.click(button('Switch'));
  await user.click(button('Switch'));
  await user.click(button('Send'));
  await pause();
  await user.click(button('Send'));
  expect([box('Note').value, sent()]).toEqual(['', [{ note: null }, { note: null }]]);
});

it("a field keeps its choice when React hands its select on to one of the app's own", async () => {
  function Steps({ fields }) {
    const [isFirst, setFirst] = useState(true);
    const { inputProps } = useJaneField(fields.city);
    return (
      <>
        <Press onClick={() => setFirst(!isFirst)}>Switch</Press>
        {isFirst ? (
          <select aria-label="City" {...inputProps}>
            {optionsOf(['', 'Oslo', 'Rome'])}
          </select>
        ) : (
          <select aria-label="Preview as">{optionsOf(['Desktop', 'Phone'])}</select>
        )}
      </>
    );
  }
  const { sent } = renderForm(jane.form({ city: jane.field() }), {
    view: ({ fields }) => <Steps fields={fields} />,
  });
  await user.selectOptions(box('City'), 'Rome');
  await user.click(button('Switch'));
  await user.click(button('Send'));
  expect(sent()).toEqual([{ city: 'Rome' }]);
});

it('a form is not posted to the address of a plain form that has taken over its element', async () => {
  const note = jane.form({ text: jane.field() });
  const addresses = [];
  const submit = vi.spyOn(HTMLFormElement.prototype, 'submit').mockImplementation(function () {
    addresses.push(this.getAttribute('action'));
  });
  onTestFinished(() => submit.mockRestore());
  function App() {
    const order = useJaneForm(note, { action: '/order' });
    const [isOrder, setOrder] = useState(true);
    return (
      <>
        <Press onClick={() => setOrder(!isOrder)}>Switch</Press>
        {isOrder ? (
          <form {...order.formProps}>
            <Field field={order.fields.text} />
          </form>
        ) : (
          <form action="/coupon" method="post">
            <input name="code" />
          </form>
        )}
        <Press onClick={() => order.submit()}>Order</Press>
      </>
    );
  }
  render(<App />);
  await user.fill(box('Text'), 'Two chairs');
  await user.click(button('Switch'));
  await user.click(button('Order'));
  await pause();
  expect(addresses).toEqual(['/order']);
});

it('a checkbox field in a hidden input keeps its default through hydration', async () => {
  const lead = jane.form({ isPublic: jane.checkbox() });
  const onSubmit = vi.fn();
  function App() {
    const form = useJaneForm(lead, { onSubmit, defaultValues: { isPublic: true } });
    return (
      <Form form={form}>
        <Field field={form.fields.isPublic} type="hidden" />
      </Form>
    );
  }
  await hydrate(<App />);
  await user.click(button('Send'));
  expect(onSubmit.mock.calls).toEqual([[{ isPublic: true }]]);
});

it("a hidden input sends the browser's default where the server had another", async () => {
  const lead = jane.form({ zone: jane.field() });
  const onSubmit = vi.fn();
  function App({ zone }) {
    const form = useJaneForm(lead, { onSubmit, defaultValues: { zone } });
    return (
      <Form form={form}>
        <Field field={form.fields.zone} type="hidden" />
      </Form>
    );
  }
  await hydrate(<App zone="UTC" />, <App zone="Europe/Oslo" />);
  await user.click(button('Send'));
  expect(onSubmit.mock.calls).toEqual([[{ zone: 'Europe/Oslo' }]]);
});

it('a hidden input that hydrates late sends what code last filled in', async () => {
  const page = jane.form({ id: jane.field() });
  const onSubmit = vi.fn();
  const seen = vi.fn();
  let wait, finish;
  const Late = memo(({ field }) => (wait && use(wait), (<Field field={field} type="hidden" />)));
  const Boundary = memo(({ field }) => (
    <Suspense>
      <Late field={field} />
    </Suspense>
  ));
  function App() {
    const form = useJaneForm(page, { onSubmit, defaultValues: { id: 'a' } });
    seen(form);
    return (
      <Form form={form}>
        <Boundary field={form.fields.id} />
      </Form>
    );
  }
  await hydrate(<App />, <App />, () => (wait = new Promise((done) => (finish = done))));
  const [form] = seen.mock.lastCall;
  await act(async () => form.reset({ id: 'b' }));
  await act(async () => form.fill({ id: 'c' }));
  await act(async () => finish());
  await pause();
  await user.click(button('Send'));
  expect(onSubmit.mock.calls).toEqual([[{ id: 'c' }]]);
});

it("what a password manager fills in a box with the app's own ref is sent from a hidden Activity tab", async () => {
  const Own = ({ field }) => <Field field={field} ref={useRef(null)} />;
  const { sent } = renderForm(jane.form({ user: jane.field().nullable() }), {
    view: ({ fields }) => (
      <Tabs keeps>
        <Own field={fields.user} />
      </Tabs>
    ),
  });
  box('User').value = 'ann';
  await user.click(button('Switch'));
  await user.click(button('Send'));
  expect(sent()).toEqual([{ user: 'ann' }]);
});

it('a select with a placeholder and then "Custom" sends the stored text that its box shows', async () => {
  const presets = ['A4', 'A5'];
  function Paper({ field }) {
    const { controlProps, input, setInput } = useJaneField(field);
    return (
      <>
        <select {...controlProps} value={!input || presets.includes(input) ? input : 'Custom'}>
          <option value="" disabled>
            Choose…
          </option>
          {optionsOf(['Custom', ...presets])}
        </select>
        <input aria-label="Paper" value={input} onChange={({ target }) => setInput(target.value)} />
      </>
    );
  }
  const { sent } = renderForm(jane.form({ paper: jane.field() }), {
    defaultValues: { paper: 'Letter' },
    view: ({ fields }) => <Paper field={fields.paper} />,
  });
  await user.click(button('Send'));
  expect(sent()).toEqual([{ paper: 'Letter' }]);
});

it("a field keeps its choice when its select passes to a field with the app's own ref", async () => {
  function Pick({ field, options, own }) {
    const { inputProps } = useJaneField(field);
    return (
      <select aria-label="Pick" {...inputProps} {...own}>
        {optionsOf(options)}
      </select>
    );
  }
  function Steps({ fields }) {
    const [isFirst, setFirst] = useState(true);
    const ref = useRef(null);
    return (
      <>
        <Press onClick={() => setFirst(!isFirst)}>Switch</Press>
        {isFirst ? (
          <Pick field={fields.city} options={['', 'Oslo', 'Rome']} />
        ) : (
          <Pick field={fields.room} options={['Single', 'Double']} own={{ ref }} />
        )}
      </>
    );
  }
  const { sent } = renderForm(jane.form({ city: jane.field(), room: jane.field() }), {
    defaultValues: { room: 'Double' },
    view: ({ fields }) => <Steps fields={fields} />,
  });
  await user.selectOptions(box('Pick'), 'Rome');
  await user.click(button('Switch'));
  await user.click(button('Send'));
  expect(sent()).toEqual([{ city: 'Rome', room: 'Double' }]);
});

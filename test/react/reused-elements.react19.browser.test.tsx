import { act, render } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneField, useJaneForm, useJaneList } from 'jane-forms/react';
import { Activity, useEffect, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, it, onTestFinished, vi } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { box, button, Field, Form, pause, posted, renderForm, Select } from './fields.js';
import { IdRows, named, Press, Tabs } from './tabs.js';

it("a form keeps its choice when its select passes to another form's field of that name", async () => {
  const address = jane.form({ country: jane.choice(['US', 'CA']), region: jane.field().nullable() });
  const regions = { US: ['', 'Ohio', 'Utah'], CA: ['', 'Quebec', 'Yukon'] };
  function Address({ form }) {
    const { input } = useJaneField(form.fields.country);
    return (
      <Form form={form}>
        <Select field={form.fields.country} options={['US', 'CA']} />
        <Select field={form.fields.region} options={regions[input]} />
      </Form>
    );
  }
  const onSubmit = vi.fn();
  function App() {
    const billing = useJaneForm(address, { defaultValues: { country: 'US' }, onSubmit });
    const shipping = useJaneForm(address, { defaultValues: { country: 'CA', region: 'Yukon' } });
    const [isBilling, setBilling] = useState(true);
    return (
      <>
        <Press onClick={() => setBilling(!isBilling)}>Switch</Press>
        {isBilling ? <Address form={billing} /> : <Address form={shipping} />}
      </>
    );
  }
  render(<App />);
  await user.selectOptions(box('Region'), 'Utah');
  await user.click(button('Switch'));
  await user.click(button('Switch'));
  await user.click(button('Send'));
  expect(onSubmit.mock.calls).toEqual([[{ country: 'US', region: 'Utah' }]]);
});

it('a form is not posted with the id of the form that has taken over its element', async () => {
  const note = jane.form({ text: jane.field() });
  const action = vi.fn();
  const Editor = ({ form, id }) => (
    <Form form={form}>
      <input type="hidden" name="id" value={id} />
      <Field field={form.fields.text} />
    </Form>
  );
  function App() {
    const home = useJaneForm(note, { defaultValues: { text: 'Home' }, action });
    const work = useJaneForm(note, { defaultValues: { text: 'Work' }, action });
    const [isHome, setHome] = useState(true);
    return (
      <>
        <Press onClick={() => setHome(!isHome)}>Switch</Press>
        {isHome ? <Editor form={home} id="home" /> : <Editor form={work} id="work" />}
        <Press onClick={() => home.save()}>Save home</Press>
      </>
    );
  }
  render(<App />);
  await user.fill(box('Text'), 'New home');
  await user.click(button('Switch'));
  await user.click(button('Save home'));
  await pause();
  expect(posted(action)).toEqual([{ text: 'New home' }]);
});

it('a form is not posted to the address of the form that has taken over its element', async () => {
  const note = jane.form({ text: jane.field() });
  const addresses = [];
  const submit = vi.spyOn(HTMLFormElement.prototype, 'submit').mockImplementation(function () {
    addresses.push(this.getAttribute('action'));
  });
  onTestFinished(() => submit.mockRestore());
  const Editor = ({ form }) => (
    <Form form={form}>
      <Field field={form.fields.text} />
    </Form>
  );
  function App() {
    const order = useJaneForm(note, { action: '/order' });
    const coupon = useJaneForm(note, { action: '/coupon' });
    const [isOrder, setOrder] = useState(true);
    return (
      <>
        <Press onClick={() => setOrder(!isOrder)}>Switch</Press>
        {isOrder ? <Editor form={order} /> : <Editor form={coupon} />}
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

it("what a script puts in a hidden input with the app's own id is sent from a hidden Activity tab", async () => {
  const { sent } = renderForm(jane.form({ upload: jane.field().nullable() }), {
    view: ({ fields }) => (
      <Tabs keeps>
        <Field field={fields.upload} type="hidden" id="upload" />
      </Tabs>
    ),
  });
  await user.click(button('Switch'));
  await pause();
  document.getElementById('upload').value = 'file-42';
  await pause();
  await user.click(button('Send'));
  expect(sent()).toEqual([{ upload: 'file-42' }]);
});

it('what a script puts in a hidden input before hydration is sent', async () => {
  const lead = jane.form({ campaign: jane.field().nullable() });
  const onSubmit = vi.fn();
  function App() {
    const form = useJaneForm(lead, { onSubmit });
    return (
      <Form form={form}>
        <Field field={form.fields.campaign} type="hidden" />
      </Form>
    );
  }
  const host = document.body.appendChild(document.createElement('div'));
  host.innerHTML = renderToString(<App />);
  named('campaign').value = 'spring';
  const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
  const root = await act(async () => hydrateRoot(host, <App />));
  onTestFinished(() => (act(() => root.unmount()), host.remove(), quiet.mockRestore()));
  await user.click(button('Send'));
  expect(onSubmit.mock.calls).toEqual([[{ campaign: 'spring' }]]);
});

it("a kit's select sends what it shows though another field's box has its old text", async () => {
  function Rooms({ fields }) {
    const { input } = useJaneField(fields.hotel);
    const { controlProps } = useJaneField(fields.rooms);
    return (
      <select aria-label="Rooms" {...controlProps}>
        {(input === 'large' ? [1, 2, 3, 4] : [1, 2]).map((one) => (
          <option key={one}>{one}</option>
        ))}
      </select>
    );
  }
  const count = jane.field().parse('integer');
  const { sent } = renderForm(
    jane.form({ hotel: jane.choice(['large', 'small']), rooms: count, nights: count }),
    {
      defaultValues: { hotel: 'large', rooms: 4, nights: 4 },
      view: ({ fields }) => (
        <>
          <Select field={fields.hotel} options={['large', 'small']} />
          <Rooms fields={fields} />
          <Field field={fields.nights} />
        </>
      ),
    },
  );
  await user.selectOptions(box('Hotel'), 'small');
  expect(box('Rooms').value).toBe('1');
  await user.click(button('Send'));
  expect(sent()).toEqual([{ hotel: 'small', rooms: 1, nights: 4 }]);
});

it('a select whose first option is "Custom" sends what was typed in its two boxes', async () => {
  const presets = ['800x600', '1024x768'];
  function Size({ field }) {
    const { controlProps, input, setInput } = useJaneField(field);
    const [width = '', height = ''] = input.split('x');
    return (
      <>
        <select aria-label="Size" {...controlProps} value={presets.includes(input) ? input : 'Custom'}>
          {['Custom', ...presets].map((one) => (
            <option key={one}>{one}</option>
          ))}
        </select>
        <input
          aria-label="Width"
          value={width}
          onChange={({ target }) => setInput(`${target.value}x${height}`)}
        />
        <input
          aria-label="Height"
          value={height}
          onChange={({ target }) => setInput(`${width}x${target.value}`)}
        />
      </>
    );
  }
  const { sent } = renderForm(jane.form({ size: jane.field() }), {
    defaultValues: { size: '800x600' },
    view: ({ fields }) => <Size field={fields.size} />,
  });
  await user.fill(box('Width'), '900');
  await user.click(button('Send'));
  expect(sent()).toEqual([{ size: '900x600' }]);
});

it('an unopened Activity tab does not bring back text that code has cleared', async () => {
  const { sent, form, update } = renderForm(
    jane.form({ name: jane.field(), coupon: jane.field().nullable() }),
    {
      view: ({ fields }) => (
        <>
          <Field field={fields.name} />
          <Activity mode="hidden">
            <Field field={fields.coupon} />
          </Activity>
          <Press onClick={() => fields.coupon.fill('SPRING')}>Apply</Press>
          <Press onClick={() => fields.coupon.fill('')}>Take off</Press>
        </>
      ),
    },
  );
  await pause();
  await user.click(button('Send'));
  await user.fill(box('Name'), 'Ann');
  await user.click(button('Apply'));
  update();
  await pause();
  await user.click(button('Take off'));
  expect(form().fields.coupon.getState().input).toBe('');
  await user.click(button('Send'));
  expect(sent()).toEqual([{ name: 'Ann', coupon: null }]);
});

it("a kit's date box that has passed to another field can be cleared", async () => {
  const day = jane.field().parse('isoDate').nullable();
  function Steps({ fields }) {
    const [isFirst, setFirst] = useState(true);
    const { controlProps } = useJaneField(isFirst ? fields.start : fields.end);
    return (
      <>
        <Press onClick={() => setFirst(!isFirst)}>Switch</Press>
        <input aria-label="Day" type="date" {...controlProps} />
      </>
    );
  }
  const { sent } = renderForm(jane.form({ start: day, end: day }), {
    defaultValues: { start: '2024-05-03', end: '2024-06-04' },
    view: ({ fields }) => <Steps fields={fields} />,
  });
  box('Day').focus();
  await user.keyboard('{Backspace}');
  await user.click(document.body);
  box('Day').focus();
  await user.keyboard('07');
  await user.click(button('Switch'));
  box('Day').focus();
  await user.keyboard('{Backspace}{ArrowRight}{Backspace}{ArrowRight}{Backspace}');
  expect([box('Day').value, box('Day').validity.badInput]).toEqual(['', false]);
  await user.click(button('Send'));
  expect(sent().map(({ end }) => end)).toEqual([null]);
});

it("a removed row's id is not posted with the next when a summary saves before a hidden tab has rendered", async () => {
  const n = 60;
  const name = jane.field();
  const party = jane.form({ guests: jane.list(jane.group({ name })) });
  function Summary({ form }) {
    const { rows, remove } = useJaneList(form.fields.guests);
    const { save } = form;
    useEffect(() => void (rows.length < n && save()), [rows.length, save]);
    return <Press onClick={() => remove(0)}>Remove</Press>;
  }
  const action = vi.fn();
  renderForm(party, {
    action,
    defaultValues: { guests: Array.from({ length: n }, (_, at) => ({ name: `G${at}` })) },
    view: (form) => (
      <>
        <Tabs keeps>
          <IdRows field={form.fields.guests} />
        </Tabs>
        <Summary form={form} />
      </>
    ),
  });
  await user.click(button('Switch'));
  await pause();
  await user.click(button('Remove'));
  await vi.waitFor(() => expect(action).toHaveBeenCalled());
  expect(posted(action)[0]).toMatchObject({ 'guests[0].id': 'id-G1', 'guests[0].name': 'G1' });
});

it("a hidden input with the app's own id keeps its text when a review step shows the field", async () => {
  const Review = ({ field }) => <output>{useJaneField(field).input}</output>;
  function Steps({ fields }) {
    const [isReview, setReview] = useState(false);
    return (
      <>
        <Activity mode={isReview ? 'hidden' : 'visible'}>
          <Field field={fields.upload} type="hidden" id="upload" />
          <Press onClick={() => fields.upload.setInput('file-42')}>Attach</Press>
        </Activity>
        {isReview && <Review field={fields.upload} />}
        <Press onClick={() => setReview(true)}>Next</Press>
      </>
    );
  }
  const { sent } = renderForm(jane.form({ upload: jane.field().nullable() }), {
    view: ({ fields }) => <Steps fields={fields} />,
  });
  await user.click(button('Attach'));
  await user.click(button('Next'));
  await pause();
  await user.click(button('Send'));
  expect(sent()).toEqual([{ upload: 'file-42' }]);
});

it('a box followed by a select of presets keeps its text once its tab is closed', async () => {
  const presets = ['A4', 'A5'];
  function Paper({ field }) {
    const { controlProps, input, setInput } = useJaneField(field);
    return (
      <>
        <input aria-label="Paper" value={input} onChange={({ target }) => setInput(target.value)} />
        <select aria-label="Preset" {...controlProps} value={presets.includes(input) ? input : 'Custom'}>
          {['Custom', ...presets].map((one) => (
            <option key={one}>{one}</option>
          ))}
        </select>
      </>
    );
  }
  const { sent } = renderForm(jane.form({ paper: jane.field() }), {
    defaultValues: { paper: 'A4' },
    view: ({ fields }) => (
      <Tabs>
        <Paper field={fields.paper} />
      </Tabs>
    ),
  });
  await user.fill(box('Paper'), 'Letter');
  await user.click(button('Switch'));
  await user.click(button('Send'));
  expect(sent()).toEqual([{ paper: 'Letter' }]);
});

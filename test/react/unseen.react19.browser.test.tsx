import * as RadixSelect from '@radix-ui/react-select';
import { act, render } from '@testing-library/react';
import { userEvent as user } from 'vitest/browser';
import { jane } from 'jane-forms';
import { useJaneField, useJaneForm, useJaneList } from 'jane-forms/react';
import { Activity, StrictMode, Suspense, use, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { box, button, Field, Form, Options, pause, renderForm, Select } from './fields.js';

describe('inputProps on a hidden input', () => {
  const contact = jane.form({ id: jane.field().optional(), name: jane.field() });
  function Hidden({ field }) {
    return <input {...useJaneField(field).inputProps} type="hidden" />;
  }
  const view = ({ fields }) => (
    <>
      <Hidden field={fields.id} />
      <Field field={fields.name} />
    </>
  );

  it("sends the next record's id after a new resetKey", async () => {
    const { update, sent } = renderForm(contact, {
      view,
      resetKey: 1,
      defaultValues: { id: '1', name: 'Ann' },
    });
    update({ resetKey: 2, defaultValues: { id: '2', name: 'Bob' } });
    await user.click(button('Send'));
    expect(sent()).toEqual([{ id: '2', name: 'Bob' }]);
  });

  it('sends an id that has loaded late', async () => {
    const { update, sent } = renderForm(contact, { view });
    update({ defaultValues: { id: '2', name: 'Bob' } });
    await pause();
    update({ defaultValues: { id: '2', name: 'Bob' } });
    await user.click(button('Send'));
    expect(sent()).toEqual([{ id: '2', name: 'Bob' }]);
  });

  it('sends what a widget has set', async () => {
    const { form, sent } = renderForm(contact, { view, defaultValues: { id: '1', name: 'Ann' } });
    act(() => form().fields.id.setInput('9'));
    await user.click(button('Send'));
    expect(sent()).toEqual([{ id: '9', name: 'Ann' }]);
  });
});

const SIZES = { shirt: ['S', 'M'], shoes: ['40', '41'] };
const item = jane.form({
  product: jane.choice(['shirt', 'shoes']),
  size: jane
    .choice<string>([])
    .offers('product', (product: string) => SIZES[product])
    .nullable(),
});

describe('a select in a hidden Activity', () => {
  function Size({ field }) {
    const { inputProps, options } = useJaneField(field);
    return (
      <select aria-label="Size" {...inputProps}>
        <option value="" />
        {options.map((one) => (
          <option key={`${one}`}>{one}</option>
        ))}
      </select>
    );
  }
  const view = ({ fields }, { mode = 'visible' }) => (
    <>
      <Select field={fields.product} options={['shirt', 'shoes']} />
      <Activity mode={mode as never}>
        <Size field={fields.size} />
      </Activity>
    </>
  );

  it('keeps an option that was filled in while it was hidden', async () => {
    const { form, update, sent } = renderForm(item, { view, defaultValues: { product: 'shirt', size: 'S' } });
    await act(async () => update({ mode: 'hidden' }));
    await act(async () => form().fill({ product: 'shoes', size: '41' }));
    await pause();
    await user.click(button('Send'));
    expect(sent()).toEqual([{ product: 'shoes', size: '41' }]);
  });

  it("keeps the next record's option", async () => {
    const { update, sent } = renderForm(item, {
      view,
      resetKey: 1,
      defaultValues: { product: 'shirt', size: 'S' },
    });
    await act(async () => update({ mode: 'hidden' }));
    await act(async () =>
      update({ mode: 'hidden', resetKey: 2, defaultValues: { product: 'shoes', size: '41' } }),
    );
    await pause();
    await user.click(button('Send'));
    expect(sent()).toEqual([{ product: 'shoes', size: '41' }]);
  });
});

describe("the docs' Radix Select", () => {
  function RadixField({ field, given = undefined }) {
    const { controlProps, options } = useJaneField<string, string>(field);
    const { name, value, onChange, ...trigger } = controlProps;
    return (
      <RadixSelect.Root name={name} value={value} onValueChange={onChange}>
        <RadixSelect.Trigger {...trigger}>
          <RadixSelect.Value placeholder="Choose…" />
        </RadixSelect.Trigger>
        <RadixSelect.Content position="popper">
          <RadixSelect.Viewport>
            {(given ?? options).map((option) => (
              <RadixSelect.Item key={option} value={option}>
                <RadixSelect.ItemText>{option}</RadixSelect.ItemText>
              </RadixSelect.Item>
            ))}
          </RadixSelect.Viewport>
        </RadixSelect.Content>
      </RadixSelect.Root>
    );
  }
  const view = ({ fields }) => <RadixField field={fields.size} />;
  it.each([
    ['a new resetKey', { resetKey: 1, defaultValues: { product: 'shirt', size: 'S' } }],
    ['late defaults', { resetKey: 2 }],
  ])('keeps an option that comes with its offer, by %s', async (_, first) => {
    const { update, sent } = renderForm(item, { view, ...first });
    await pause();
    await act(async () => update({ resetKey: 2, defaultValues: { product: 'shoes', size: '41' } }));
    await pause();
    await user.click(button('Send'));
    expect(sent()).toEqual([{ product: 'shoes', size: '41' }]);
  });
});

it("keeps what was typed when a button's own function ends while the form is in a hidden Activity", async () => {
  const note = jane.form({ title: jane.field() });
  let finish;
  const preview = () => new Promise<void>((resolve) => (finish = resolve));
  const onSubmit = vi.fn();
  function Editor() {
    const form = useJaneForm(note, { defaultValues: { title: 'Old' }, onSubmit });
    return (
      <Form form={form}>
        <Field field={form.fields.title} />
        <button formAction={preview}>Preview</button>
      </Form>
    );
  }
  const app = (mode) => (
    <Activity mode={mode}>
      <Editor />
    </Activity>
  );
  const { rerender } = render(app('visible'), { wrapper: StrictMode });
  await user.fill(box('Title'), 'Typed');
  await user.click(button('Preview'));
  await act(async () => rerender(app('hidden')));
  await act(async () => finish());
  await pause();
  await act(async () => rerender(app('visible')));
  await user.click(button('Send'));
  expect([box('Title').value, onSubmit.mock.calls]).toEqual(['Typed', [[{ title: 'Typed' }]]]);
});

it('a Draft button calls onDraft in a form whose method is dialog', async () => {
  const onDraft = vi.fn();
  const note = jane.form({ title: jane.field() });
  function Editor() {
    const form = useJaneForm(note, { onDraft, onSubmit() {} });
    return (
      <dialog open>
        <Form form={form} method="dialog">
          <Field field={form.fields.title} />
          <button formNoValidate>Draft</button>
        </Form>
      </dialog>
    );
  }
  render(<Editor />);
  await user.fill(box('Title'), 'Typed');
  await user.click(button('Draft'));
  expect(onDraft.mock.calls).toEqual([[{ title: 'Typed' }]]);
});

it('a disabled select that lacks its option is sent as it stands', async () => {
  const task = jane.form({ owner: jane.field().nullable() });
  const { sent } = renderForm(task, {
    defaultValues: { owner: 'ann' },
    view: ({ fields }) => <Select field={fields.owner} disabled options={['Loading…']} />,
  });
  await user.click(button('Send'));
  expect(sent()).toEqual([{ owner: 'ann' }]);
});

it('a select sends the option that it shows after options with index keys have changed in place', async () => {
  const task = jane.form({ owner: jane.field() });
  let setPeople;
  function People() {
    const [people, set] = useState(['Ann', 'Bob', 'Cy']);
    setPeople = set;
    return people.map((name, at) => (
      <option key={at} value={name}>
        {name}
      </option>
    ));
  }
  const { sent } = renderForm(task, {
    view: ({ fields }) => (
      <Field as="select" field={fields.owner}>
        <option value="" />
        <People />
      </Field>
    ),
  });
  await user.selectOptions(box('Owner'), 'Ann');
  await user.click(document.body);
  await act(async () => setPeople(['Cy', 'Bob', 'Ann']));
  await pause();
  const shown = box('Owner').value;
  await user.click(button('Send'));
  expect(sent()).toEqual([{ owner: shown }]);
});

it('a value filled in with no event outlasts the unmounting of its box', async () => {
  const login = jane.form({ name: jane.field().optional() });
  const { update, sent } = renderForm(login, {
    view: ({ fields }, { isClosed }) => isClosed || <Field field={fields.name} />,
  });
  box('Name').value = 'Ada';
  update({ isClosed: true });
  await user.click(button('Send'));
  expect(sent()).toEqual([{ name: 'Ada' }]);
});

it('a textarea whose default has CRLF is no change', async () => {
  const note = jane.form({ body: jane.field() });
  const { form } = renderForm(note, {
    defaultValues: { body: 'a\r\nb' },
    view: ({ fields }) => <Field as="textarea" field={fields.body} />,
  });
  await user.click(button('Send'));
  expect(form().getChanges()).toEqual({});
});

it('radios in a hidden Activity keep their rows when the rows are moved meanwhile', async () => {
  const order = jane.form({ sizes: jane.list(jane.choice(['S', 'M'])) });
  function Rows({ field }) {
    return useJaneList(field).rows.map(({ key, field }) => (
      <Options key={key} field={field} options={['S', 'M']} />
    ));
  }
  const { form, update, sent } = renderForm(order, {
    defaultValues: { sizes: ['S', 'M'] },
    view: ({ fields }, { mode = 'visible' }) => (
      <Activity mode={mode as never}>
        <Rows field={fields.sizes} />
      </Activity>
    ),
  });
  await act(async () => update({ mode: 'hidden' }));
  await act(async () => form().fields.sizes.move(0, 1));
  await user.click(button('Send'));
  await pause();
  await user.click(button('Send'));
  await act(async () => update({}));
  await user.click(button('Send'));
  expect(sent()).toEqual(Array(3).fill({ sizes: ['M', 'S'] }));
});

it("keeps what was typed when a button's own function ends while a Suspense fallback shows", async () => {
  const note = jane.form({ title: jane.field() });
  let finish, load;
  const preview = () => new Promise<void>((resolve) => (finish = resolve));
  const data = new Promise<void>((resolve) => (load = resolve));
  const Panel = ({ isOpen }) => (isOpen && use(data), null);
  function Editor({ isOpen }) {
    const form = useJaneForm(note, { defaultValues: { title: 'Old' } });
    return (
      <Suspense fallback="Loading">
        <Form form={form}>
          <Field field={form.fields.title} />
          <button formAction={preview}>Preview</button>
        </Form>
        <Panel isOpen={isOpen} />
      </Suspense>
    );
  }
  const { rerender } = render(<Editor isOpen={false} />, { wrapper: StrictMode });
  await user.fill(box('Title'), 'Typed');
  await user.click(button('Preview'));
  await act(async () => rerender(<Editor isOpen />));
  await act(async () => finish());
  await act(async () => load());
  await pause();
  expect(box('Title')).toHaveValue('Typed');
});

describe('a control whose limits change after it was edited, while it has the focus', () => {
  it('a slider sends what it shows', async () => {
    const order = jane.form({ seats: jane.field().parse('integer') });
    const { update, sent } = renderForm(order, {
      defaultValues: { seats: 7 },
      view: ({ fields }, { max = 10 }) => <Field field={fields.seats} type="range" max={max} />,
    });
    act(() => box('Seats').focus());
    await user.keyboard('{ArrowRight}{ArrowRight}');
    update({ max: 5 });
    const shown = Number(box('Seats').value);
    await user.keyboard('{Enter}');
    expect(sent()).toEqual([{ seats: shown }]);
  });

  it('a select of a text field does not send an option that has gone', async () => {
    const visit = jane.form({ slot: jane.field().nullable() });
    const { update, sent, form } = renderForm(visit, {
      view: ({ fields }, { slots = ['', '9', '10', '11'] }) => <Select field={fields.slot} options={slots} />,
    });
    act(() => box('Slot').focus());
    await user.keyboard('{ArrowDown}{ArrowDown}');
    update({ slots: ['', '9', '11'] });
    await pause();
    expect(box('Slot').value).toBe('');
    await act(() => form().save());
    expect(sent()).toEqual([{ slot: null }]);
  });
});

describe('a field alone, joined to a form by the form attribute', () => {
  it('follows a reset of that form', async () => {
    function Search() {
      const { inputProps, input } = useJaneField(jane.field(), { name: 'q' });
      return (
        <>
          <form id="search">
            <button type="reset">Clear</button>
          </form>
          <input aria-label="Query" {...inputProps} form="search" />
          <output aria-label="State">{input}</output>
        </>
      );
    }
    render(<Search />, { wrapper: StrictMode });
    await user.type(box('Query'), 'cats');
    await user.click(button('Clear'));
    await pause();
    expect([box('Query').value, box('State').textContent]).toEqual(['', '']);
  });
});

import { act, render } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane, noUnknownFields, toReply } from 'jane-forms';
import { JaneControl, useJaneForm, useJaneList } from 'jane-forms/react';
import { useActionState } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { box, button, Field, Form, Options, renderForm, REQUIRED, slowCheck } from './fields.js';

const order = jane.form(
  {
    note: jane.field().nullable(),
    size: jane.choice(['s', 'l']),
    boxes: jane
      .choice([])
      .offers('size', (size) => (size === 'l' ? [1, 2] : [1]))
      .default(1),
    payments: jane
      .list(
        jane.variant('by', {
          card: { ref: jane.field(), pin: jane.field().secret() },
          bank: { ref: jane.field() },
          cash: {},
        }),
      )
      .uniqueBy('ref', 'Twice.'),
  },
  { rules: [noUnknownFields()] },
);

function Payments({ list }) {
  return useJaneList(list).rows.map(({ key, field }, at) => (
    <JaneControl key={key} field={field.by}>
      {({ value }) =>
        Object.entries({ by: field.by, ...field[value] }).map(([name, one]) => (
          <Field key={name} field={one} label={`${name} ${at}`} />
        ))
      }
    </JaneControl>
  ));
}

const view = ({ fields }) => (
  <>
    <Field field={fields.note} />
    <Options field={fields.size} options={['s', 'l']} />
    <JaneControl field={fields.boxes}>
      {({ options }) => <Options field={fields.boxes} options={options} />}
    </JaneControl>
    <Payments list={fields.payments} />
    <button formNoValidate>Draft</button>
  </>
);

const payments = [{ by: 'card', ref: '1', pin: 'hunter2' }, { by: 'bank', ref: '2' }, { by: 'cash' }];

describe('an action', () => {
  const defaultValues = { size: 'l', payments };

  it('gets only the chosen branches, and the server makes of them what the page did', async () => {
    const action = vi.fn(async () => {});
    const { form, sent } = renderForm(order, { view, action, defaultValues });
    act(() => form().fields.payments.update(0, { by: 'bank', ref: '3' }));
    await user.click(button('Send'));
    const [data] = action.mock.lastCall;
    expect([...data.keys()].filter((name) => name.startsWith('payments')).join(' ')).toBe(
      'payments[0].by payments[0].ref payments[1].by payments[1].ref payments[2].by',
    );
    expect(order.check(data).value).toStrictEqual(sent()[0]);
  });

  it('is what save and a draft call, and onDraft is not', async () => {
    const [action, onDraft] = [vi.fn(async () => {}), vi.fn()];
    const { form } = renderForm(order, { view, action, onDraft, defaultValues });
    expect(await act(() => form().save())).toBe(true);
    await user.click(button('Draft'));
    expect([action.mock.calls.length, onDraft.mock.calls.length]).toEqual([2, 0]);
  });
});

it("a press on the next record is posted while the last record's action runs, and both settle", async () => {
  const server = slowCheck();
  const seen = vi.fn();
  function App({ id }) {
    const [, action] = useActionState((_, data) => server.check(data.get('note'), {}), null);
    seen(useJaneForm(order, { action, resetKey: id, defaultValues: { note: id, size: 's' } }));
  }
  const { rerender } = render(<App id="a" />);
  const results = [];
  const submit = () => act(async () => void results.push(seen.mock.lastCall[0].submit()));
  await submit();
  rerender(<App id="b" />);
  await submit();
  for (const at of [0, 1]) await act(async () => server.calls[at].answer(null));
  expect([server.asked(), (await Promise.all(results))[1]]).toEqual([['a', 'b'], true]);
});

describe('with JavaScript off', () => {
  function Page(options) {
    const form = useJaneForm(order, options);
    return <Form form={form}>{view(form)}</Form>;
  }

  /** Shows the server's HTML, and gives the function that posts it and shows the answer. */
  function open(defaultValues) {
    const show = (lastResult) =>
      (document.body.innerHTML = renderToString(
        <Page defaultValues={defaultValues} lastResult={lastResult} />,
      ));
    show();
    return async () => show(toReply(await order.run(new FormData(document.forms[0]))));
  }

  it('a refused post comes back with its branches, its repeats and its offered option, and no secret', async () => {
    const post = open({ note: 'Old', size: 'l', payments });
    await user.clear(box('Note'));
    await user.click(box('2'));
    await user.type(box('pin 0'), 'hunter2');
    box('ref 1').value = '1';
    box('by 2').value = 'bank';
    expect(await post()).not.toContain('hunter2');
    expect(box('Note')).toHaveValue('');
    expect(box('2')).toBeChecked();
    expect(box('ref 1')).toHaveAccessibleDescription('Twice.');
    expect(box('ref 2')).toHaveAccessibleDescription(REQUIRED);
  });

  it('an option that is no longer on offer comes back with its message', async () => {
    const post = open({ size: 'l', boxes: 2 });
    await user.click(box('s'));
    await post();
    expect(box('1')).toHaveAccessibleDescription('Choose one of the options.');
  });
});

import { act, render } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneField } from 'jane-forms/react';
import { useRef } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, it } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { box, button, Field, Options, renderForm } from './fields.js';

const amount = jane.field().parse('numeric').nullable();

describe("a box with the app's own ref keeps what is typed", () => {
  const Own = (props) => <Field {...props} ref={useRef(null)} />;
  const cases = [
    ['a number', jane.field().parse('numericString'), {}, undefined, '-1.05', -1.05],
    ['a German number', amount, { type: 'number' }, undefined, '1.05', 1.05],
    ['a day', jane.field().parse('isoDate'), {}, undefined, '05032024', new Date('2024-05-03')],
    [
      'a day over a stored one',
      jane.field().parse('isoDate'),
      {},
      '2020-01-01',
      '05032024',
      new Date('2024-05-03'),
    ],
    [
      'a day with a part cleared',
      jane.field().parse('isoDate'),
      {},
      '2020-01-01',
      '{Backspace}05',
      new Date('2020-05-01'),
    ],
    [
      'an email',
      jane.field(),
      { type: 'email' },
      undefined,
      'ab@c.de{ArrowLeft}{ArrowLeft}{ArrowLeft}xy',
      'ab@cxy.de',
    ],
    [
      'an email with a stray space',
      jane.field(),
      { type: 'email' },
      undefined,
      'ab c{Backspace}{Backspace}@c.de',
      'ab@c.de',
    ],
    [
      'an email with an umlaut',
      jane.field(),
      { type: 'email' },
      undefined,
      'a@müller.de',
      'a@xn--mller-kva.de',
    ],
    ['lines', jane.field(), { as: 'textarea' }, 'x', 'a{Enter}b', 'a\nbx'],
  ];
  for (const [name, field, own, value, keys, expected] of cases)
    for (const [which, Box] of [
      ['own', Own],
      ['our', Field],
    ])
      it(`${name} with ${which} ref`, async () => {
        const { sent } = renderForm(jane.form({ value: field }), {
          locale: name.includes('German') ? 'de' : undefined,
          defaultValues: { value },
          view: ({ fields }) => <Box field={fields.value} {...own} />,
        });
        await user.tab();
        box('Value').focus();
        await user.keyboard(keys);
        await user.click(button('Send'));
        expect(sent()).toEqual([{ value: expected }]);
      });
});

it("radios, checkboxes and a select with the app's own ref follow clicks, a reset and the next record", async () => {
  const ref = () => {};
  const definition = jane.form({
    plan: jane.choice(['Free', 'Pro']),
    tags: jane.choices(['a', 'b']),
    size: jane.choice(['S', 'M']),
    news: jane.checkbox(),
  });
  const view = ({ fields }) => (
    <>
      <Options field={fields.plan} options={['Free', 'Pro']} ref={ref} />
      <Options field={fields.tags} options={['a', 'b']} ref={ref} />
      <Field field={fields.size} as="select" ref={ref}>
        <option>S</option>
        <option>M</option>
      </Field>
      <Field field={fields.news} ref={ref} />
    </>
  );
  const first = { plan: 'Free', tags: ['a'], size: 'S', news: false };
  const next = { plan: 'Pro', tags: ['b'], size: 'M', news: true };
  const { sent, update } = renderForm(definition, { view, defaultValues: first, resetKey: 1 });
  for (const label of ['Pro', 'a', 'b', 'News']) await user.click(box(label));
  await user.selectOptions(box('Size'), 'M');
  for (const name of ['Send', 'Reset', 'Send']) await user.click(button(name));
  update({ defaultValues: next, resetKey: 2 });
  await user.click(button('Send'));
  expect(sent()).toEqual([next, first, next]);
});

it("a field alone, with the app's own id and ref, shows what code writes", async () => {
  const query = jane.field();
  let state;
  function Search() {
    state = useJaneField(query, { name: 'q' });
    return <input aria-label="Query" {...state.inputProps} id="q" ref={useRef(null)} />;
  }
  render(<Search />);
  await user.fill(box('Query'), 'old');
  act(() => state.setInput('new'));
  expect(box('Query').value).toBe('new');
});

it("a box with the app's own id and ref, in a portal, shows the next record's text", async () => {
  function Name({ field }) {
    const ref = useRef(null);
    const input = <input {...useJaneField(field).inputProps} ref={ref} id="name" aria-label="Name" />;
    return createPortal(input, document.body);
  }
  const { update, sent } = renderForm(jane.form({ name: jane.field() }), {
    defaultValues: { name: 'Ada' },
    resetKey: 1,
    view: ({ fields }) => <Name field={fields.name} />,
  });
  await user.type(box('Name'), '!');
  update({ defaultValues: { name: 'Grace' }, resetKey: 2 });
  await user.click(button('Send'));
  expect([box('Name').value, sent()]).toEqual(['Grace', [{ name: 'Grace' }]]);
});

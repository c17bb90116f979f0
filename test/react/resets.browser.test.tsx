import { render } from '@testing-library/react';
import { userEvent as user } from 'vitest/browser';
import { jane } from 'jane-forms';
import { JaneControl, useJaneField } from 'jane-forms/react';
import { StrictMode } from 'react';
import { describe, expect, it } from 'vitest';
import { box, button, Field, pause, renderForm } from './fields.js';

const contact = jane.form({ name: jane.field().optional(), phone: jane.field().optional() });

describe.each([
  ['inputProps', ({ inputProps }) => inputProps],
  ['controlProps', ({ controlProps }) => controlProps],
  [
    'a kit that passes on only the value',
    ({ controlProps }) => ({
      ...controlProps,
      onChange: ({ target }) => controlProps.onChange(target.value),
    }),
  ],
])('after a new resetKey, a box with %s', (_, propsOf) => {
  const view = ({ fields }) =>
    Object.entries(fields).map(([key, field]) => (
      <JaneControl key={key} field={field}>
        {(state) => <input aria-label={state.label} {...propsOf(state)} />}
      </JaneControl>
    ));
  const undo = (times = 1) => user.keyboard(`{Control>}${'z'.repeat(times)}{/Control}`);

  async function switchRecords() {
    const { update, form } = renderForm(contact, { view, resetKey: 1, defaultValues: { phone: '111' } });
    await user.tripleClick(box('Phone'));
    await user.keyboard('{Delete}');
    update({ resetKey: 2, defaultValues: {} });
    return () => [box('Phone').value, form().store.getState().input.phone];
  }

  it.each(['Phone', 'Name'])("does not get the last record's text back by an undo in %s", async (label) => {
    const phone = await switchRecords();
    await user.click(box(label));
    await undo();
    expect(phone()).toEqual(['', '']);
  });

  it('can undo and redo what was typed since, and no further', async () => {
    const phone = await switchRecords();
    await user.click(box('Name'));
    await user.click(box('Phone'));
    await user.keyboard('2');
    await undo();
    expect(phone()).toEqual(['', '']);
    await user.keyboard('{Control>}{Shift>}z{/Shift}{/Control}');
    expect(phone()).toEqual(['2', '2']);
    await undo(3);
    expect(phone()).toEqual(['', '']);
  });
});

it('a number box that held half a number is blank, with no message, when it is mounted again', async () => {
  const { update, form } = renderForm(jane.form({ count: jane.field().parse('numericString').optional() }), {
    view: ({ fields }, { isHidden }) => isHidden || <Field field={fields.count} type="number" />,
  });
  await user.type(box('Count'), '12-');
  update();
  expect(box('Count')).toHaveAttribute('aria-invalid');
  update({ isHidden: true });
  update();
  expect(box('Count')).not.toHaveAttribute('aria-invalid');
  expect(form().store.getState().isValid).toBe(true);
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

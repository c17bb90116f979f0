import { act } from '@testing-library/react';
import { userEvent as user } from 'vitest/browser';
import { jane } from 'jane-forms';
import { useJaneField, useJaneList } from 'jane-forms/react';
import { Activity } from 'react';
import { describe, expect, it } from 'vitest';
import { button, Options, pause, renderForm, Select } from './fields.js';
import { item } from './fixtures/item.js';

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

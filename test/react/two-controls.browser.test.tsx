// A field with two controls, at once or one after the other.
import MuiTextField from '@mui/material/TextField';
import { act } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneField } from 'jane-forms/react';
import { useState } from 'react';
import { describe, expect, it } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { box, button, Field, pause, renderForm, Select } from './fields.js';

const send = async () => (await user.click(button('Send')), await pause());

function Mui({ field, label }) {
  const { ref, value, name, onChange, onBlur } = useJaneField(field).controlProps;
  return <MuiTextField {...{ value, name, onChange, onBlur, label }} inputRef={ref} />;
}

describe('a select that leaves the page', () => {
  const address = jane.form({ country: jane.choice(['US', 'CA', 'FR']), region: jane.field().nullable() });
  const REGIONS = { US: ['', 'Ohio', 'Utah'], CA: ['', 'Quebec', 'Yukon'] };
  function Address({ fields, isKeyed = false }) {
    const country = useJaneField(fields.country).value as string;
    const regions = REGIONS[country];
    return (
      <>
        <Select field={fields.country} options={['', 'US', 'CA', 'FR']} />
        {regions ? (
          <Select key={isKeyed ? country : ''} field={fields.region} options={regions} />
        ) : (
          <Field field={fields.region} />
        )}
      </>
    );
  }
  const view = ({ fields }, { isKeyed, isClosed }) =>
    !isClosed && <Address fields={fields} isKeyed={isKeyed} />;
  const ohio = { country: 'US', region: 'Ohio' };
  const brittany = { country: 'FR', region: 'Bretagne' };
  const quebec = { country: 'CA', region: 'Quebec' };

  it("keeps the next record's region when a box takes its place", async () => {
    const { update, form, sent } = renderForm(address, { view, defaultValues: ohio, resetKey: 1 });
    update({ defaultValues: brittany, resetKey: 2 });
    await pause();
    expect.soft(form().getChanges()).toEqual({});
    await send();
    expect(sent()).toEqual([brittany]);
  });
  it('keeps the region of a record that loads late', async () => {
    const { update, sent } = renderForm(address, { view, defaultValues: { country: 'US' } });
    update({ defaultValues: brittany });
    await pause();
    await send();
    expect(sent()).toEqual([brittany]);
  });
  it('keeps a filled region when it is keyed by the country', async () => {
    const { update, form, sent } = renderForm(address, { view, defaultValues: ohio });
    update({ isKeyed: true });
    act(() => form().fill(quebec));
    await pause();
    await send();
    expect(sent()).toEqual([quebec]);
  });
  it('keeps a filled region when the same click closes the step', async () => {
    function Step({ form }) {
      const [isDone, setDone] = useState(false);
      return (
        <>
          {!isDone && <Address fields={form.fields} />}
          <button type="button" onClick={() => (form.fill(quebec), setDone(true))}>
            Use saved address
          </button>
        </>
      );
    }
    const { sent } = renderForm(address, { view: (form) => <Step form={form} />, defaultValues: ohio });
    await user.click(button('Use saved address'));
    await pause();
    await send();
    expect(sent()).toEqual([quebec]);
  });
  it.each([false, true])('keeps the text of its Other box (step closed: %s)', async (isClosed) => {
    const { update, sent } = renderForm(jane.form({ colour: jane.field().nullable() }), {
      view: ({ fields }, later) =>
        !later.isClosed && (
          <>
            <Select field={fields.colour} options={['', 'Red', 'Blue']} />
            <Field field={fields.colour} id="other" aria-label="Other" />
          </>
        ),
    });
    await user.type(box('Other'), 'Purple');
    update({ isClosed });
    await pause();
    await send();
    expect(sent()).toEqual([{ colour: 'Purple' }]);
  });
  it('the same select stays mounted', async () => {
    const { update, sent } = renderForm(address, { view, defaultValues: ohio, resetKey: 1 });
    update({ defaultValues: quebec, resetKey: 2 });
    await pause();
    await send();
    expect(sent()).toEqual([quebec]);
  });
});

describe("a kit's box beside another control of its field", () => {
  const loan = jane.form({ amount: jane.field().parse('numeric') });
  const Plain = ({ field, label }) => (
    <input {...useJaneField(field).inputProps} id="box" aria-label={label} />
  );
  it.each([
    ['inputProps', Plain],
    ['controlProps', Mui],
  ])('%s sends the typed amount, not the step of the slider', async (_, Box) => {
    const { sent } = renderForm(loan, {
      defaultValues: { amount: 5000 },
      view: ({ fields }) => (
        <>
          <Box field={fields.amount} label="Exact" />
          <Field field={fields.amount} type="range" min={0} max={50000} step={1000} />
        </>
      ),
    });
    await user.fill(box('Exact'), '12345');
    await send();
    expect(sent()).toEqual([{ amount: 12345 }]);
  });
  it('sends the text of the Other box beside a select', async () => {
    const { sent } = renderForm(jane.form({ colour: jane.field().nullable() }), {
      view: ({ fields }) => (
        <>
          <Select field={fields.colour} options={['', 'Red', 'Blue']} />
          <Mui field={fields.colour} label="Other" />
        </>
      ),
    });
    await user.type(box('Other'), 'Purple');
    await send();
    expect(sent()).toEqual([{ colour: 'Purple' }]);
  });
});

it('a kit of a date box and a time box keeps the stored time', async () => {
  function When({ field }) {
    const { ref, value, onChange } = useJaneField(field).controlProps;
    const [day = '', time = '00:00'] = (value as string).split('T');
    return (
      <>
        <input
          aria-label="Day"
          type="date"
          ref={ref}
          value={day}
          onChange={(e) => onChange(`${e.target.value}T${time}`)}
        />
        <input
          aria-label="Time"
          type="time"
          value={time}
          onChange={(e) => onChange(`${day}T${e.target.value}`)}
        />
      </>
    );
  }
  const { sent } = renderForm(jane.form({ at: jane.field() }), {
    defaultValues: { at: '2027-05-03T14:30' },
    view: ({ fields }) => <When field={fields.at} />,
  });
  await user.fill(box('Day'), '2027-05-04');
  await send();
  expect(sent()).toEqual([{ at: '2027-05-04T14:30' }]);
});

it("a slider and a box that share one hook's inputProps both show the next record", async () => {
  function Both({ field }) {
    const { inputProps } = useJaneField(field);
    return (
      <>
        <input {...inputProps} aria-label="Exact" />
        <input {...inputProps} id="slider" type="range" step={10} />
      </>
    );
  }
  const { update, sent } = renderForm(jane.form({ amount: jane.field().parse('numeric') }), {
    defaultValues: { amount: 20 },
    resetKey: 1,
    view: ({ fields }) => <Both field={fields.amount} />,
  });
  await user.fill(box('Exact'), '33');
  await send();
  expect(sent()).toEqual([{ amount: 33 }]);
  update({ defaultValues: { amount: 70 }, resetKey: 2 });
  await pause();
  expect((box('Exact') as HTMLInputElement).value).toBe('70');
});

describe('a select whose options load for each country', () => {
  const REGIONS = { US: ['', 'Ohio', 'Utah'], CA: ['', 'Quebec', 'Yukon'] };
  function Region({ fields, loaded, isSpinner }) {
    const country = useJaneField(fields.country).input as string;
    const isLoading = loaded !== country;
    if (isLoading && isSpinner) return <p>Loading…</p>;
    return (
      <Select field={fields.region} disabled={isLoading} options={isLoading ? [''] : REGIONS[country]} />
    );
  }
  it.each([
    ['it is disabled', false],
    ['a spinner stands in', true],
  ])("keeps the next record's region when %s", async (_, isSpinner) => {
    const { update, sent } = renderForm(
      jane.form({ country: jane.field(), region: jane.field().nullable() }),
      {
        defaultValues: { country: 'US', region: 'Ohio' },
        resetKey: 1,
        view: ({ fields }, { loaded = 'US' }) => <Region {...{ fields, loaded, isSpinner }} />,
      },
    );
    const next = { defaultValues: { country: 'CA', region: 'Quebec' }, resetKey: 2 };
    update(next);
    await pause();
    update({ ...next, loaded: 'CA' });
    await pause();
    await send();
    expect(sent()).toEqual([next.defaultValues]);
  });
});

it('sends the typed amount when the box and the slider both have controlProps', async () => {
  const Slider = ({ field }) => (
    <input {...useJaneField(field).controlProps} type="range" min={0} max={50000} step={1000} />
  );
  const { sent } = renderForm(jane.form({ amount: jane.field().parse('numeric') }), {
    view: ({ fields }) => (
      <>
        <Mui field={fields.amount} label="Exact" />
        <Slider field={fields.amount} />
      </>
    ),
  });
  await user.fill(box('Exact'), '12345');
  await send();
  expect(sent()).toEqual([{ amount: 12345 }]);
});

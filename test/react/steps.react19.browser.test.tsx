import { jane } from 'jane-forms';
import { useJaneField, useJaneList } from 'jane-forms/react';
import { Activity, useRef, useState } from 'react';
import { expect, it, vi } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { box, button, Field, pause, posted, renderForm, Select } from './fields.js';
import { party } from './guests.js';
import { IdRows, Steps } from './tabs.js';

it("a select that passes to the next step's field leaves the first field its choice", async () => {
  const shirt = jane.form({
    size: jane.choice(['S', 'M']).nullable(),
    colour: jane.choice(['red', 'blue']).nullable(),
  });
  const { sent } = renderForm(shirt, {
    view: ({ fields }) => (
      <Steps>
        {(isFirst) =>
          isFirst ? (
            <Select field={fields.size} options={['', 'S', 'M']} />
          ) : (
            <Select field={fields.colour} options={['', 'red', 'blue']} />
          )
        }
      </Steps>
    ),
  });
  await user.selectOptions(box('Size'), 'M');
  await user.click(button('Switch'));
  await user.selectOptions(box('Colour'), 'blue');
  await user.click(button('Send'));
  expect(sent()).toEqual([{ size: 'M', colour: 'blue' }]);
});

const REGIONS = { US: ['Ohio', 'Utah'], CA: ['Quebec', 'Yukon'] };
const address = jane.group({ country: jane.choice(['US', 'CA']), region: jane.field().nullable() });

it("opening another row in an editor does not give the last row one of that row's options", async () => {
  function Editor({ field }) {
    const { input } = useJaneField(field.country);
    return (
      <select aria-label="Region" {...useJaneField(field.region).controlProps}>
        {REGIONS[input].map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
    );
  }
  function Offices({ field }) {
    const { rows } = useJaneList(field);
    return <Steps>{(isFirst) => <Editor field={rows[isFirst ? 0 : 1].field} />}</Steps>;
  }
  const offices = [
    { country: 'US', region: 'Utah' },
    { country: 'CA', region: 'Yukon' },
  ];
  const { sent } = renderForm(jane.form({ offices: jane.list(address) }), {
    defaultValues: { offices },
    view: ({ fields }) => <Offices field={fields.offices} />,
  });
  await user.click(button('Switch'));
  await user.click(button('Send'));
  expect(sent()).toEqual([{ offices }]);
});

const contact = jane.form({ id: jane.field().nullable(), name: jane.field() });
const HiddenId = ({ field }) => <input {...useJaneField(field).inputProps} type="hidden" />;

it("a hidden input in a closed Activity tab sends the open record's id, not the first record's", async () => {
  const { sent, update } = renderForm(contact, {
    defaultValues: { id: '1', name: 'Ann' },
    resetKey: '1',
    view: ({ fields }) => (
      <>
        <Field field={fields.name} />
        <Steps>
          {(isFirst) => (
            <Activity mode={isFirst ? 'visible' : 'hidden'}>
              <HiddenId field={fields.id} />
            </Activity>
          )}
        </Steps>
      </>
    ),
  });
  const next = { defaultValues: { id: '2', name: 'Bob' }, resetKey: '2' };
  update(next);
  await user.click(button('Switch'));
  update(next);
  await pause();
  await user.click(button('Send'));
  expect(sent()).toEqual([{ id: '2', name: 'Bob' }]);
});

it("a hidden input in an Activity tab that was never opened sends the open record's id", async () => {
  const { sent, update } = renderForm(contact, {
    defaultValues: { id: '1', name: 'Ann' },
    resetKey: '1',
    view: ({ fields }) => (
      <>
        <Field field={fields.name} />
        <Activity mode="hidden">
          <HiddenId field={fields.id} />
        </Activity>
      </>
    ),
  });
  await pause();
  update({ defaultValues: { id: '2', name: 'Bob' }, resetKey: '2' });
  await pause();
  await user.click(button('Send'));
  await pause();
  await user.click(button('Send'));
  const bob = { id: '2', name: 'Bob' };
  expect(sent()).toEqual([bob, bob]);
});

it('what a script puts in a hidden input is kept when the same click has set state first', async () => {
  function Picker({ field }) {
    const [label, setLabel] = useState('Nobody');
    const hidden = useRef(null);
    return (
      <>
        <input {...useJaneField(field).inputProps} type="hidden" ref={hidden} />
        <output>{label}</output>
        <button type="button" onClick={() => (setLabel('Gus'), (hidden.current.value = '7'))}>
          Pick
        </button>
      </>
    );
  }
  const { sent } = renderForm(contact, {
    defaultValues: { id: '1', name: 'Ann' },
    view: ({ fields }) => <Picker field={fields.id} />,
  });
  await user.click(button('Pick'));
  await user.click(button('Send'));
  expect(sent()).toEqual([{ id: '7', name: 'Ann' }]);
});

it('a row that is removed and saved at once does not leave its id to the next row in a closed Activity tab', async () => {
  const action = vi.fn();
  renderForm(party, {
    action,
    defaultValues: { guests: [{ name: 'Ann' }, { name: 'Bob' }] },
    view: ({ fields, save }) => (
      <Steps>
        {(isFirst) => (
          <>
            <Activity mode={isFirst ? 'visible' : 'hidden'}>
              <IdRows field={fields.guests} />
            </Activity>
            <button type="button" onClick={() => (fields.guests.remove(0), save())}>
              Remove Ann
            </button>
          </>
        )}
      </Steps>
    ),
  });
  await user.click(button('Switch'));
  await pause();
  await user.click(button('Remove Ann'));
  await pause();
  expect(posted(action)).toEqual([{ 'guests[0].id': 'id-Bob', 'guests[0].name': 'Bob' }]);
});

it('a slider on a tab that was only looked at leaves the form clean', async () => {
  const { form } = renderForm(jane.form({ score: jane.field().parse('numeric').nullable() }), {
    defaultValues: { score: 33 },
    view: ({ fields }) => (
      <Steps>{(isFirst) => isFirst && <Field field={fields.score} type="range" min={0} step={5} />}</Steps>
    ),
  });
  expect(form().store.getState().isDirty).toBe(false);
  await user.click(button('Switch'));
  expect(form().getChanges()).toEqual({});
});

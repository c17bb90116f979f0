import * as RadixSelect from '@radix-ui/react-select';
import { act } from '@testing-library/react';
import { userEvent as user } from 'vitest/browser';
import { jane } from 'jane-forms';
import { useJaneField, useJaneList } from 'jane-forms/react';
import { useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { box, button, Field, pause, renderForm, Select } from './fields.js';
import { item } from './fixtures/item.js';

describe("the docs' Radix Select", () => {
  function RadixField({ field, given = undefined }) {
    const { controlProps, options } = useJaneField<string, string>(field);
    const { name, value, onChange, ...trigger } = controlProps;
    return (
      <RadixSelect.Root name={name} value={value} onValueChange={(next) => next && onChange(next)}>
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
  const seen = vi.fn();
  function People() {
    const [people, setPeople] = useState(['Ann', 'Bob', 'Cy']);
    seen(setPeople);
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
  const [setPeople] = seen.mock.lastCall;
  await act(async () => setPeople(['Cy', 'Bob', 'Ann']));
  await pause();
  const shown = box('Owner').value;
  await user.click(button('Send'));
  expect(sent()).toEqual([{ owner: shown }]);
});

const CITIES = { France: ['', 'Paris'], Spain: ['', 'Madrid'] };
function Place({ fields }) {
  const { value } = useJaneField(fields.country);
  return (
    <>
      <Select field={fields.country} options={['France', 'Spain']} />
      <Select field={fields.city} options={CITIES[value]} />
    </>
  );
}
const defaultValues = { country: 'France', city: 'Paris' };
const view = ({ fields }) => <Place fields={fields} />;

describe("a select that loses its option by a person's edit of another field", () => {
  it('is cleared by the changes, as it is on the page', async () => {
    const place = jane.form({ country: jane.field(), city: jane.field().nullable() });
    const { form, sent } = renderForm(place, { defaultValues, view });
    await user.selectOptions(box('Country'), 'Spain');
    await user.click(button('Send'));
    expect(sent()).toEqual([{ country: 'Spain', city: null }]);
    expect(form().getChanges()).toEqual({ country: 'Spain', city: null });
  });

  it('gets its default back at a reset', async () => {
    const place = jane.form({ country: jane.field(), city: jane.field() });
    const { sent } = renderForm(place, { defaultValues, view });
    await user.selectOptions(box('Country'), 'Spain');
    await user.click(button('Send'));
    expect(sent()).toEqual([]);
    await user.click(button('Reset'));
    expect([box('Country').value, box('City').value]).toEqual(['France', 'Paris']);
  });
});

it("A row of the next record does not get the blank that the last record's select made", async () => {
  const tasks = jane.form({ owners: jane.list(jane.field().nullable()) });
  function Owners({ field, people }) {
    return useJaneList(field).rows.map((row) => (
      <Select key={row.key} field={row.field} label="Owner" options={people} />
    ));
  }
  const { update, sent } = renderForm(tasks, {
    defaultValues: { owners: ['Ann'] },
    resetKey: 1,
    view: ({ fields }, { people = ['', 'Bob'] }) => <Owners field={fields.owners} people={people} />,
  });
  await user.click(button('Send'));
  update({ resetKey: 2, people: ['', 'Ann', 'Bob'] });
  await user.click(button('Send'));
  expect(sent()[1]).toEqual({ owners: ['Ann'] });
});

describe('a select whose options mount again with the same values', () => {
  const names = { en: { DE: 'Germany', FR: 'France' }, de: { DE: 'Deutschland', FR: 'Frankreich' } };
  const view = ({ fields }, { language = 'en' }) => (
    <Field as="select" field={fields.country}>
      <option value="">Choose</option>
      {Object.entries(names[language]).map(([code, name]) => (
        <option key={name} value={code}>
          {name}
        </option>
      ))}
    </Field>
  );
  const definition = jane.form({ country: jane.choice(['DE', 'FR']).nullable() });
  it('keeps what was chosen', async () => {
    const { update, sent } = renderForm(definition, { view });
    await user.selectOptions(box('Country'), 'FR');
    update({ language: 'de' });
    await pause();
    await user.click(button('Send'));
    expect(sent()).toEqual([{ country: 'FR' }]);
  });
  it('keeps what was stored', async () => {
    const { update, sent, form } = renderForm(definition, { view, defaultValues: { country: 'FR' } });
    update({ language: 'de' });
    await pause();
    await user.click(button('Send'));
    expect([sent(), form().getChanges()]).toEqual([[{ country: 'FR' }], {}]);
  });
});

describe('a select that shows a blank', () => {
  const address = jane.form({ country: jane.field(), region: jane.field().nullable() });
  const REGIONS = { US: ['Ohio', 'Utah'], Canada: ['Yukon'], Monaco: [] };
  function Place({ fields }) {
    const { input } = useJaneField(fields.country);
    return (
      <>
        <Select field={fields.country} options={Object.keys(REGIONS)} />
        <Select field={fields.region} options={['', ...REGIONS[input]]} />
      </>
    );
  }
  const open = () =>
    renderForm(address, {
      defaultValues: { country: 'US', region: 'Ohio' },
      view: ({ fields }, { isClosed }) => !isClosed && <Place fields={fields} />,
    });
  it.each([
    ['with other options', 'Canada', false],
    ['with no options left', 'Monaco', false],
    ['on a tab that has been closed since', 'Canada', true],
  ])('%s sends a blank', async (_, country, isClosed) => {
    const { sent, update } = open();
    await user.selectOptions(box('Country'), country);
    expect(box('Region').value).toBe('');
    update({ isClosed });
    await user.click(button('Send'));
    expect(sent()).toEqual([{ country, region: null }]);
  });
});

it('a controlProps select with a disabled placeholder sends the choice that it shows', async () => {
  const Owner = ({ field }) => (
    <select aria-label="Owner" {...useJaneField(field).controlProps}>
      <option value="" disabled>
        Choose…
      </option>
      <option>Ann</option>
    </select>
  );
  const { sent } = renderForm(jane.form({ owner: jane.choice(['Ann', 'Gone']) }), {
    defaultValues: { owner: 'Gone' },
    view: ({ fields }) => <Owner field={fields.owner} />,
  });
  expect(box('Owner').value).toBe('Ann');
  await user.click(button('Send'));
  expect(sent()).toEqual([{ owner: 'Ann' }]);
});

it('a select with an "Other" box sends the text that was typed in the box', async () => {
  const known = ['', 'Friend', 'Search'];
  function SelectOrOther({ value, onChange, ...rest }) {
    const [isOther, setOther] = useState(!known.includes(value));
    return (
      <>
        <select
          aria-label="Source"
          {...rest}
          value={isOther ? 'Other' : value}
          onChange={({ target }) => {
            setOther(target.value === 'Other');
            onChange(target.value === 'Other' ? '' : target.value);
          }}
        >
          {[...known, 'Other'].map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        {isOther && (
          <input aria-label="Which" value={value} onChange={({ target }) => onChange(target.value)} />
        )}
      </>
    );
  }
  const Source = ({ field }) => <SelectOrOther {...useJaneField(field).controlProps} />;
  const { sent } = renderForm(jane.form({ source: jane.field() }), {
    view: ({ fields }) => <Source field={fields.source} />,
  });
  await user.selectOptions(box('Source'), 'Other');
  await user.type(box('Which'), 'A podcast');
  await user.click(button('Send'));
  expect(sent()).toEqual([{ source: 'A podcast' }]);
});

it('a select whose first option is "Custom" sends the text that was typed in its box', async () => {
  function Size({ field }) {
    const { controlProps, input, setInput } = useJaneField(field);
    const isPreset = ['A4', 'A5'].includes(input);
    return (
      <>
        <select aria-label="Size" {...controlProps} value={isPreset ? input : 'Custom'}>
          <option>Custom</option>
          <option>A4</option>
          <option>A5</option>
        </select>
        {!isPreset && <input aria-label="Own" value={input} onChange={(e) => setInput(e.target.value)} />}
      </>
    );
  }
  const { sent } = renderForm(jane.form({ size: jane.field() }), {
    view: ({ fields }) => <Size field={fields.size} />,
  });
  await user.type(box('Own'), '10x15');
  await user.click(button('Send'));
  expect(sent()).toEqual([{ size: '10x15' }]);
});
